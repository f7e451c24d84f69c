import { LIMITS } from "../../language/limits";
import { Bitmap } from "../raster/bitmap";
import { readBmpHeader } from "./bmp-header";

/** A picture whose dots are unpacked only when it is drawn, or why the file is not one that a printer takes. */
export type Picture =
  { readonly width: number; readonly height: number; dots(): Bitmap } | { readonly problem: string };

export function readBmp(file: Buffer): Picture {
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

export function readPcx(file: Buffer): Picture {
  if (file.length < PCX_HEADER || file[0] !== 0x0a) return { problem: "it does not start with a PCX header" };
  const depth = file[3]! * file[65]!;
  if (depth !== 1) return inColour(depth);
  const width = file.readUInt16LE(8) - file.readUInt16LE(4) + 1;
  const height = file.readUInt16LE(10) - file.readUInt16LE(6) + 1;
  const stride = file.readUInt16LE(66);
  const mostBytes = Math.min(
    (LONGEST_RUN * (file.length - PCX_HEADER)) / (file[2] === 0 ? LONGEST_RUN : 2),
    LIMITS.rasterDots / 8,
  );
  if (width <= 0 || height <= 0 || 8 * stride < width || stride * height > mostBytes + 1)
    return tooLarge(width, height);

  const unpacked = (): Buffer => {
    const rows = Buffer.alloc(stride * height, 0xff);
    for (let from = PCX_HEADER, to = 0; from < file.length && to < rows.length; from++) {
      const count = file[2] !== 0 && file[from]! >= 0xc0 ? file[from++]! & LONGEST_RUN : 1;
      rows.fill(file[from] ?? 0xff, to, Math.min((to += count), rows.length));
    }
    return rows;
  };
  return { width, height, dots: () => fromRows(unpacked(), width, height, (row) => row * stride, true) };
}

function inColour(depth: number): Picture {
  return { problem: `it has ${depth} bits a pixel, and printers take only black and white` };
}

function tooLarge(width: number, height: number): Picture {
  return { problem: `its header says ${width} × ${height} pixels, which its data does not hold` };
}

function fromRows(
  data: Buffer,
  width: number,
  height: number,
  rowAt: (row: number) => number,
  isZeroInk: boolean,
): Bitmap {
  const padded = new Bitmap(8 * Math.ceil(width / 8), height);
  for (let row = 0; row < height; row++)
    data.copy(padded.bits, row * padded.stride, rowAt(row), rowAt(row) + padded.stride);
  if (isZeroInk) padded.fill(0, 0, padded.width, height, "invert");
  return padded.cropped(0, 0, width, height);
}
