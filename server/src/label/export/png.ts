import { constants, crc32, deflateSync } from "node:zlib";
import type { Raster } from "../raster/render";

const SIGNATURE = Buffer.from("\x89PNG\r\n\x1a\n", "latin1");
const [GREY, PALETTE] = [0, 3];
/** White, black, red, and black again where both inks meet. */
export const TWO_COLOUR_PALETTE = Buffer.from("ffffff000000e00000000000", "hex");

/** One pixel a dot: 1-bit, or 2-bit with a palette if there is red. It records its resolution. */
export function encodePng(raster: Raster, dotsPerMm: number): Buffer {
  const { width, height } = raster.black;
  const header = Buffer.alloc(13);
  header.writeUInt32BE(width, 0);
  header.writeUInt32BE(height, 4);
  header.set(raster.red ? [2, PALETTE] : [1, GREY], 8);
  const resolution = Buffer.alloc(9, 1);
  resolution.writeUInt32BE(1000 * dotsPerMm, 0);
  resolution.writeUInt32BE(1000 * dotsPerMm, 4);
  return Buffer.concat([
    SIGNATURE,
    ...chunk("IHDR", header),
    ...chunk("pHYs", resolution),
    ...(raster.red ? chunk("PLTE", TWO_COLOUR_PALETTE) : []),
    ...chunk("IDAT", compressedRows(raster)),
    ...chunk("IEND", Buffer.alloc(0)),
  ]);
}

/** The image data of a PNG, which a PDF can hold as it is. */
export function compressedRows(raster: Raster): Buffer {
  return deflateSync(raster.red ? twoColourRows(raster) : blackRows(raster), { level: constants.Z_BEST_SPEED });
}

function blackRows({ black: { bits, stride, height } }: Raster): Uint8Array {
  const rows = new Uint8Array((stride + 1) * height);
  for (let from = 0, to = 0; from < bits.length;) {
    to++;
    for (const end = from + stride; from < end;) rows[to++] = ~bits[from++]!;
  }
  return rows;
}

function twoColourRows({ black, red }: Raster): Uint8Array {
  const rowLength = 1 + Math.ceil(black.width / 4);
  const rows = new Uint8Array(rowLength * black.height);
  for (let y = 0; y < black.height; y++) {
    for (let x = 0; x < black.width; x++) {
      const colour = Number(black.get(x, y)) + 2 * Number(red?.get(x, y));
      rows[y * rowLength + 1 + (x >> 2)]! |= colour << (6 - 2 * (x & 3));
    }
  }
  return rows;
}

function chunk(type: string, data: Buffer): Buffer[] {
  const [head, tail] = [Buffer.from(`\0\0\0\0${type}`, "latin1"), Buffer.alloc(4)];
  head.writeUInt32BE(data.length);
  tail.writeUInt32BE(data.length > 0 ? crc32(data, crc32(type)) : crc32(type));
  return [head, data, tail];
}
