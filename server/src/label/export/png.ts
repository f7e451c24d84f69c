import { fromHex, joinBuffers, toBuffer, viewOf } from "../../base/bytes";
import { platform } from "../../base/platform";
import type { Raster } from "../printer/render";
import { deflateRows } from "./deflate-rows";

const SIGNATURE = "\x89PNG\r\n\x1a\n";
const [GREY, PALETTE] = [0, 3];
/** White, black, red, and black again where both inks meet. */
export const TWO_COLOUR_PALETTE = "ffffff000000e00000000000";

/** One pixel a dot: 1-bit, or 2-bit with a palette if there is red. It records its resolution. */
export function encodePng(raster: Raster, dotsPerMm: number, palette = TWO_COLOUR_PALETTE): Uint8Array {
  const { width, height } = raster.black;
  const header = new Uint8Array(13);
  viewOf(header).setUint32(0, width);
  viewOf(header).setUint32(4, height);
  header.set(raster.red ? [2, PALETTE] : [1, GREY], 8);
  const resolution = new Uint8Array(9).fill(1);
  viewOf(resolution).setUint32(0, 1000 * dotsPerMm);
  viewOf(resolution).setUint32(4, 1000 * dotsPerMm);
  return joinBuffers([
    toBuffer(SIGNATURE),
    chunk("IHDR", header),
    chunk("pHYs", resolution),
    ...(raster.red ? [chunk("PLTE", fromHex(palette))] : []),
    chunk("IDAT", compressedRows(raster)),
    chunk("IEND", new Uint8Array(0)),
  ]);
}

/** The image data of a PNG, which a PDF can hold as it is. */
export function compressedRows(raster: Raster): Uint8Array {
  const { black, red } = raster;
  return red ? deflateRows(twoColourRows(raster), Math.ceil(black.width / 4)) : deflateRows(black.bits, black.stride);
}

/** Inverted, as the rows of a black plane are. */
function twoColourRows({ black, red }: Raster): Uint8Array {
  const rowLength = Math.ceil(black.width / 4);
  const rows = new Uint8Array(rowLength * black.height).fill(0xff);
  for (let y = 0; y < black.height; y++) {
    for (let x = 0; x < black.width; x++) {
      const colour = Number(black.get(x, y)) + 2 * Number(red?.get(x, y));
      rows[y * rowLength + (x >> 2)]! ^= colour << (6 - 2 * (x & 3));
    }
  }
  return rows;
}

function chunk(type: string, data: Uint8Array): Uint8Array {
  const whole = new Uint8Array(12 + data.length);
  whole.set(toBuffer(type), 4);
  whole.set(data, 8);
  viewOf(whole).setUint32(0, data.length);
  viewOf(whole).setUint32(8 + data.length, platform().crc32(whole.subarray(4, -4)));
  return whole;
}
