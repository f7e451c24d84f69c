import { ProgressLocation, window } from "vscode";
import type { Report } from "../../../server/src/messages/printers";
import type { PrinterAction, PrinterProfile } from "../../../server/src/messages/printing";
import { plainText } from "../documents";
import type { Server } from "../server";

/** Asks a printer something, with progress that can be cancelled. */
export async function askPrinter(server: Server, printer: PrinterProfile, action: PrinterAction): Promise<Report> {
  const title = plainText(`Connecting to ${printer.name}`);
  return window.withProgress({ location: ProgressLocation.Notification, title, cancellable: true }, (_, token) =>
    server.ask("sbpl/askPrinter", { printer, action }, token),
  );
}
