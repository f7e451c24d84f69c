import type { ExtensionContext } from "vscode";
import type * as Main from "./main";

export const loadMain: (context: ExtensionContext) => Promise<typeof Main> = () => import("./main");
