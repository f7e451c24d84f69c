// Takes the pictures in docs/images from a real VS Code. Run `npm run screenshots`.
import { runInEditor } from "./editor/run-in-editor";

void runInEditor({ include: ["test/editor/harness/screenshots.ts"] });
