import { correction, generate, mode as leanMode, type Mode as Writer } from "lean-qr";
import { toBuffer } from "../../../../language/bytes";
import { Bitmap } from "../../../raster/bitmap";
import { countBits, type Level, type Segment } from "./capacity";

/** One symbol's place in a message that runs over several. */
export interface Append {
  readonly number: number;
  readonly count: number;
  readonly parity: number;
}

export const APPEND_BITS = 20;

/** A model 2 symbol. The segments must fit the version. */
export function qrCells(
  segments: readonly Segment[],
  level: Level,
  version: number,
  append: Append | undefined,
): Bitmap {
  const code = generate(leanMode.multi(...(append ? [appendWriter(append)] : []), ...segments.map(segmentWriter)), {
    minVersion: version,
    maxVersion: version,
    minCorrectionLevel: correction[level],
    maxCorrectionLevel: correction[level],
  });
  const cells = new Bitmap(code.size, code.size);
  for (let y = 0; y < code.size; y++) for (let x = 0; x < code.size; x++) if (code.get(x, y)) cells.set(x, y);
  return cells;
}

function appendWriter({ number, count, parity }: Append): Writer {
  return (bits) => {
    for (const nibble of [0b0011, number - 1, count - 1]) bits.push(nibble, 4);
    bits.push(parity, 8);
  };
}

function segmentWriter({ mode, data }: Segment): Writer {
  if (mode === "numeric") return leanMode.numeric(data);
  if (mode === "alphanumeric") return leanMode.alphaNumeric(data);
  const bytes = toBuffer(data);
  if (mode === "bytes") return leanMode.bytes(bytes);
  return (bits, version) => {
    bits.push(0b1000, 4);
    bits.push(bytes.length / 2, countBits(mode, version));
    for (let at = 0; at < bytes.length; at += 2) {
      const offset = bytes.readUInt16BE(at) - (bytes[at]! < 0xe0 ? 0x8140 : 0xc140);
      bits.push((offset >> 8) * 0xc0 + (offset & 0xff), 13);
    }
  };
}
