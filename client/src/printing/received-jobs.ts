import {
  commands,
  EventEmitter,
  Uri,
  ViewColumn,
  window,
  workspace,
  type ExtensionContext,
  type QuickPickItem,
} from "vscode";
import type { Notifications } from "../../../server/src/messages";
import { RECEIVED_JOBS_KEPT } from "../../../server/src/messages/printing";
import { plainText } from "../documents";
import type { Server } from "../server";

const SCHEME = "sbpl-received";

type Received = Notifications["sbpl/jobReceived"];

/** Opens each job that the virtual printer takes, read-only, beside its preview. */
export class ReceivedJobs {
  private readonly recent: Received[] = [];
  private toOpen: Received | undefined;
  private isOpening = false;
  private readonly changes = new EventEmitter<Uri>();

  constructor(context: ExtensionContext, server: Server) {
    context.subscriptions.push(
      workspace.registerTextDocumentContentProvider(SCHEME, {
        onDidChange: this.changes.event,
        provideTextDocumentContent: ({ path }) => server.ask("sbpl/receivedJob", { number: Number(/\d+/.exec(path)) }),
      }),
      server.listen("sbpl/jobReceived", (job) => {
        // A server that has restarted counts from 1 again.
        if (job.number === 1) this.recent.length = 0;
        this.changes.fire(uriOf(job.number));
        this.recent.unshift(job);
        this.recent.splice(RECEIVED_JOBS_KEPT);
        // A label's source repeats its set-up, so a set-up job never takes the place of a label.
        if (!job.isSetUp || !this.toOpen) this.toOpen = job;
        if (!this.isOpening) void this.openNewest();
      }),
    );
  }

  /** Newest first. */
  items(): (QuickPickItem & { run: () => Promise<void> })[] {
    return this.recent.map(({ number, summary }) => ({
      label: `Job ${number}`,
      description: summary,
      run: () => open(number),
    }));
  }

  /** Of a burst of jobs only the newest is opened. The menu has the rest. */
  private async openNewest(): Promise<void> {
    this.isOpening = true;
    for (let job; (job = this.toOpen);) {
      this.toOpen = undefined;
      await open(job.number).catch(({ message }: Error) => void window.showErrorMessage(plainText(message)));
    }
    this.isOpening = false;
  }
}

function uriOf(number: number): Uri {
  return Uri.from({ scheme: SCHEME, path: `/job-${number}.sbpl` });
}

/** A preview tab gives way to the next, so tabs do not pile up. */
async function open(number: number): Promise<void> {
  const uri = uriOf(number);
  await window.showTextDocument(uri, { preview: true, viewColumn: ViewColumn.One });
  await commands.executeCommand("sbpl.openPreview", uri);
}
