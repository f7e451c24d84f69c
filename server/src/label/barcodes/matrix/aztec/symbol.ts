import { ESC, toBuffer, type Bytes } from "../../../../base/bytes";
import { counted } from "../../../../messages/wording";
import type { Size } from "../../../shape";
import { encodeCells } from "../../field/bwip";
import type { Details, Symbology } from "../../field/symbology";
import { SEPARATOR } from "../../gs1/element-strings";
import { overCapacity } from "../../rules/barcode-capacity";
import { loneEscape } from "../../rules/barcode-character";
import type { Report } from "../../rules/problem";
import { gridShape, sizeDetail } from "../common/grid";
import { APPEND_MARK, bitsOf, type Token } from "./bits";

export interface AztecSettings {
  readonly cell: Size;
  readonly isCompact: boolean;
  /** The first that holds the data is used. */
  readonly layers: readonly number[];
  /** The least share of the symbol that corrects errors. */
  readonly correctionPercent: number;
  /** For one of a set of symbols: what goes before its data. */
  readonly appendHeader: Bytes | undefined;
}

/** The least that the specification allows. */
export const LEAST_CORRECTION_PERCENT = 5;
const [EXTRA_CORRECTION_WORDS, MOST_COMPACT_WORDS] = [3, 64];

export function aztec(settings: AztecSettings): Symbology {
  const { cell, isCompact, appendHeader } = settings;
  return {
    name: "Aztec Code",
    example: "12345",
    mostBytes: 4750,
    compose(data, report) {
      const tokens = tokensOf(data, report);
      const bits = appendHeader ? APPEND_MARK + bitsOf([...toBuffer(appendHeader), ...tokens]) : bitsOf(tokens);
      const layers = settings.layers.find((count) => holds(bits, count, settings));
      if (!layers) {
        const largest = counted(settings.layers.at(-1)!, "layer");
        const symbol = `a ${isCompact ? "compact" : "full-range"} Aztec Code of ${largest}`;
        report(overCapacity(data, `${symbol} with ${settings.correctionPercent}% error correction`));
        return undefined;
      }
      const side = isCompact ? 11 + 4 * layers : 15 + 4 * layers + 2 * Math.floor((2 * layers + 6) / 15);
      const details: Details = [["Layers", String(layers)], sizeDetail(side, side)];
      const options = { raw: true, format: isCompact ? "compact" : "full", layers, eclevel: LEAST_CORRECTION_PERCENT };
      const grid = { columns: side, rows: side, cell, quietCells: 0, data: textOf(tokens), details };
      return gridShape(grid, () => encodeCells("azteccode", bits, options));
    },
  };
}

function holds(bits: string, layers: number, { isCompact, correctionPercent }: AztecSettings): boolean {
  const wordBits = layers <= 2 ? 6 : layers <= 8 ? 8 : layers <= 22 ? 10 : 12;
  const words = Math.floor((((isCompact ? 88 : 112) + 16 * layers) * layers) / wordBits);
  const room = words - Math.ceil((words * correctionPercent) / 100) - EXTRA_CORRECTION_WORDS;
  if (bits.length > room * wordBits) return false;
  let used = 0;
  // A word may not be all zeros or all ones, so such a word gives its last bit to the next.
  for (let at = 0; at < bits.length; used++)
    at += /^(?:0+|1+)$/.test(bits.slice(at, at + wordBits - 1)) ? wordBits - 1 : wordBits;
  return used <= Math.min(room, isCompact ? MOST_COMPACT_WORDS : Infinity);
}

/** ESC 0 is FNC1, ESC 1 to 6 goes before so many digits of an ECI, and ESC itself is doubled. */
function tokensOf(data: Bytes, report: Report): Token[] {
  const tokens: Token[] = [];
  for (let at = 0; at < data.length; at++) {
    if (data[at] !== ESC || data[at + 1] === ESC) {
      tokens.push(data.charCodeAt(data[at] === ESC ? ++at : at));
      continue;
    }
    const count = "0123456".indexOf(data[at + 1] ?? ESC);
    const digits = data.slice(at + 2, at + 2 + count);
    if (digits.length !== count || /\D/.test(digits)) {
      report(loneEscape(at, "Aztec Code", "0 for FNC1, an ECI, or another ESC"));
      tokens.push(data.charCodeAt(at));
      continue;
    }
    tokens.push({ digits });
    at += 1 + count;
  }
  return tokens;
}

function textOf(tokens: readonly Token[]): Bytes {
  return tokens
    .map((token, at) =>
      typeof token === "number" ? String.fromCharCode(token) : at > 0 && !token.digits ? SEPARATOR : "",
    )
    .join("");
}
