import { Cache } from "../../../base/cache";
import { library } from "../../../base/platform";
import { Bitmap } from "../../raster/bitmap";

export type Options = Readonly<Record<string, string | number | boolean | undefined>>;

/** What bwip-js makes: the widths, heights and bases of bars, or a grid of cells so many wide and high. */
export interface Encoded {
  readonly sbs?: readonly number[];
  readonly bhs?: readonly number[];
  readonly bbs?: readonly number[];
  readonly pixs?: readonly number[];
  readonly pixx?: number;
  readonly pixy?: number;
}

/** A symbol, or undefined if the encoder cannot make it of this data. */
export function encode(encoder: string, text: string, options: Options = {}): Encoded | undefined {
  const bwip = library<{ raw(options: Options): Encoded[] }>("bwip-js");
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  try {
    return bwip.raw({ bcid: encoder, text, binarytext: true, ...Object.fromEntries(given) })[0];
  } catch {
    return undefined;
  }
}

const results = new Cache<string, unknown>(5_000);

/** What `read` makes of a symbol. Encoding takes milliseconds, so it is not done again on each edit. */
export function encodeCached<T>(
  encoder: string,
  text: string,
  options: Options,
  read: (symbol: Encoded) => T,
): T | undefined {
  const result = results.obtain(JSON.stringify([encoder, text, options]), () => {
    const symbol = encode(encoder, text, options);
    return symbol ? read(symbol) : null;
  });
  return (result ?? undefined) as T | undefined;
}

/** A grid with one row for each of the symbol's. */
export function encodeCells(encoder: string, text: string, options: Options): Bitmap | undefined {
  return encodeCached(encoder, text, options, cellsOf);
}

export function cellsOf({ pixs = [], pixx = 1 }: Encoded): Bitmap {
  const cells = new Bitmap(pixx, pixs.length / pixx);
  pixs.forEach((isDark, index) => isDark && cells.set(index % pixx, Math.floor(index / pixx)));
  return cells;
}

/** Codewords as the `raw` option takes them. */
export function rawCodewords(codewords: readonly number[]): string {
  return codewords.map((codeword) => `^${String(codeword).padStart(3, "0")}`).join("");
}
