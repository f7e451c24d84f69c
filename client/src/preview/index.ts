import type { ExtensionContext } from "vscode";
import type { Server } from "../server";

export function registerPreview(context: ExtensionContext, server: Server): void {
  void [context, server];
}
