import type { Connection } from "vscode-languageserver";
import { findModel } from "../../language/models/find-model";
import { GENERIC } from "../../language/models/models";
import { Emulator, type TakenJob } from "../../transport/emulator/emulator";
import { listen, type Listener } from "../../transport/emulator/listen";
import { ReceivedJobs } from "../../transport/emulator/received";
import { answer, tell } from "../feature";
import type { Workspace } from "../workspace";

/** The editor's virtual printer. It draws nothing: the client opens each job, and the preview draws that. */
export function serveVirtualPrinter(connection: Connection, workspace: Workspace): void {
  const received = new ReceivedJobs();
  let running: { emulator: Emulator; listener: Listener } | undefined;
  const output = {
    job(job: TakenJob): void {
      const isSetUp = job.analysis.printout.labelCount === 0;
      tell(connection, "sbpl/jobReceived", { number: received.add(job), summary: job.summary, isSetUp });
    },
    notice: (message: string): void => tell(connection, "sbpl/virtualPrinterNotice", { message }),
  };
  const stop = (): null => {
    running?.listener.close();
    running = undefined;
    received.forgetSetUp();
    return null;
  };

  answer(connection, "sbpl/startVirtualPrinter", async ({ port, model: id, uri }) => {
    const model = uri && workspace.isOpen(uri) ? (await workspace.file(uri)).document().model : findModel(id);
    stop();
    const emulator = new Emulator(model ?? GENERIC, output);
    running = { emulator, listener: await listen(emulator, port) };
    return { port: running.listener.port, model: emulator.model.id };
  });
  answer(connection, "sbpl/stopVirtualPrinter", stop);
  answer(connection, "sbpl/setVirtualPrinterState", ({ state }) => {
    running?.emulator.setState(state);
    return null;
  });
  answer(connection, "sbpl/receivedJob", ({ number }) => received.sourceOf(number));
}
