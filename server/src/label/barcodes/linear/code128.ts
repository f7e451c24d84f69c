import { refusesOddSubsetC } from "../../../language/commands/barcodes/behaviour";
import type { Model } from "../../../language/models/model";
import { checkGs1Data } from "../gs1/element-strings";
import type { Details, Symbology, SymbolShape } from "../symbology";
import { barsShape, dotsOfPattern, type BarSize } from "./bars";
import { readCode128 } from "./code128-data";

/** By symbol value: the widths of three bars and three spaces. The stop character comes last. */
const PATTERNS = `
  212222 222122 222221 121223 121322 131222 122213 122312 132212 221213 221312 231212 112232 122132 122231 113222
  123122 123221 223211 221132 221231 213212 223112 312131 311222 321122 321221 312212 322112 322211 212123 212321
  232121 111323 131123 131321 112313 132113 132311 211313 231113 231311 112133 112331 132131 113123 113321 133121
  313121 211331 231131 213113 213311 213131 311123 311321 331121 312113 312311 332111 314111 221411 431111 111224
  111422 121124 121421 141122 141221 112214 112412 122114 122411 142112 142211 241211 221114 413111 241112 134111
  111242 121142 121241 114212 124112 124211 411212 421112 421211 212141 214121 412121 111143 111341 131141 114113
  114311 411113 411311 113141 114131 311141 411131 211412 211214 211232 2331112`
  .trim()
  .split(/\s+/);
const STOP = 106;

export function code128(size: BarSize, model: Model): Symbology {
  return {
    name: "Code 128",
    example: "123456",
    compose(data, report) {
      const read = readCode128(data, refusesOddSubsetC(model) ? model.id : undefined, report);
      if (!read) return undefined;
      const details: Details = [["Subsets", read.subsets.join(", ")]];
      return code128Shape(
        read.values,
        size,
        read.text,
        read.isGs1 ? [...details, checkGs1Data(read, report)] : details,
      );
    },
  };
}

/** `values` run from the start character to the last of the data. */
export function code128Shape(values: readonly number[], size: BarSize, text: string, details: Details): SymbolShape {
  const check = values.reduce((total, value, index) => total + value * Math.max(index, 1), 0) % 103;
  const modules = 11 * (values.length + 1) + 13;
  const widths = (): number[] =>
    dotsOfPattern([...values, check, STOP].map((value) => PATTERNS[value]).join(""), size.narrowDots);
  return barsShape(modules * size.narrowDots, widths, size, {
    text,
    details: [...details, ["Check character", `value ${check}`]],
  });
}
