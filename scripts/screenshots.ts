// npm run screenshots: takes the pictures in docs/images from a real VS Code, and more to look at in .vscode-test.
import { runInEditor } from "./editor/run-in-editor";

void runInEditor({ include: ["test/editor/screenshots.ts"] });
