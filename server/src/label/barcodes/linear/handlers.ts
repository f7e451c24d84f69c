import { captionedNarrowBars, takesElevenDigitsAsUpcA } from "../../../language/commands/barcodes/behaviour";
import * as linear from "../../../language/commands/barcodes/linear";
import * as ratios from "../../../language/commands/barcodes/ratio";
import { isTemplate, numberOf, spanOf, textOf, type Command } from "../../../language/parser/command";
import { listed } from "../../../messages/wording";
import { labelSizeInForce, printAreaInForce } from "../../printer/media";
import { boxOf } from "../../printer/placement";
import { placementInForce } from "../../printer/position";
import { on, type Handler, type Printer } from "../../printer/printer";
import { captionGlyph, takeCaption, type Caption } from "../../text/caption";
import { drawing } from "../place-barcode";
import type { Symbology } from "../symbology";
import type { BarSize } from "./bars";
import { code128 } from "./code128";
import { code93 } from "./code93";
import { addOn, ean13, ean8, upcA, upcE } from "./ean";
import type { RetailStyle } from "./ean-layout";
import { intelligentMail, japanPost, postnet } from "./postal";
import { atRatio, atRegisteredRatio, registerRatio } from "./ratios";
import { sscc } from "./sscc";
import { msi } from "./two-width";

type Maker = (command: Command, printer: Printer) => Symbology;
type Captioner = (command: Command, printer: Printer) => Caption | undefined;

/** By symbology letter. No ratio affects these. */
const FIXED = {
  A: (command) => msi(sizeOf(command)),
  C: (command) => code93(sizeOf(command)),
  F: (command) => addOn(sizeOf(command)),
  G: (command, { model }) => code128(sizeOf(command), model),
  I: ssccOf,
} satisfies Record<string, Maker>;

const RETAIL: Readonly<Record<string, (style: RetailStyle) => Symbology>> = { 3: ean13, 4: ean8, E: upcE, H: upcA };

const noCaption: Captioner = () => undefined;
const inNextFont: Captioner = (command, printer) =>
  textOf(command, "symbology") === "E" ? undefined : takeCaption(printer);

export const linearHandlers: readonly Handler[] = [
  on(ratios.barcode1To3, drawing(byLetter([1, 3], retail("none", noCaption)))),
  on(ratios.barcode1To2, drawing(byLetter([1, 2], retail("guards", inNextFont)))),
  on(ratios.barcode2To5, drawing(byLetter([2, 5], retail("guards", ownDigits)))),
  on(
    ratios.captionedBarcode,
    drawing(retail("guards", (command, printer) => takeCaption(printer) ?? ownDigits(command, printer))),
  ),
  on(linear.upcA, drawing(retail("guards and outer characters", inNextFont))),
  on(linear.upcAWithDigits, drawing(retail("guards and outer characters", ownDigits))),
  on(linear.code93, drawing(FIXED.C)),
  on(linear.addOn, drawing(FIXED.F)),
  on(linear.code128, drawing(FIXED.G)),
  on(linear.sscc, drawing(FIXED.I)),
  on(
    linear.postnet,
    drawing((_, { model }) => postnet(model)),
  ),
  on(
    linear.intelligentMail,
    drawing((_, { model }) => intelligentMail(model)),
  ),
  on(
    linear.japanPost,
    drawing((_, { model }) => japanPost(model)),
  ),
  on(ratios.barRatio, registerRatio),
  on(ratios.barcodeAtRatio, drawing(atRegisteredRatio)),
];

function byLetter(ratio: readonly [narrow: number, wide: number], retailOf: Maker): Maker {
  return (command, printer) => {
    const letter = textOf(command, "symbology");
    if (letter in FIXED) return FIXED[letter as keyof typeof FIXED](command, printer);
    return letter in RETAIL ? retailOf(command, printer) : atRatio(ratio, command, printer);
  };
}

function retail(longBars: RetailStyle["longBars"], captionOf: Captioner): Maker {
  return (command, printer) =>
    (RETAIL[textOf(command, "symbology")] ?? ean13)({
      ...sizeOf(command),
      longBars,
      caption: captionOf(command, printer),
      takesElevenDigitsAsUpcA: takesElevenDigitsAsUpcA(printer.model),
    });
}

function ownDigits(command: Command, printer: Printer): Caption | undefined {
  const { narrowDots } = sizeOf(command);
  const widths = captionedNarrowBars(printer.model);
  if (!widths || widths.includes(narrowDots) || isTemplate(command)) {
    return { glyph: (character) => captionGlyph(character, narrowDots) };
  }
  printer.report({
    code: "barcode-set-up",
    severity: "warning",
    at: spanOf(command, "narrow bar"),
    message:
      `The ${printer.model.id} prints the digits only with a narrow bar of ${listed(widths, "or")} dots. At ${narrowDots} ` +
      `it prints the bars alone.`,
  });
  return undefined;
}

function ssccOf(command: Command, printer: Printer): Symbology {
  const placement = placementInForce(printer);
  const area = labelSizeInForce(printer) ?? printAreaInForce(printer);
  return sscc(
    {
      ...sizeOf(command),
      caption: ([undefined, "above", "below"] as const)[numberOf(command, "caption")],
      fits(shape) {
        const { x, y, width, height } = boxOf(shape, placement);
        return x >= 0 && y >= 0 && x + width <= area.width && y + height <= area.height;
      },
    },
    printer.model,
  );
}

function sizeOf(command: Command): BarSize {
  return { narrowDots: numberOf(command, "narrow bar"), heightDots: numberOf(command, "height") };
}
