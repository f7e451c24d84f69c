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

/** Each message has a button, since VS Code cuts one without any down to its first line. */
export function showOutcome(server: Server, printer: PrinterProfile, { kind, message, status }: Outcome): void {
  const show =
    kind === "done"
      ? window.showInformationMessage
      : kind === "failed"
        ? window.showErrorMessage
        : window.showWarningMessage;
  const follow = async (): Promise<unknown> =>
    status
      ? showOutcome(server, printer, await askPrinter(server, printer, "status"))
      : commands.executeCommand("sbpl.selectPrinter");
  void show(plainText(`${printer.name}: ${message}`), status ? "Check Status" : "Select Printer").then(
    (choice) => choice && follow(),
  );
}
