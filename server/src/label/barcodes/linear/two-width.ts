// The symbologies whose bars and spaces are either narrow or wide. In a pattern, n is narrow, w is wide, and a blank
// is the gap between characters.
import type { Bytes } from "../../../base/bytes";
import type { Details, Symbology, SymbolShape } from "../field/symbology";
import { BARE_GTIN } from "../field/symbology";
import { DIGITS, isWrittenIn, type Alphabet } from "../rules/barcode-character";
import { unframed, type Frames } from "../rules/start-stop-character";
import { barsShape, sum, type BarSize } from "./bars";

/** In dots. */
export interface Ratio {
  readonly narrowBar: number;
  readonly wideBar: number;
  readonly narrowSpace: number;
  readonly wideSpace: number;
  readonly gap: number;
  readonly height: number;
}

const CODE_39 = patternsOf(
  "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ-. *$/+%",
  `nnnwwnwnn wnnwnnnnw nnwwnnnnw wnwwnnnnn nnnwwnnnw wnnwwnnnn nnwwwnnnn nnnwnnwnw wnnwnnwnn nnwwnnwnn
   wnnnnwnnw nnwnnwnnw wnwnnwnnn nnnnwwnnw wnnnwwnnn nnwnwwnnn nnnnnwwnw wnnnnwwnn nnwnnwwnn nnnnwwwnn
   wnnnnnnww nnwnnnnww wnwnnnnwn nnnnwnnww wnnnwnnwn nnwnwnnwn nnnnnnwww wnnnnnwwn nnwnnnwwn nnnnwnwwn
   wwnnnnnnw nwwnnnnnw wwwnnnnnn nwnnwnnnw wwnnwnnnn nwwnwnnnn nwnnnnwnw wwnnnnwnn nwwnnnwnn nwnnwnwnn
   nwnwnwnnn nwnwnnnwn nwnnnwnwn nnnwnwnwn`,
);
const CODE_39_ALPHABET: Alphabet = {
  others: /[^0-9A-Z\-. *$/+%]+/,
  description: "digits, capitals, the space and - . $ / + %",
  offersCapitals: true,
};

export function code39(ratio: Ratio): Symbology {
  return framed({ name: "Code 39", alphabet: CODE_39_ALPHABET, patterns: CODE_39, frames: "*", usual: "*" }, ratio);
}

/** T, N and E are other names for A, B and D. */
const CODABAR = patternsOf(
  "0123456789-$:/.+ABCDTNE",
  `nnnnnww nnnnwwn nnnwnnw wwnnnnn nnwnnwn wnnnnwn nwnnnnw nwnnwnn nwwnnnn wnnwnnn nnnwwnn nnwwnnn
   wnnnwnw wnwnnnw wnwnwnn nnwnwnw nnwwnwn nwnwnnw nnnwnww nnnwwwn nnwwnwn nwnwnnw nnnwwwn`,
);
const CODABAR_ALPHABET: Alphabet = {
  others: /[^0-9\-$:/.+A-ENTa-ent]+/,
  description: "digits and - $ : / . + between two of the letters A to E, N and T",
};

export function codabar(ratio: Ratio): Symbology {
  return framed(
    { name: "Codabar", alphabet: CODABAR_ALPHABET, patterns: CODABAR, frames: "ABCDENT", usual: "A" },
    ratio,
  );
}

interface Framed extends Frames {
  readonly alphabet: Alphabet;
  readonly patterns: ReadonlyMap<string, string>;
}

function framed(code: Framed, ratio: Ratio): Symbology {
  return {
    name: code.name,
    example: `${code.usual}123456${code.usual}`,
    compose(data, report) {
      if (!isWrittenIn(code.alphabet, code.name, data, report)) return undefined;
      const characters = [...data.toUpperCase()];
      const text = unframed(code, characters, report);
      return shapeOf(characters.map((character) => code.patterns.get(character)).join(" "), ratio, text);
    },
  };
}

const TWO_OF_FIVE = "nnwwn wnnnw nwnnw wwnnn nnwnw wnwnn nwwnn nnnww wnnwn nwnwn".split(" ");
const twoOfFive = (digit: string): string => TWO_OF_FIVE[Number(digit)]!;

const ITF_14_DIGITS = 14;

export function interleaved2Of5(ratio: Ratio): Symbology {
  return numeric("Interleaved 2 of 5", (data) => {
    const isOdd = data.length % 2 === 1;
    const text = isOdd ? `0${data}` : data;
    const pairs = text.replace(/(.)(.)/g, (_, bars: string, spaces: string) =>
      [...twoOfFive(bars)].map((bar, index) => bar + twoOfFive(spaces)[index]).join(""),
    );
    const shape = shapeOf(`nnnn${pairs}wnn`, ratio, text, isOdd ? [["Padding", "a leading 0, for an even count"]] : []);
    return text.length === ITF_14_DIGITS ? { ...shape, gs1: BARE_GTIN } : shape;
  });
}

/** Only its bars carry data. */
export function industrial2Of5(ratio: Ratio): Symbology {
  return numeric("Industrial 2 of 5", (data) => {
    const characters = ["wwn", ...[...data].map(twoOfFive), "wnw"];
    return shapeOf(characters.map((bars) => [...bars].join("n")).join(" "), ratio, data);
  });
}

export function matrix2Of5(ratio: Ratio): Symbology {
  return numeric("Matrix 2 of 5", (data) =>
    shapeOf(["wnnnn", ...[...data].map(twoOfFive), "wnnnn"].join(" "), ratio, data),
  );
}

/** Its ratio is always 1:2, and the job supplies any check digit. */
export function msi({ narrowDots: narrow, heightDots: height }: BarSize): Symbology {
  const ratio = { narrowBar: narrow, wideBar: 2 * narrow, narrowSpace: narrow, wideSpace: 2 * narrow, gap: 0, height };
  return numeric("MSI", (data) => {
    const bits = data.replace(/./g, (digit) => Number(digit).toString(2).padStart(4, "0"));
    return shapeOf(`wn${bits.replace(/./g, (bit) => (bit === "1" ? "wn" : "nw"))}nwn`, ratio, data);
  });
}

function numeric(name: string, draw: (data: Bytes) => SymbolShape): Symbology {
  return {
    name,
    example: "12345678",
    compose: (data, report) => (isWrittenIn(DIGITS, name, data, report) ? draw(data) : undefined),
  };
}

function shapeOf(pattern: string, ratio: Ratio, text: string, details: Details = []): SymbolShape {
  const widths = [...pattern].map((element, index) => {
    if (element === " ") return ratio.gap;
    if (index % 2 === 0) return element === "w" ? ratio.wideBar : ratio.narrowBar;
    return element === "w" ? ratio.wideSpace : ratio.narrowSpace;
  });
  return barsShape(
    sum(widths),
    () => widths,
    { narrowDots: ratio.narrowBar, heightDots: ratio.height },
    { text, details: [["Narrow and wide bars", `${ratio.narrowBar} and ${ratio.wideBar} dots`], ...details] },
  );
}

function patternsOf(characters: string, patterns: string): ReadonlyMap<string, string> {
  return new Map(patterns.split(/\s+/).map((pattern, index) => [characters[index]!, pattern]));
}
