import { viewOf } from "../../../base/bytes";
import { readBmpHeader, type BmpHeader } from "../bmp-header";
import { refuseIfEnormous, type Pixels } from "./pixels";

const [UNCOMPRESSED, RUNS_OF_BYTES, RUNS_OF_NIBBLES, MASKED] = [0, 1, 2, 3];

export function decodeBmp(file: Uint8Array): Pixels {
  const header = readBmpHeader(file);
  if (!header) throw new Error("its header is cut short");
  const { width, height, depth, compression } = header;
  refuseIfEnormous(width, height);
  if ((compression === RUNS_OF_BYTES && depth === 8) || (compression === RUNS_OF_NIBBLES && depth === 4)) {
    return decodeRuns(file, header);
  }
  if (compression !== UNCOMPRESSED && compression !== MASKED) throw new Error("it is compressed; save it as a PNG");
  if (![1, 2, 4, 8, 16, 24, 32].includes(depth)) throw new Error(`it has ${depth} bits a pixel`);
  if (!header.isWhole) throw new Error("it is cut short");

  const data = new Uint8Array(4 * width * height);
  const read = depth <= 8 ? paletteReader(file, header) : maskReader(file, header);
  for (let y = 0, to = 0; y < height; y++) {
    for (let x = 0, row = header.rowAt(y); x < width; x++, to += 4) read(row, x, data, to);
  }
  return { width, height, data };
}

/** Rows run from the bottom. A pixel that the runs pass over is left transparent. */
function decodeRuns(file: Uint8Array, header: BmpHeader): Pixels {
  const { width, height, depth } = header;
  const [data, palette, view] = [new Uint8Array(4 * width * height), paletteOf(header), viewOf(file)];
  let [x, y] = [0, height - 1];
  const put = (count: number, byteAt: (pixel: number) => number): void => {
    for (let pixel = 0; pixel < count && x < width; pixel++, x++) {
      const index = depth === 8 ? byteAt(pixel) : (byteAt(pixel >> 1) >> (pixel % 2 === 0 ? 4 : 0)) & 15;
      data.set(palette[index]!, 4 * (y * width + x));
    }
  };
  // Some writers leave out the mark that ends the last row.
  for (let at = header.dataStart; y > 0 || (y === 0 && x < width);) {
    const [count, value] = [view.getUint8(at++), view.getUint8(at++)];
    if (count > 0) put(count, () => value);
    else if (value === END_OF_PICTURE) break;
    else if (value === END_OF_ROW) [x, y] = [0, y - 1];
    else if (value === SKIP) [x, y] = [x + view.getUint8(at++), y - view.getUint8(at++)];
    else {
      put(value, (byte) => view.getUint8(at + byte));
      at += 2 * Math.ceil((value * depth) / 16);
    }
  }
  return { width, height, data };
}

const [END_OF_ROW, END_OF_PICTURE, SKIP] = [0, 1, 2];

function paletteOf({ depth, colourAt }: BmpHeader): number[][] {
  return Array.from({ length: 1 << depth }, (_, index) => {
    const [blue = 0, green = 0, red = 0] = colourAt(index);
    return [red, green, blue, 255];
  });
}

type PixelReader = (row: number, x: number, data: Uint8Array, to: number) => void;

function paletteReader(file: Uint8Array, header: BmpHeader): PixelReader {
  const [{ depth }, palette] = [header, paletteOf(header)];
  return (row, x, data, to) => {
    const bit = x * depth;
    data.set(palette[(file[row + (bit >> 3)]! >> (8 - depth - (bit & 7))) & (palette.length - 1)]!, to);
  };
}

function maskReader(file: Uint8Array, { depth, compression, headerSize }: BmpHeader): PixelReader {
  const usual = depth === 16 ? [0x7c00, 0x3e0, 0x1f, 0] : [0xff0000, 0xff00, 0xff, 0];
  const given = (): number[] =>
    [54, 58, 62, 66].map((at) => (at < 66 || headerSize >= 56 ? viewOf(file).getUint32(at, true) : 0));
  const masks = compression === MASKED ? given() : usual;
  return (row, x, data, to) => {
    let pixel = 0;
    for (let byte = depth / 8 - 1; byte >= 0; byte--) pixel = (pixel << 8) | file[row + (x * depth) / 8 + byte]!;
    masks.forEach((mask, channel) => (data[to + channel] = mask === 0 ? 255 : (255 * ((pixel & mask) >>> 0)) / mask));
  };
}
