import { availableParallelism } from "node:os";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { MessageChannel, receiveMessageOnPort, Worker, type MessagePort } from "node:worker_threads";
import { LIMITS } from "../../base/limits";
import { pngOf } from "../../core/export-labels";
import type { OpenedFile } from "../../core/opened-file";
import type { Analysis } from "../../label/analysis";
import { labelAt } from "../../label/printer/labels";
import { claimedLabels, type Drawn, type SharedWork } from "./shared-work";

/** Past this, the one thread that writes the files is the limit. */
const MOST_THREADS = 4;
/** Bounds on what is drawn before the file is known to be exportable. */
const AHEAD = { labelsOfAJob: 16, bytes: 64 << 20 };

/** Other threads that help to draw all of a file's labels. They start at once, and nothing waits for them to be ready. */
export class Team {
  private readonly claims = new Int32Array(new SharedArrayBuffer(4 * LIMITS.exportedLabels));
  private readonly helpers: { worker: Worker; port: MessagePort; ended: Promise<unknown> }[] = [];
  private readonly held: Drawn[] = [];
  private heldBytes = 0;

  constructor(private readonly file: OpenedFile) {
    const { document, options, records } = file;
    const count = Math.min(MOST_THREADS, availableParallelism()) - 1;
    if (count === 0) return;
    const work: SharedWork = {
      source: document.source,
      options,
      records: records && [...records],
      claims: this.claims,
    };
    for (let index = 0; index < count; index++) {
      const { port1, port2: port } = new MessageChannel();
      const worker = new Worker(join(__dirname, "drawing-thread.js"), {
        workerData: { ...work, port },
        transferList: [port],
      });
      worker.on("error", () => undefined);
      this.helpers.push({ worker, port: port1, ended: new Promise((resolve) => worker.once("exit", resolve)) });
    }
  }

  /** Draws a passage's labels during the pass that checks the file, which most often saves a second pass. */
  drawAhead({ printout: { jobs, labelCount }, labelsBefore }: Analysis): void {
    if (labelCount > AHEAD.labelsOfAJob || labelsBefore + labelCount > this.claims.length) return;
    for (let index = 0; index < labelCount && this.heldBytes < AHEAD.bytes; index++) {
      if (Atomics.exchange(this.claims, labelsBefore + index, 1) !== 0) continue;
      const png = pngOf(labelAt(jobs, index + 1)!, this.file);
      this.held.push({ number: labelsBefore + index + 1, png });
      this.heldBytes += png.length;
    }
  }

  /** Each label once, in no set order. */
  async *pictures(total: number): AsyncIterable<Drawn> {
    const { file, claims } = this;
    const missing = new Set(Array.from({ length: total }, (_, index) => index + 1));
    for (const drawn of this.held.splice(0)) {
      missing.delete(drawn.number);
      yield drawn;
    }
    const hasUnclaimed = claims.subarray(0, total).includes(0);
    for (const [number, label] of hasUnclaimed ? claimedLabels(file, claims) : []) {
      for (const drawn of [...this.received(), { number, png: pngOf(label, file) }]) {
        missing.delete(drawn.number);
        yield drawn;
      }
    }
    // A helper that is slow to start, or far behind, has claimed nothing that is still missing.
    for (let isLast = false; missing.size > 0 && !isLast;) {
      isLast = await Promise.race([
        Promise.all(this.helpers.map(({ ended }) => ended)).then(() => true),
        pause(1, false),
      ]);
      for (const drawn of this.received()) {
        missing.delete(drawn.number);
        yield drawn;
      }
    }
    for (const number of missing) yield { number, png: pngOf(file.label(number)!, file) };
  }

  dismiss(): void {
    for (const { worker } of this.helpers) void worker.terminate();
  }

  private *received(): Iterable<Drawn> {
    for (const { port } of this.helpers) {
      for (let letter; (letter = receiveMessageOnPort(port));) yield letter.message as Drawn;
    }
  }
}
