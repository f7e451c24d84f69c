// The postal codes carry their data in the heights of evenly spaced bars. Their sizes are the nominal ones, in inches.
import type { Model } from "../../../language/models/model";
import { hatchedBox } from "../../shape";
import { encodeCached, type Encoded } from "../field/bwip";
import type { Symbology, SymbolShape } from "../field/symbology";
import { badMailDigit, notJapanPost } from "../rules/barcode-character";
import { isDigitsOfLength } from "../rules/barcode-length";
import { guessedJapanPost } from "../rules/guessed-symbol";
import { sum } from "./bars";

/** Where a bar starts and ends, from the top of the symbol. */
type Bar = readonly [top: number, bottom: number];

interface Sizes {
  readonly height: number;
  readonly barWidth: number;
  readonly pitch: number;
  readonly quietZone: number;
}

const US_BARS = { barWidth: 0.02, pitch: 1 / 22, quietZone: 0.125 };

const POSTNET_DIGITS = "11000 00011 00101 00110 01001 01010 01100 10001 10010 10100".split(" ");
const [POSTNET_HEIGHT, POSTNET_SHORT_BAR] = [0.125, 0.05];

export function postnet(model: Model): Symbology {
  const name = "Postnet";
  return {
    name,
    example: "53703",
    compose(data, report) {
      if (!isDigitsOfLength([5, 6, 9, 11], name, data, report)) return undefined;
      const check = String((10 - (sum([...data].map(Number)) % 10)) % 10);
      const pattern = `1${(data + check).replace(/./g, (digit) => POSTNET_DIGITS[Number(digit)]!)}1`;
      const bars = (): Bar[] =>
        [...pattern].map((bit) => [bit === "1" ? 0 : POSTNET_HEIGHT - POSTNET_SHORT_BAR, POSTNET_HEIGHT]);
      return {
        ...postalShape(pattern.length, { ...US_BARS, height: POSTNET_HEIGHT }, bars, model),
        text: data,
        details: [["Check digit", check]],
      };
    },
  };
}

const [MAIL_BARS, MAIL_HEIGHT] = [65, 0.145];

export function intelligentMail(model: Model): Symbology {
  const name = "Intelligent Mail";
  return {
    name,
    example: "01234567094987654321",
    compose(data, report) {
      if (!isDigitsOfLength([20, 25, 29, 31], name, data, report)) return undefined;
      if (data[1]! > "4") {
        report(badMailDigit(data));
        return undefined;
      }
      const bars = (): Bar[] => encodeCached("onecode", data, {}, mailBarsOf) ?? [];
      return { ...postalShape(MAIL_BARS, { ...US_BARS, height: MAIL_HEIGHT }, bars, model), text: data };
    },
  };
}

/** Each bar has the middle third, and may have the third above and the third below. */
function mailBarsOf({ bhs: heights = [], bbs: bases = [] }: Encoded): Bar[] {
  const tops = heights.map((height, index) => height + bases[index]!);
  const highest = Math.max(...tops);
  return tops.map((top, index) => [
    top > 0.9 * highest ? 0 : MAIL_HEIGHT / 3,
    bases[index] === 0 ? MAIL_HEIGHT : (2 * MAIL_HEIGHT) / 3,
  ]);
}

/** 1 is a full bar, 2 the upper two thirds, 3 the lower two and 4 the middle one. By value: digits, "-", CC1 to CC8. */
const JAPAN_PATTERNS = "144 114 132 312 123 141 321 213 231 411 414 324 342 234 432 243 423 441 111".split(" ");
const [HYPHEN, CC1, CC4] = [10, 11, 14];
const [JAPAN_CHARACTERS, JAPAN_BARS] = [20, 67];
const MM = 1 / 25.4;
const JAPAN_POST: Sizes = { height: 3.6 * MM, barWidth: 0.6 * MM, pitch: 1.2 * MM, quietZone: 2 * MM };

export function japanPost(model: Model): Symbology {
  return {
    name: "Japan Post barcode",
    example: "1000013,1-3-2",
    guess: guessedJapanPost(),
    compose(data, report) {
      const text = data.replace(/^(\d{7}),/, "$1");
      if (!/^\d{7}[0-9A-Z-]*$/.test(text)) {
        report(notJapanPost());
        const { width, height } = postalShape(JAPAN_BARS, JAPAN_POST, () => [], model);
        return hatchedBox(width, height);
      }
      const values = [...[...text].flatMap(japanValuesOf), ...Array<number>(JAPAN_CHARACTERS).fill(CC4)];
      values.length = JAPAN_CHARACTERS;
      const check = (19 - (sum(values) % 19)) % 19;
      const pattern = `13${[...values, check].map((value) => JAPAN_PATTERNS[value]).join("")}31`;
      const third = JAPAN_POST.height / 3;
      const bars = (): Bar[] =>
        [...pattern].map((bar) => [bar < "3" ? 0 : third, ("13".includes(bar) ? 3 : 2) * third]);
      return {
        ...postalShape(JAPAN_BARS, JAPAN_POST, bars, model),
        text,
        details: [["Check character", `value ${check}`]],
      };
    },
  };
}

/** A letter is one of CC1 to CC3, and a digit. */
function japanValuesOf(character: string): number[] {
  const value = parseInt(character, 36);
  if (character === "-" || value < 10) return [character === "-" ? HYPHEN : value];
  return [CC1 + Math.floor(value / 10) - 1, value % 10];
}

function postalShape(count: number, sizes: Sizes, bars: () => readonly Bar[], { dpi }: Model): SymbolShape {
  const dots = (inches: number): number => Math.round(inches * dpi);
  const [pitch, barWidth] = [dots(sizes.pitch), dots(sizes.barWidth)];
  return {
    width: (count - 1) * pitch + barWidth,
    height: dots(sizes.height),
    quietZone: { sides: dots(sizes.quietZone), aboveAndBelow: 0 },
    paint(canvas, x, y) {
      bars().forEach(([top, bottom], index) =>
        canvas.fill(x + index * pitch, y + dots(top), barWidth, dots(bottom) - dots(top)),
      );
    },
  };
}
