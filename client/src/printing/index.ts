import type { ExtensionContext } from "vscode";
import { registerCommand } from "../documents";
import type { Server } from "../server";
import { addPrinter } from "./add-printer";
import { registerControl } from "./control";
import { Printers } from "./printers";
import { registerSend } from "./send";
import { VirtualPrinter } from "./virtual-printer";

export function registerPrinting(context: ExtensionContext, server: Server): void {
  const printers = new Printers(context, server, new VirtualPrinter(context, server));
  registerCommand(context, "sbpl.addPrinter", () => addPrinter(server).then((added) => printers.remember(added)));
  registerCommand(context, "sbpl.selectPrinter", () => printers.pick());
  registerSend(context, server, printers);
  registerControl(context, server, printers);
}
