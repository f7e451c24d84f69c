import type { Connection } from "vscode-languageserver";
import { toBase64 } from "../../base/bytes";
import { Refusal } from "../../base/refusal";
import { pngOf } from "../../core/export-labels";
import { findModel } from "../../language/models/find-model";
import { GENERIC } from "../../language/models/models";
import { Emulator, type Output, type TakenJob } from "../../transport/emulator/emulator";
import { listen, type Listener } from "../../transport/emulator/listen";
import { ReceivedJobs } from "../../transport/emulator/received";
import { answer, tell } from "../feature";
import type { Workspace } from "../workspace";

/** The editor's virtual printer. It draws only each job's first label. The preview draws the rest on demand. */
export function serveVirtualPrinter(connection: Connection, workspace: Workspace): void {
  const received = new ReceivedJobs();
  let running: { emulator: Emulator; listener: Listener } | undefined;
  const output: Output = {
    job(job: TakenJob): void {
      const isSetUp = job.file.labelCount === 0;
      const [number, { summary }] = [received.add(job), job];
      tell(connection, "sbpl/jobReceived", { number, summary, isSetUp, picture: pictureOf(job) });
      tell(connection, "sbpl/virtualPrinterLog", { message: `Job ${number}: ${summary}.` });
    },
    notice: (message) => tell(connection, "sbpl/virtualPrinterNotice", { message }),
    log: (message) => tell(connection, "sbpl/virtualPrinterLog", { message }),
    state: (state) => tell(connection, "sbpl/virtualPrinterState", { state }),
  };
  const stop = (): null => {
    running?.listener.close();
    running = undefined;
    received.forgetSetUp();
    return null;
  };

  answer(connection, "sbpl/startVirtualPrinter", async ({ port, model: id, uri, protocol, speed }) => {
    const model = uri && workspace.isOpen(uri) ? (await workspace.file(uri)).document().model : findModel(id);
    stop();
    const emulator = new Emulator(model ?? GENERIC, output, { protocol, speed });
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

/** The client keeps a hundred of them. */
const MOST_PICTURE_BYTES = 256 * 1024;

function pictureOf({ firstLabel, file }: TakenJob): string | undefined {
  try {
    const png = firstLabel && pngOf(firstLabel, file);
    return png && png.length <= MOST_PICTURE_BYTES ? toBase64(png) : undefined;
  } catch (error) {
    // A label that is too large to draw is still listed, and its preview says why.
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}
