// The thread that turns a long export's dots into PNGs, while the main one reads, checks and draws the next labels.
import "../../platform/node";
import { workerData, type MessagePort } from "node:worker_threads";
import { encodePng } from "../../label/export/png";
import { Bitmap } from "../../label/raster/bitmap";

/** A label's dots, as they cross between threads. */
export interface Drawn {
  readonly number: number;
  readonly width: number;
  readonly height: number;
  readonly black: Uint8Array;
  readonly red: Uint8Array | undefined;
}

export interface Picture {
  readonly number: number;
  readonly png: Uint8Array;
}

/** The black dots come back wiped, for the next label: fresh memory costs more than drawing on it. */
export interface Reply extends Picture {
  readonly wiped: Omit<Drawn, "number" | "red">;
}

const { port, dotsPerMm } = workerData as { port: MessagePort; dotsPerMm: number };
port.on("message", (batch: readonly Drawn[]) => {
  const replies = batch.map(({ number, width, height, black, red }): Reply => {
    const raster = { black: new Bitmap(width, height, black), red: red && new Bitmap(width, height, red) };
    return { number, png: encodePng(raster, dotsPerMm), wiped: { width, height, black: black.fill(0) } };
  });
  port.postMessage(
    replies,
    batch.map(({ black }) => black.buffer as ArrayBuffer),
  );
});
