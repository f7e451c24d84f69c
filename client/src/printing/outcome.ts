import { commands, window } from "vscode";
import type { Outcome, PrinterProfile, SendOutcome } from "../../../server/src/messages/printing";
import { plainText } from "../documents";

/** Each message has a button, since VS Code cuts one without any down to its first line. */
export function showOutcome(printer: PrinterProfile, outcome: Outcome): void {
  void show(printer, outcome, []);
}

/** Tells of a send that stopped short. If the user wants it to go on, it gives how many records to leave out. */
export async function offerToGoOn(printer: PrinterProfile, outcome: SendOutcome): Promise<number | undefined> {
  const { total, sent, confirmed } = outcome;
  if (sent === 0 || total === 1) return (await show(printer, outcome, ["Retry"])) ? 0 : undefined;
  const [resume, skip] = ["Resume", "Skip Those in Doubt"];
  const advice = sent > confirmed ? " Resume sends those in doubt again." : "";
  const buttons = sent > confirmed && sent < total ? [resume, skip] : [resume];
  const choice = await show(printer, { ...outcome, message: outcome.message + advice }, buttons);
  return choice === undefined ? undefined : choice === resume ? confirmed : sent;
}

/** Gives the one of `buttons` that was pressed. */
async function show(printer: PrinterProfile, outcome: Outcome, buttons: string[]): Promise<string | undefined> {
  const { kind, message, status } = outcome;
  const notify =
    kind === "done"
      ? window.showInformationMessage
      : kind === "failed"
        ? window.showErrorMessage
        : window.showWarningMessage;
  const other = status ? "Check Status" : "Select Printer";
  // Any button closes the message, and with it the only record of where a batch stopped.
  const others = buttons.includes("Resume") ? [] : [other];
  const choice = await notify(plainText(`${printer.name}: ${message}`), ...buttons, ...others);
  if (choice !== other) return choice;
  await (status
    ? commands.executeCommand("sbpl.printerStatus", printer)
    : commands.executeCommand("sbpl.selectPrinter"));
  return undefined;
}
