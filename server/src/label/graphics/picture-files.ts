import { viewOf } from "../../base/bytes";
import { LIMITS } from "../../base/limits";
import { Bitmap } from "../raster/bitmap";
import { readBmpHeader } from "./bmp-header";

/** A picture whose dots are unpacked only when it is drawn. */
export interface Picture {
  readonly width: number;
  readonly height: number;
  dots(): Bitmap;
}

/** Why a file is not one that a printer takes. */
export interface Unreadable {
  readonly problem: string;
}

export function readBmp(file: Uint8Array): Picture | Unreadable {
  const header = readBmpHeader(file);
  if (!header) return { problem: 'it does not start with "BM" and a whole header' };
  const { width, height, depth, rowAt } = header;
  if (depth !== 1) return inColour(depth);
  if (header.compression !== 0) return { problem: "it is compressed" };
  if (!header.isWhole) return tooLarge(width, height);
  const brightness = (index: number): number => header.colourAt(index).reduce((sum, value) => sum + value, 0);
  return { width, height, dots: () => fromRows(file, width, height, rowAt, brightness(0) < brightness(1)) };
}

const PCX_HEADER = 128;
const LONGEST_RUN = 63;

export function readPcx(file: Uint8Array): Picture | Unreadable {
  if (file.length < PCX_HEADER || file[0] !== 0x0a) return { problem: "it does not start with a PCX header" };
  const depth = file[3]! * file[65]!;
  if (depth !== 1) return inColour(depth);
  const width = viewOf(file).getUint16(8, true) - viewOf(file).getUint16(4, true) + 1;
  const height = viewOf(file).getUint16(10, true) - viewOf(file).getUint16(6, true) + 1;
  const stride = viewOf(file).getUint16(66, true);
  const mostBytes = Math.min(
    (LONGEST_RUN * (file.length - PCX_HEADER)) / (file[2] === 0 ? LONGEST_RUN : 2),
    LIMITS.rasterDots / 8,
  );
  if (width <= 0 || height <= 0 || 8 * stride < width || stride * height > mostBytes + 1)
    return tooLarge(width, height);

  const unpacked = (): Uint8Array => {
    const rows = new Uint8Array(stride * height).fill(0xff);
    for (let from = PCX_HEADER, to = 0; from < file.length && to < rows.length; from++) {
      const count = file[2] !== 0 && file[from]! >= 0xc0 ? file[from++]! & LONGEST_RUN : 1;
      rows.fill(file[from] ?? 0xff, to, Math.min((to += count), rows.length));
    }
    return rows;
  };
  return { width, height, dots: () => fromRows(unpacked(), width, height, (row) => row * stride, true) };
}

function inColour(depth: number): Unreadable {
  return { problem: `it has ${depth} bits a pixel, and printers take only black and white` };
}

function tooLarge(width: number, height: number): Unreadable {
  return { problem: `its header says ${width} × ${height} pixels, which its data does not hold` };
}

function fromRows(
  data: Uint8Array,
  width: number,
  height: number,
  rowAt: (row: number) => number,
  isZeroInk: boolean,
): Bitmap {
  const padded = new Bitmap(8 * Math.ceil(width / 8), height);
  for (let row = 0; row < height; row++)
    padded.bits.set(data.subarray(rowAt(row), rowAt(row) + padded.stride), row * padded.stride);
  if (isZeroInk) padded.fill(0, 0, padded.width, height, "invert");
  return padded.cropped(0, 0, width, height);
}
