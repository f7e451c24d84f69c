import { encodeCached } from "../bwip";
import { sum } from "../linear/bars";
import { isWrittenIn, NOT_PRINTED, overCapacity, spanFrom } from "../problems";
import type { Symbology } from "../symbology";
import { UPC_E, type Kind } from "./kinds";
import { GS1_CHARACTERS, gs1PartOf, linearPartOf } from "./parts";
import { heightsOf, rowsOf } from "./rows";

export interface CompositeSettings {
  readonly kind: Kind;
  readonly moduleDots: number;
  /** The height of GS1-128. */
  readonly barModules: number;
  /** In each row of DataBar Expanded. */
  readonly segments: number | undefined;
  /** In both parts together. */
  readonly mostCharacters: number;
}

/** Digits in the 2D part, with room for the longest linear part. */
const [MOST_IN_CC_B, MOST_IN_CC_C] = [338 + 75, 2361 + 75];
const FEWEST_SEGMENTS_UNDER_2D = 4;

export function composite({ kind, moduleDots, barModules, segments, mostCharacters }: CompositeSettings): Symbology {
  const { name } = kind;
  return {
    name,
    example: kind === UPC_E ? "1200000345" : kind.digits ? "1234567" : "0109521234543213",
    mostBytes: kind.isCcC ? MOST_IN_CC_C : MOST_IN_CC_B,
    compose(data, report) {
      if (!isWrittenIn(GS1_CHARACTERS, name, data, report)) return undefined;
      const [lower = "", upper = "", ...surplus] = data.split("|");
      if (surplus.length > 0) {
        const message = `One "|" divides the linear data from the 2D data, and this is a second. ${NOT_PRINTED}`;
        report({ code: "barcode-character", at: spanFrom(lower.length + upper.length + 1, 1), message });
        return undefined;
      }
      if (upper && segments !== undefined && segments < FEWEST_SEGMENTS_UNDER_2D) {
        const message =
          `Under a 2D part, ${name} needs ${FEWEST_SEGMENTS_UNDER_2D} segments in a row, not ${segments}. ` +
          NOT_PRINTED;
        report({ code: "barcode-set-up", message });
        return undefined;
      }
      const linear = linearPartOf(lower, kind, report);
      if (!linear) return undefined;
      const parts = upper ? [linear, gs1PartOf(upper, lower.length + 1, "2D part", report)] : [linear];
      const options = { dontlint: true, parse: true, segments, ccversion: kind.isCcC ? "c" : undefined };
      const encoder = upper ? `${kind.encoder}composite` : kind.encoder;
      const isShortEnough = lower.length + upper.length <= mostCharacters;
      const rows = isShortEnough && encodeCached(encoder, parts.map(({ spelt }) => spelt).join("|"), options, rowsOf);
      if (!rows) {
        report(
          overCapacity(
            data,
            `a ${name} symbol`,
            isShortEnough ? "" : `The printer takes ${mostCharacters} characters.`,
          ),
        );
        return undefined;
      }
      const heights = heightsOf(rows, kind, upper !== "", barModules).map((modules) => modules * moduleDots);
      return {
        width: rows.modules[0]!.width * moduleDots,
        height: sum(heights),
        text: parts.map(({ text }) => text).join("|"),
        details: parts.map(({ detail }) => detail),
        quietZone: { sides: kind.quietModules * moduleDots, aboveAndBelow: 0 },
        paint(canvas, x, y) {
          rows.modules.forEach((row, index) => {
            canvas.drawScaled(row, x, y, moduleDots, heights[index]!);
            y += heights[index]!;
          });
        },
      };
    },
  };
}
