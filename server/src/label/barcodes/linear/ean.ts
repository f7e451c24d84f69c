import type { Bytes } from "../../../base/bytes";
import { hatchedBox } from "../../shape";
import type { Symbology } from "../field/symbology";
import { isDigitsOfLength, noSuchAddOn } from "../rules/barcode-length";
import { checkDigitOf, wrongCheckDigit } from "../rules/check-digit";
import { spanFrom, type Report } from "../rules/problem";
import { patternShape, type BarSize } from "./bars";
import { retailShape, type RetailBars, type RetailStyle } from "./ean-layout";

/** Space, bar, space, bar. Set B is each one backwards, and the right half starts with a bar. */
const DIGIT_PATTERNS = "3211 2221 2122 1411 1132 1231 1114 1312 1213 3112".split(" ");
const EAN_13_SETS = "AAAAAA AABABB AABBAB AABBBA ABAABB ABBAAB ABBBAA ABABAB ABABBA ABBABA".split(" ");
const UPC_E_SETS = "BBBAAA BBABAA BBAABA BBAAAB BABBAA BAABBA BAAABB BABABA BABAAB BAABAB".split(" ");
const FIVE_DIGIT_SETS = "BBAAA BABAA BAABA BAAAB ABBAA AABBA AAABB ABABA ABAAB AABAB".split(" ");
const TWO_DIGIT_SETS = ["AA", "AB", "BA", "BB"];

/** Eleven digits are a UPC-A, which is an EAN-13 that starts with 0. */
export function ean13(style: RetailStyle): Symbology {
  return retail("EAN-13", "952123454321", style, (data, report) => {
    if (!isDigitsOfLength([11, 12, 13], "EAN-13", data, report)) return undefined;
    if (data.length === 11 && style.takesElevenDigitsAsUpcA) return upcABars(data + checkDigitOf(data));
    const digits = withCheckDigit(data.padStart(12, "0"), 13, "EAN-13", report);
    return { digits, pattern: halves(digits.slice(1), EAN_13_SETS[Number(digits[0])]!), layout: "EAN-13" };
  });
}

export function ean8(style: RetailStyle): Symbology {
  return retail("EAN-8", "9521234", style, (data, report) => {
    if (!isDigitsOfLength([7, 8], "EAN-8", data, report)) return undefined;
    const digits = withCheckDigit(data, 8, "EAN-8", report);
    return { digits, pattern: halves(digits, "AAAA"), layout: "EAN-8" };
  });
}

export function upcA(style: RetailStyle): Symbology {
  return retail("UPC-A", "01234567890", style, (data, report) => {
    if (!isDigitsOfLength([11, 12], "UPC-A", data, report)) return undefined;
    return upcABars(withCheckDigit(data, 12, "UPC-A", report));
  });
}

function upcABars(digits: string): RetailBars {
  return { digits, pattern: halves(digits, "AAAAAA"), layout: "UPC-A" };
}

export function upcE(style: RetailStyle): Symbology {
  return retail("UPC-E", "123456", style, (data, report) => {
    if (!isDigitsOfLength([6], "UPC-E", data, report)) return undefined;
    const check = checkDigitOf(`0${withZerosRestored(data)}`);
    const pattern = `111${encoded(data, UPC_E_SETS[Number(check)]!).join("")}111111`;
    return { digits: `0${data}${check}`, pattern, layout: "UPC-E" };
  });
}

export function addOn(size: BarSize): Symbology {
  const name = "EAN add-on";
  return {
    name,
    example: "51995",
    compose(data, report) {
      if (/^\d{3,4}$/.test(data)) {
        report(noSuchAddOn(data));
        return hatchedBox((9 * data.length + 2) * size.narrowDots, size.heightDots);
      }
      if (!isDigitsOfLength([2, 5], `An ${name}`, data, report)) return undefined;
      const weighted = [...data].reduce((total, digit, index) => total + Number(digit) * (index % 2 === 0 ? 3 : 9), 0);
      const sets = data.length === 2 ? TWO_DIGIT_SETS[Number(data) % 4]! : FIVE_DIGIT_SETS[weighted % 10]!;
      const shape = patternShape(`112${encoded(data, sets).join("11")}`, size, { text: data, details: [] });
      return { ...shape, quietZone: { sides: 5 * size.narrowDots, aboveAndBelow: 0 } };
    },
  };
}

/** The ten digits of the UPC-A that six digits of UPC-E stand for. */
function withZerosRestored(six: string): string {
  const last = Number(six[5]);
  if (last <= 2) return `${six.slice(0, 2)}${last}0000${six.slice(2, 5)}`;
  if (last <= 4) return `${six.slice(0, last)}00000${six.slice(last, 5)}`;
  return `${six.slice(0, 5)}0000${last}`;
}

function retail(
  name: string,
  example: Bytes,
  style: RetailStyle,
  encode: (data: Bytes, report: Report) => RetailBars | undefined,
): Symbology {
  return {
    name,
    example,
    compose(data, report) {
      const bars = encode(data, report);
      return bars && retailShape(bars, style);
    },
  };
}

function withCheckDigit(data: string, length: number, name: string, report: Report): string {
  if (data.length < length) return data + checkDigitOf(data);
  const problem = wrongCheckDigit(data, name, spanFrom(length - 1, 1));
  if (problem) report(problem);
  return data;
}

function halves(digits: string, leftSets: string): string {
  const half = digits.length / 2;
  const patterns = encoded(digits, leftSets);
  return `111${patterns.slice(0, half).join("")}11111${patterns.slice(half).join("")}111`;
}

function encoded(digits: string, sets: string): string[] {
  return [...digits].map((digit, index) => {
    const pattern = DIGIT_PATTERNS[Number(digit)]!;
    return sets[index] === "B" ? [...pattern].reverse().join("") : pattern;
  });
}
