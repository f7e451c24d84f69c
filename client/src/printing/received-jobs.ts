import { commands, EventEmitter, Uri, ViewColumn, window, workspace, type ExtensionContext } from "vscode";
import { RECEIVED_JOBS_KEPT, type ReceivedJob } from "../../../server/src/messages/printers";
import { plainText, registerCommand } from "../documents";
import type { Server } from "../server";
import { JobsView, SHOW_JOBS_COMMAND } from "./jobs-view";

const SCHEME = "sbpl-received";

/** Lists the jobs that the virtual printer takes, and opens each, read-only, beside its preview. */
export function registerReceivedJobs(context: ExtensionContext, server: Server): void {
  const recent: ReceivedJob[] = [];
  const view = new JobsView(context, recent);
  const changes = new EventEmitter<Uri>();
  let toOpen: ReceivedJob | undefined;
  let isOpening = false;

  /** Of a burst of jobs only the newest is opened. The view has the rest. */
  const openNewest = async (): Promise<void> => {
    isOpening = true;
    for (let job; (job = toOpen);) {
      toOpen = undefined;
      await open(job.number).catch(({ message }: Error) => void window.showErrorMessage(plainText(message)));
    }
    isOpening = false;
  };

  registerCommand(context, SHOW_JOBS_COMMAND, (number?: unknown) =>
    typeof number === "number" ? open(number) : view.show(),
  );
  context.subscriptions.push(
    workspace.registerTextDocumentContentProvider(SCHEME, {
      onDidChange: changes.event,
      provideTextDocumentContent: ({ path }) => server.ask("sbpl/receivedJob", { number: Number(/\d+/.exec(path)) }),
    }),
    server.listen("sbpl/jobReceived", (job) => {
      // A server that has restarted counts from 1 again.
      if (job.number === 1) recent.length = 0;
      changes.fire(uriOf(job.number));
      recent.unshift(job);
      recent.splice(RECEIVED_JOBS_KEPT);
      view.changed();
      // A label's source repeats its set-up, so a set-up job never takes the place of a label.
      if (!job.isSetUp || !toOpen) toOpen = job;
      if (!isOpening) void openNewest();
    }),
  );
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
