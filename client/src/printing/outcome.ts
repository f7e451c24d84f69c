import { commands, ProgressLocation, window } from "vscode";
import type { Outcome, PrinterAction, PrinterProfile } from "../../../server/src/messages/printing";
import { plainText } from "../documents";
import type { Server } from "../server";

/** Asks a printer something, with progress that can be cancelled. */
export function askPrinter(server: Server, printer: PrinterProfile, action: PrinterAction): Thenable<Outcome> {
  const title = plainText(`Connecting to ${printer.name}`);
  return window.withProgress({ location: ProgressLocation.Notification, title, cancellable: true }, (_, token) =>
    server.ask("sbpl/askPrinter", { printer, action }, token),
  );
}

export function showOutcome({ name }: PrinterProfile, { kind, message }: Outcome): void {
  const text = plainText(`${name}: ${message}`);
  if (kind === "done") void window.showInformationMessage(text);
  else if (kind !== "failed") void window.showWarningMessage(text);
  else {
    void window
      .showErrorMessage(text, "Select Printer")
      .then((choice) => choice && commands.executeCommand("sbpl.selectPrinter"));
  }
}
