import type { ExtensionContext } from "vscode";
import type { Server } from "../server";

export function registerAuthoring(context: ExtensionContext, server: Server): void {
  void [context, server];
}
