import type { ExtensionContext, TextDocument, Uri } from "vscode";
import { EventEmitter, ProgressLocation, window, workspace } from "vscode";
import type { Notifications } from "../../../server/src/messages";
import type { Concern, Outcome, PrinterProfile, SendScope } from "../../../server/src/messages/printing";
import { plainText, registerCommand, targetDocument, visibleEditorOf } from "../documents";
import type { Server } from "../server";
import { showOutcome } from "./outcome";
import type { Printers } from "./printers";
import { chooseRecords } from "./records";

export function registerSend(context: ExtensionContext, server: Server, printers: Printers): void {
  const sender = new Sender(context, server, printers);
  registerCommand(context, "sbpl.send", async (uri?: Uri | string, options?: { records?: number[] }) =>
    sender.send(await targetDocument(uri), { kind: "file" }, options?.records),
  );
  registerCommand(context, "sbpl.sendSelection", async (uri?: Uri | string) => {
    const document = await targetDocument(uri);
    const selection = visibleEditorOf(document)?.selection;
    if (!selection || selection.isEmpty) throw new Error("Select what to send first.");
    const [start, end] = [document.offsetAt(selection.start), document.offsetAt(selection.end)];
    await sender.send(document, { kind: "selection", start, end });
  });
  const sendJob = (kind: "job" | "test-copy") => async (uri?: Uri | string, given?: unknown) => {
    const document = await targetDocument(uri);
    const cursor = visibleEditorOf(document)?.selection.active;
    const offset = typeof given === "number" ? given : cursor ? document.offsetAt(cursor) : 0;
    await sender.send(document, { kind, offset });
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

  async send(document: TextDocument, scope: SendScope, given?: readonly number[]): Promise<void> {
    const { server } = this;
    const { version } = document;
    const uri = document.uri.toString();
    const printer = await this.printers.current(document.uri);
    if (!printer) return;
    const records = given ?? (scope.kind === "test-copy" ? "all" : await chooseRecords(server, uri));
    if (!records) return;
    if (scope.kind !== "file" && document.version !== version) {
      throw new Error("The file changed in the meantime, so nothing was sent. Try again.");
    }

    const confirmAbove = workspace.getConfiguration("sbpl", document.uri).get("send.confirmAbove", 50);
    const request = { uri, scope, printer, confirmAbove, records: records === "all" ? undefined : records };
    const { ticket, concerns } = await server.ask("sbpl/prepareSend", request);
    try {
      if (concerns.length > 0 && !(await confirm(printer, concerns))) return;
      let outcome = await this.transfer(printer, ticket, false);
      while (outcome.kind === "held") {
        const options = { modal: true, detail: outcome.message };
        const choice = await window.showWarningMessage(
          `${printer.name} is in error.`,
          options,
          "Try Again",
          "Send Anyway",
        );
        if (!choice) return;
        outcome = await this.transfer(printer, ticket, choice === "Send Anyway");
      }
      showOutcome(server, printer, outcome);
    } finally {
      await server.ask("sbpl/discardSend", { ticket });
    }
  }

  private transfer({ name }: PrinterProfile, ticket: number, force: boolean): Thenable<Outcome> {
    const options = {
      location: ProgressLocation.Notification,
      title: plainText(`Sending to ${name}`),
      cancellable: true,
    };
    return window.withProgress(options, (progress, token) => {
      let shownBytes = 0;
      const listener = this.progress.event(({ ticket: about, sentBytes, totalBytes }) => {
        if (about !== ticket) return;
        const increment = (100 * (sentBytes - shownBytes)) / totalBytes;
        progress.report({ message: `${sentBytes} of ${totalBytes} bytes`, increment });
        shownBytes = sentBytes;
      });
      return this.server.ask("sbpl/send", { ticket, force }, token).finally(() => listener.dispose());
    });
  }
}

async function confirm({ name }: PrinterProfile, concerns: readonly Concern[]): Promise<boolean> {
  const detail = concerns.map(({ message }) => message).join("\n\n");
  const button = concerns.every(({ kind }) => kind === "label-count") ? "Send" : "Send Anyway";
  return (await window.showWarningMessage(`Send to ${name}?`, { modal: true, detail }, button)) === button;
}
