import { encodeCached } from "../field/bwip";
import type { Gs1Contents, Symbology } from "../field/symbology";
import { sum } from "../linear/bars";
import { overCapacity } from "../rules/barcode-capacity";
import { isWrittenIn, secondDivider } from "../rules/barcode-character";
import { tooFewSegments } from "../rules/barcode-set-up";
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
        report(secondDivider(lower.length + upper.length + 1));
        return undefined;
      }
      const isCramped = upper !== "" && segments !== undefined && segments < FEWEST_SEGMENTS_UNDER_2D;
      if (isCramped) report(tooFewSegments(segments, FEWEST_SEGMENTS_UNDER_2D));
      const linear = linearPartOf(lower, kind, report);
      if (!linear) return undefined;
      const parts = upper ? [linear, gs1PartOf(upper, lower.length + 1, "2D part", report)] : [linear];
      const options = {
        dontlint: true,
        parse: true,
        segments: isCramped ? FEWEST_SEGMENTS_UNDER_2D : segments,
        ccversion: kind.isCcC ? "c" : undefined,
      };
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
        details: parts.flatMap(({ details }) => details),
        gs1: together(parts.map(({ gs1 }) => gs1)),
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

function together(parts: readonly Gs1Contents[]): Gs1Contents {
  const isSound = parts.every(({ identifiers }) => identifiers);
  return { ...parts[0], identifiers: isSound ? parts.flatMap(({ identifiers }) => identifiers!) : undefined };
}
