import type { Bytes } from "../../../base/bytes";
import { refusesOddSubsetC } from "../../../language/commands/barcodes/behaviour";
import type { Model } from "../../../language/models/model";
import type { Details, Symbology, SymbolShape } from "../field/symbology";
import { checkGs1Data, unbracketed } from "../gs1/check-data";
import { SEPARATOR } from "../gs1/element-strings";
import { CHANGE_TO } from "../rules/code128-subset";
import { bracketsEncoded, tooLongForGs1128 } from "../rules/gs1-data";
import { spanFrom, type Report } from "../rules/problem";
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
      const asGs1 = withoutBrackets(data);
      const brackets = asGs1 && bracketsEncoded(spanFrom(0, data.length), asGs1);
      // Mending the subset alone would put the brackets in the bars.
      const reportSubset: Report = brackets ? (problem) => report({ ...problem, repair: brackets.repair }) : report;
      const read = readCode128(data, refusesOddSubsetC(model) ? model : undefined, reportSubset);
      if (!read) return undefined;
      const subsets: Details = [["Subsets", read.subsets.join(", ")]];
      if (brackets) report(brackets);
      if (brackets || !read.isGs1) return code128Shape(read.values, size, read.text, subsets);
      const { details, gs1 } = checkGs1Data(read, report);
      const excess = tooLongForGs1128(read.text);
      if (excess) report(excess);
      return { ...code128Shape(read.values, size, read.text, [...details, ...subsets]), gs1 };
    },
  };
}

/** Data that holds a GS1 caption, as GS1-128 wants it. Without FNC1, only an SSCC or a GTIN shows that GS1 was meant. */
function withoutBrackets(data: Bytes): Bytes | undefined {
  if (!/^(?:>[GHI])?(?:>F[([]|\(0[0-2]\))/.test(data)) return undefined;
  const bare = data.replace(/>[C-I]/g, "");
  const runs = bare.includes(">") ? undefined : unbracketed(bare)?.split(SEPARATOR);
  const spelt = runs?.map((run, index) => {
    const [, pairs, rest] = /^((?:\d\d)*)([^]*)/.exec(run)!;
    return `>F${pairs}${rest && CHANGE_TO.B + rest + (index < runs.length - 1 ? CHANGE_TO.C : "")}`;
  });
  return spelt && `>I${spelt.join("")}`;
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
