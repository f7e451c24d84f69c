import { availableParallelism } from "node:os";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { MessageChannel, receiveMessageOnPort, Worker, type MessagePort } from "node:worker_threads";
import { pngOf } from "../../core/export-labels";
import type { OpenedFile } from "../../core/opened-file";
import type { Analysis } from "../../label/analysis";
import { labelAt, type Label } from "../../label/printer/labels";
import { renderLabel } from "../../label/printer/render";
import { Bitmap } from "../../label/raster/bitmap";
import type { Drawn, Picture, Reply } from "./thread";

/** Bounds on what is drawn before the file is known to be exportable. */
const AHEAD = { labelsOfAJob: 16, bytes: 64 << 20 };
/** With more dots than this waiting for the other thread, this one makes its own PNGs. */
const MOST_WAITING_BYTES = 16 << 20;
/** Waking the other thread takes a tenth of a label's time, so it gets several at once. */
const LABELS_A_BATCH = 12;

/**
 * Draws all of a file's labels, and has another thread make PNGs of them. The work is split by kind and not by label,
 * so that no job is run twice, and each thread warms up only its own code.
 */
export class LongExport {
  private readonly helper: { worker: Worker; port: MessagePort } | undefined;
  private hasHelperEnded = false;
  /** The size of each label's dots that the other thread has. */
  private readonly waiting = new Map<number, number>();
  private waitingBytes = 0;
  private readonly ready: Picture[] = [];
  private readyBytes = 0;
  private readonly batch: Drawn[] = [];
  private readonly blanks: Bitmap[] = [];
  private drawnCount = 0;

  constructor(private readonly file: OpenedFile) {
    if (availableParallelism() === 1) return;
    const { port1, port2: port } = new MessageChannel();
    const worker = new Worker(join(__dirname, "drawing-thread.js"), {
      workerData: { port, dotsPerMm: file.document.model.dotsPerMm },
      transferList: [port],
    });
    worker.on("error", () => undefined).once("exit", () => (this.hasHelperEnded = true));
    this.helper = { worker, port: port1 };
  }

  /** Draws a passage's labels during the pass that checks the file, which most often saves a second pass. */
  drawAhead({ printout: { jobs, labelCount }, labelsBefore }: Analysis): void {
    if (labelCount > AHEAD.labelsOfAJob || labelsBefore > this.drawnCount || this.readyBytes > AHEAD.bytes) return;
    for (let number = 1; number <= labelCount; number++) this.draw(labelAt(jobs, number)!);
  }

  /** Each label once, in no set order. */
  async *pictures(total: number): AsyncIterable<Picture> {
    yield* this.taken();
    let number = 0;
    for (const label of this.drawnCount < total ? this.file.labels() : []) {
      if (++number > this.drawnCount) this.draw(label);
      yield* this.taken();
    }
    this.post();
    while (this.waiting.size > 0 && !this.hasHelperEnded) {
      await pause(1);
      yield* this.taken();
    }
    // What the other thread failed at is done here, where a failure can be told.
    for (const lost of this.waiting.keys()) yield { number: lost, png: pngOf(this.file.label(lost)!, this.file) };
  }

  dismiss(): void {
    void this.helper?.worker.terminate();
  }

  private draw(label: Label): void {
    const number = ++this.drawnCount;
    if (this.batch.length === 0) this.receive();
    if (!this.helper || this.waitingBytes > MOST_WAITING_BYTES) {
      this.post();
      return this.hold({ number, png: pngOf(label, this.file) });
    }
    const { black, red } = renderLabel(label, this.blanks.pop());
    this.waiting.set(number, black.bits.length);
    this.waitingBytes += black.bits.length;
    this.batch.push({ number, width: black.width, height: black.height, black: black.bits, red: red?.bits });
    if (this.batch.length === LABELS_A_BATCH) this.post();
  }

  private post(): void {
    const batch = this.batch.splice(0);
    const buffers = batch.map(({ black }) => black.buffer as ArrayBuffer);
    if (batch.length > 0) this.helper?.port.postMessage(batch, buffers);
  }

  private receive(): void {
    for (let letter; this.helper && (letter = receiveMessageOnPort(this.helper.port));) {
      for (const { wiped, ...picture } of letter.message as Reply[]) {
        this.blanks.push(new Bitmap(wiped.width, wiped.height, wiped.black));
        this.waitingBytes -= this.waiting.get(picture.number)!;
        this.waiting.delete(picture.number);
        this.hold(picture);
      }
    }
  }

  private hold(picture: Picture): void {
    this.ready.push(picture);
    this.readyBytes += picture.png.length;
  }

  private taken(): Picture[] {
    this.receive();
    this.readyBytes = 0;
    return this.ready.splice(0);
  }
}
