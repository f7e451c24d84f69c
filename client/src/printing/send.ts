import {
  EventEmitter,
  ProgressLocation,
  window,
  workspace,
  type ExtensionContext,
  type TextDocument,
  type Uri,
} from "vscode";
import type { Notifications, Requests } from "../../../server/src/messages";
import {
  describeProgress,
  type Concern,
  type PrinterProfile,
  type SendOutcome,
  type SendScope,
} from "../../../server/src/messages/printing";
import { complain, plainText, registerCommand, targetDocument, offsetIn, visibleEditorOf } from "../documents";
import type { Server } from "../server";
import { offerToGoOn, showOutcome } from "./outcome";
import type { Printers } from "./printers";
import { chooseRecords } from "./records";

interface SendOptions {
  readonly records?: readonly number[] | string;
  readonly copies?: number;
}

export function registerSend(context: ExtensionContext, server: Server, printers: Printers): void {
  const sender = new Sender(context, server, printers);
  registerCommand(context, "sbpl.send", async (uri?: Uri | string, options?: SendOptions) =>
    sender.send(await targetDocument(uri), { kind: "file" }, options?.records),
  );
  registerCommand(context, "sbpl.sendSelection", async (uri?: Uri | string) => {
    const document = await targetDocument(uri);
    const selection = visibleEditorOf(document)?.selection;
    if (!selection || selection.isEmpty) throw new Error("Select what to send first.");
    const [start, end] = [document.offsetAt(selection.start), document.offsetAt(selection.end)];
    await sender.send(document, { kind: "selection", start, end });
  });
  const sendJob = (kind: "job" | "test-copy") => async (uri?: Uri | string, given?: unknown, options?: SendOptions) => {
    const document = await targetDocument(uri);
    const offset = offsetIn(document, given);
    await sender.send(document, { kind, offset, copies: options?.copies }, options?.records);
  };
  registerCommand(context, "sbpl.sendJob", sendJob("job"));
  registerCommand(context, "sbpl.sendTestCopy", sendJob("test-copy"));
}

class Sender {
  /** The server's notification takes one listener, and several sends may be under way. */
  private readonly progress = new EventEmitter<Notifications["sbpl/sendProgress"]>();

  constructor(
    context: ExtensionContext,
    private readonly server: Server,
    private readonly printers: Printers,
  ) {
    context.subscriptions.push(server.listen("sbpl/sendProgress", (message) => this.progress.fire(message)));
  }

  async send(document: TextDocument, scope: SendScope, given?: SendOptions["records"]): Promise<void> {
    const { version } = document;
    const uri = document.uri.toString();
    const printer = await this.printers.current(document.uri);
    if (!printer) return;
    const choice = given || scope.kind === "test-copy" ? { records: given } : await chooseRecords(this.server, uri);
    if (!choice) return;

    const confirmAbove = workspace.getConfiguration("sbpl", document.uri).get("send.confirmAbove", 50);
    const refuseIfMoved = (): void => {
      if (scope.kind === "file" || document.version === version) return;
      throw new Error("The file changed in the meantime, so nothing was sent. Try again.");
    };
    const ticket = await this.agree({ uri, scope, printer, confirmAbove, ...choice }, refuseIfMoved);
    if (ticket !== undefined) await this.deliver(printer, ticket);
  }

  /** The ticket of what the user has agreed to send. */
  private async agree(request: Requests["sbpl/prepareSend"]["params"], check: () => void): Promise<number | undefined> {
    check();
    const { ticket, concerns } = await window.withProgress(
      { location: ProgressLocation.Window, title: "Checking the job" },
      () => this.server.ask("sbpl/prepareSend", request),
    );
    const answer = concerns.length > 0 ? await confirm(request.printer, concerns) : "send";
    if (answer === "send") return ticket;
    await this.server.ask("sbpl/discardSend", { ticket });
    return answer === "rescale" ? this.agree({ ...request, rescale: true }, check) : undefined;
  }

  private async deliver(printer: PrinterProfile, ticket: number, skip?: number): Promise<void> {
    const discard = (): Promise<null> => this.server.ask("sbpl/discardSend", { ticket });
    let outcome = await this.transfer(printer, { ticket, force: false, skip });
    while (outcome.kind === "held") {
      const options = { modal: true, detail: outcome.message };
      const choice = await window.showWarningMessage(
        `${printer.name} is in error.`,
        options,
        "Try Again",
        "Send Anyway",
      );
      if (!choice) return void (await discard());
      outcome = await this.transfer(printer, { ticket, force: choice === "Send Anyway" });
    }
    if (outcome.resume === null) return showOutcome(printer, outcome);
    // The command ends here, though its message may stay for long.
    offerToGoOn(printer, outcome)
      .then<unknown>((skip) => (skip === undefined ? discard() : this.deliver(printer, ticket, skip)))
      .catch(complain);
  }

  private async transfer(printer: PrinterProfile, request: Requests["sbpl/send"]["params"]): Promise<SendOutcome> {
    const title = plainText(`Sending to ${printer.name}`);
    const options = { location: ProgressLocation.Notification, title, cancellable: true };
    const outcome = await window.withProgress(options, (progress, token) => {
      let shownBytes = 0;
      const listener = this.progress.event((update) => {
        const { ticket, sentBytes, totalBytes, waitingFor } = update;
        if (ticket !== request.ticket) return;
        const waiting = waitingFor ? `${waitingFor} The send goes on when it is ready. ` : "";
        const increment = (100 * (sentBytes - shownBytes)) / totalBytes;
        progress.report({ message: plainText(waiting + describeProgress(update)), increment });
        shownBytes = sentBytes;
      });
      return this.server.ask("sbpl/send", request, token).finally(() => listener.dispose());
    });
    this.printers.heard(printer, outcome);
    return outcome;
  }
}

async function confirm(
  { name }: PrinterProfile,
  concerns: readonly Concern[],
): Promise<"send" | "rescale" | undefined> {
  const detail = concerns.map(({ message }) => message).join("\n\n");
  const send = concerns.every(({ kind }) => kind === "label-count" || kind === "inexact") ? "Send" : "Send Anyway";
  const buttons = concerns.some(({ kind }) => kind === "resolution") ? ["Rescale and Send", send] : [send];
  const choice = await window.showWarningMessage(`Send to ${name}?`, { modal: true, detail }, ...buttons);
  return choice === undefined ? undefined : choice === send ? "send" : "rescale";
}
