import { commands } from "vscode";
import { registerCommand } from "../documents";
import type * as OnNode from "./index";

interface Manifest {
  readonly contributes: { readonly commands: readonly { readonly command: string; readonly enablement?: string }[] };
}

const CONTEXT_KEY = "sbpl.cannotPrint";
const WHY_NOT =
  "A browser cannot reach a printer. Use Export Raw Bytes and send that file, or open this folder in VS Code on the desktop.";

/** The commands that need a socket leave the palette. A lens or a button that runs one says why it cannot. */
export const registerPrinting: typeof OnNode.registerPrinting = (context) => {
  void commands.executeCommand("setContext", CONTEXT_KEY, true);
  for (const { command, enablement } of (context.extension.packageJSON as Manifest).contributes.commands) {
    if (enablement?.includes(CONTEXT_KEY)) registerCommand(context, command, () => Promise.reject(new Error(WHY_NOT)));
  }
};
