import { readBmpHeader, type BmpHeader } from "../bmp-header";
import { refuseIfEnormous, type Pixels } from "./pixels";

const [UNCOMPRESSED, MASKED] = [0, 3];

export function decodeBmp(file: Buffer): Pixels {
  const header = readBmpHeader(file);
  if (!header) throw new Error("its header is cut short");
  const { width, height, depth, compression } = header;
  refuseIfEnormous(width, height);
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

type PixelReader = (row: number, x: number, data: Uint8Array, to: number) => void;

function paletteReader(file: Buffer, { depth, colourAt }: BmpHeader): PixelReader {
  const palette = Array.from({ length: 1 << depth }, (_, index) => {
    const [blue = 0, green = 0, red = 0] = colourAt(index);
    return [red, green, blue, 255];
  });
  return (row, x, data, to) => {
    const bit = x * depth;
    data.set(palette[(file[row + (bit >> 3)]! >> (8 - depth - (bit & 7))) & (palette.length - 1)]!, to);
  };
}

function maskReader(file: Buffer, { depth, compression, headerSize }: BmpHeader): PixelReader {
  const usual = depth === 16 ? [0x7c00, 0x3e0, 0x1f, 0] : [0xff0000, 0xff00, 0xff, 0];
  const given = (): number[] => [54, 58, 62, 66].map((at) => (at < 66 || headerSize >= 56 ? file.readUInt32LE(at) : 0));
  const masks = compression === MASKED ? given() : usual;
  return (row, x, data, to) => {
    const pixel = file.readUIntLE(row + (x * depth) / 8, depth / 8);
    masks.forEach((mask, channel) => (data[to + channel] = mask === 0 ? 255 : (255 * ((pixel & mask) >>> 0)) / mask));
  };
}
