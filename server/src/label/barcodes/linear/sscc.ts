import { centresNarrowSsccCaption } from "../../../language/commands/barcodes/behaviour";
import type { Model } from "../../../language/models/model";
import type { Shape } from "../../shape";
import { captionShape } from "../../text/caption";
import type { Details, Symbology, SymbolShape } from "../field/symbology";
import { isDigitsOfLength, withoutCheckDigit } from "../rules/barcode-length";
import { captionLeftOut } from "../rules/barcode-set-up";
import { checkDigitOf } from "../rules/check-digit";
import type { BarSize } from "./bars";
import { code128Shape } from "./code128";
import { FNC1, START_C } from "./code128-data";

export interface SsccStyle extends BarSize {
  readonly caption: "above" | "below" | undefined;
  /** Whether a shape would lie wholly in the print area, where the field is. */
  fits(shape: Shape): boolean;
}

const DIGITS = 17;
const CAPTION_GAP_DOTS = 10;

export function sscc(style: SsccStyle, model: Model): Symbology {
  const name = "SSCC";
  return {
    name,
    example: "09521234000000001",
    compose(data, report) {
      const repair = withoutCheckDigit(data, DIGITS);
      if (!isDigitsOfLength([DIGITS], name, data, (problem) => report({ repair, ...problem }))) return undefined;
      const check = checkDigitOf(data);
      const [text, written] = [`00${data}${check}`, `(00)${data}${check}`];
      const values = [START_C, FNC1, ...text.match(/../g)!.map(Number)];
      const details: Details = [
        ["GS1 data", written],
        ["(00) SSCC", data + check],
        ["Check digit", check],
      ];
      const bars = { ...code128Shape(values, style, text, details), gs1: { identifiers: ["00"] } };
      if (!style.caption) return bars;
      const captioned = withCaption(bars, captionShape(written, model), style.caption, model);
      if (style.fits(captioned) || !style.fits(bars)) return captioned;
      report(captionLeftOut(captioned));
      return bars;
    },
  };
}

function withCaption(bars: SymbolShape, caption: Shape, side: "above" | "below", model: Model): SymbolShape {
  const isCentred = caption.width < bars.width === centresNarrowSsccCaption(model);
  const indent = isCentred ? Math.floor((bars.width - caption.width) / 2) : 0;
  const corner = { x: Math.max(0, -indent), y: side === "above" ? caption.height + CAPTION_GAP_DOTS : 0 };
  return {
    ...bars,
    width: Math.max(bars.width, caption.width),
    height: bars.height + CAPTION_GAP_DOTS + caption.height,
    anchor: corner,
    scanned: { ...corner, width: bars.width, height: bars.height },
    paint(canvas, x, y) {
      bars.paint(canvas, x + corner.x, y + corner.y);
      caption.paint(canvas, x + corner.x + indent, side === "above" ? y : y + bars.height + CAPTION_GAP_DOTS);
    },
  };
}
