import type { ExtensionContext } from "vscode";
import type { Server } from "../server";

export function registerFiles(context: ExtensionContext, server: Server): void {
  void [context, server];
}
