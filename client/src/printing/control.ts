import type { ExtensionContext } from "vscode";
import { registerCommand } from "../documents";
import type { Server } from "../server";
import { askPrinter } from "./ask-printer";
import { showOutcome } from "./outcome";
import type { Printers } from "./printers";
import type { PrintersView } from "./printers-view";
import { profileOf } from "./profiles";

const COMMANDS = [
  ["sbpl.printerStatus", "status"],
  ["sbpl.printerDetails", "test"],
  ["sbpl.pausePrinter", "pause"],
  ["sbpl.resumePrinter", "resume"],
  ["sbpl.cancelPrinting", "cancel"],
] as const;

/** Each acts on the printer that it is given, as by the view, and else on the current one. */
export function registerControl(
  context: ExtensionContext,
  server: Server,
  printers: Printers,
  view: PrintersView,
): void {
  for (const [id, action] of COMMANDS) {
    registerCommand(context, id, async (...given: unknown[]) => {
      // While VS Code rebuilds the view, a row arrives as undefined. Another printer must not be changed in its place.
      const isRowLost = given.length > 0 && given[0] === undefined;
      if (isRowLost && action !== "status" && action !== "test")
        throw new Error("Nothing was sent, since the list of printers was being refreshed. Try again.");
      const printer = profileOf(given[0]) ?? (await printers.current());
      if (!printer) return;
      const report = await askPrinter(server, printer, action);
      printers.heard(printer, report, action);
      if (report.details) await view.show(printer);
      else showOutcome(printer, report);
    });
  }
}
