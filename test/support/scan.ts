import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { prepareZXingModule, readBarcodes } from "zxing-wasm/reader";

// Without its binary in hand, the library would fetch it from the network.
const wasm = readFileSync(createRequire(import.meta.url).resolve("zxing-wasm/reader/zxing_reader.wasm"));
prepareZXingModule({ overrides: { wasmBinary: new Uint8Array(wasm).buffer } });

const MARGIN = 40;

/** The data of every barcode in a bitmap, one character a byte, as read by a decoder that is not ours. */
export async function scan(bitmap, options = {}) {
  return (await scanSymbols(bitmap, options)).map(({ bytes }) => Buffer.from(bytes).toString("latin1"));
}

/** All that the decoder says of each barcode. The bitmap is given a white margin first. */
export function scanSymbols(bitmap, options = {}) {
  const [width, height] = [bitmap.width + 2 * MARGIN, bitmap.height + 2 * MARGIN];
  const data = new Uint8ClampedArray(width * height * 4).fill(255);
  for (let y = 0; y < bitmap.height; y++) {
    for (let x = 0; x < bitmap.width; x++) {
      const at = ((y + MARGIN) * width + x + MARGIN) * 4;
      if (bitmap.get(x, y)) data.fill(0, at, at + 3);
    }
  }
  return readBarcodes({ data, width, height, colorSpace: "srgb" }, { tryHarder: true, ...options });
}
