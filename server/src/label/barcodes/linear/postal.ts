// The postal codes carry their data in the heights of evenly spaced bars. Their sizes are the nominal ones, in inches.
import type { Model } from "../../../language/models/model";
import { hatchedBox } from "../../shape";
import { encodeCached, type Encoded } from "../bwip";
import { isDigitsOfLength, NOT_PRINTED, spanFrom } from "../problems";
import type { Symbology, SymbolShape } from "../symbology";
import { sum } from "./bars";

/** Where a bar starts and ends, from the top of the symbol. */
type Bar = readonly [top: number, bottom: number];

const [BAR_WIDTH, BAR_PITCH, QUIET_ZONE] = [0.02, 1 / 22, 0.125];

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
        ...postalShape(pattern.length, POSTNET_HEIGHT, bars, model),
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
        const message = `The second digit of ${name} data is 0–4, not ${data[1]}. ${NOT_PRINTED}`;
        report({ code: "barcode-character", at: spanFrom(1, 1), message });
        return undefined;
      }
      const bars = (): Bar[] => encodeCached("onecode", data, {}, mailBarsOf) ?? [];
      return { ...postalShape(MAIL_BARS, MAIL_HEIGHT, bars, model), text: data };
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

const JAPAN_POST_MM = { width: 79.8, height: 3.6 };

export function japanPost({ dotsPerMm }: Model): Symbology {
  return {
    name: "Japan Post barcode",
    example: "1000013",
    compose(data, report) {
      const message = "No manual at hand describes this barcode, so the preview shows a hatched box of its usual size.";
      report({ code: "not-drawn", message });
      const { width, height } = JAPAN_POST_MM;
      return { ...hatchedBox(Math.round(width * dotsPerMm), Math.round(height * dotsPerMm)), text: data };
    },
  };
}

function postalShape(count: number, height: number, bars: () => readonly Bar[], { dpi }: Model): SymbolShape {
  const dots = (inches: number): number => Math.round(inches * dpi);
  return {
    width: (count - 1) * dots(BAR_PITCH) + dots(BAR_WIDTH),
    height: dots(height),
    quietZone: { sides: dots(QUIET_ZONE), aboveAndBelow: 0 },
    paint(canvas, x, y) {
      bars().forEach(([top, bottom], index) =>
        canvas.fill(x + index * dots(BAR_PITCH), y + dots(top), dots(BAR_WIDTH), dots(bottom) - dots(top)),
      );
    },
  };
}
