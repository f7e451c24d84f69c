import type { ExtensionContext } from "vscode";
import { registerCommand } from "../documents";
import type { Server } from "../server";
import { askPrinter, showOutcome } from "./outcome";
import type { Printers } from "./printers";

const COMMANDS = [
  ["sbpl.printerStatus", "status"],
  ["sbpl.pausePrinter", "pause"],
  ["sbpl.resumePrinter", "resume"],
  ["sbpl.cancelPrinting", "cancel"],
] as const;

export function registerControl(context: ExtensionContext, server: Server, printers: Printers): void {
  for (const [id, action] of COMMANDS) {
    registerCommand(context, id, async () => {
      const printer = await printers.current();
      if (printer) showOutcome(server, printer, await askPrinter(server, printer, action));
    });
  }
}
