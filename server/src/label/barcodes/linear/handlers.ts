import type { Bytes } from "../../../base/bytes";
import {
  captionedNarrowBars,
  fontCaptionNarrowBars,
  lacksAtRatio,
  takesElevenDigitsAsUpcA,
} from "../../../language/commands/barcodes/behaviour";
import * as linear from "../../../language/commands/barcodes/linear";
import * as ratios from "../../../language/commands/barcodes/ratio";
import { isTemplate, spanOf, type Command } from "../../../language/parser/command";
import { labelSizeInForce, printAreaInForce } from "../../printer/media";
import { boxOf } from "../../printer/placement";
import { placementInForce } from "../../printer/position";
import { on, type Handler, type Printer } from "../../printer/printer";
import { captionGlyph, takeCaption, type Caption } from "../../text/caption";
import { drawing } from "../field/place-barcode";
import type { Symbology } from "../field/symbology";
import { captionMisfit, digitsLeftOut, notAtThisRatio } from "../rules/barcode-set-up";
import type { BarSize } from "./bars";
import { code128 } from "./code128";
import { code93 } from "./code93";
import { addOn, ean13, ean8, upcA, upcE } from "./ean";
import type { RetailStyle } from "./ean-layout";
import { intelligentMail, japanPost, postnet } from "./postal";
import { atRatio, atRegisteredRatio, registerRatio, type BarsCommand, type LetteredCommand } from "./ratios";
import { sscc } from "./sscc";
import { msi } from "./two-width";

type Maker = (command: LetteredCommand, printer: Printer) => Symbology;
type Captioner = (command: LetteredCommand, printer: Printer) => Caption | undefined;

/** By symbology letter. No ratio affects these. */
const FIXED = {
  A: (command) => msi(sizeOf(command)),
  C: (command) => code93(sizeOf(command)),
  F: (command) => addOn(sizeOf(command)),
  G: (command, { model }) => code128(sizeOf(command), model),
  I: ssccOf,
} satisfies Record<string, (command: BarsCommand, printer: Printer) => Symbology>;

const RETAIL: Readonly<Record<string, (style: RetailStyle) => Symbology>> = { 3: ean13, 4: ean8, E: upcE, H: upcA };

const noCaption: Captioner = () => undefined;
const inNextFont: Captioner = (command, printer) =>
  command.values.symbology === "E" ? undefined : fontCaption(command, printer);

export const linearHandlers: readonly Handler[] = [
  drawing(ratios.barcode1To3, byLetter([1, 3], retail("none", noCaption))),
  drawing(ratios.barcode1To2, byLetter([1, 2], retail("guards", inNextFont))),
  drawing(ratios.barcode2To5, byLetter([2, 5], retail("guards", ownDigits))),
  drawing(
    ratios.captionedBarcode,
    retail("guards", (command, printer) => fontCaption(command, printer) ?? ownDigits(command, printer)),
  ),
  drawing(linear.upcA, retail("guards and outer characters", inNextFont)),
  drawing(linear.upcAWithDigits, retail("guards and outer characters", ownDigits)),
  drawing(linear.code93, FIXED.C),
  drawing(linear.addOn, FIXED.F),
  drawing(linear.code128, FIXED.G),
  drawing(linear.sscc, FIXED.I),
  drawing(linear.postnet, (_, { model }) => postnet(model)),
  drawing(linear.intelligentMail, (_, { model }) => intelligentMail(model)),
  drawing(linear.japanPost, (_, { model }) => japanPost(model)),
  on(ratios.barRatio, registerRatio),
  drawing(ratios.barcodeAtRatio, atRegisteredRatio),
];

function byLetter(ratio: readonly [narrow: number, wide: number], retailOf: Maker): Maker {
  return (command, printer) => {
    const letter = command.values.symbology;
    if (lacksAtRatio(printer.model).includes(command.spec!.code + letter))
      printer.report(notAtThisRatio(command, printer.model));
    if (letter in FIXED) return FIXED[letter as keyof typeof FIXED](command, printer);
    return letter in RETAIL ? retailOf(command, printer) : atRatio(ratio, command, printer);
  };
}

function retail(longBars: RetailStyle["longBars"], captionOf: Captioner): Maker {
  return (command, printer) =>
    (RETAIL[command.values.symbology] ?? ean13)({
      ...sizeOf(command),
      longBars,
      caption: captionOf(command, printer),
      takesElevenDigitsAsUpcA: takesElevenDigitsAsUpcA(printer.model),
    });
}

function fontCaption(command: BarsCommand, printer: Printer): Caption | undefined {
  const caption = takeCaption(printer);
  const [{ narrowDots }, widths] = [sizeOf(command), fontCaptionNarrowBars(printer.model)];
  if (caption && widths && !widths.includes(narrowDots) && !isTemplate(command))
    printer.report(captionMisfit(spanOf(command, "narrow bar"), narrowDots, widths, printer.model));
  return caption;
}

function ownDigits(command: BarsCommand, printer: Printer): Caption | undefined {
  const { narrowDots } = sizeOf(command);
  const widths = captionedNarrowBars(printer.model);
  if (!widths || widths.includes(narrowDots) || isTemplate(command)) {
    return { glyph: (character) => captionGlyph(character, narrowDots) };
  }
  printer.report(digitsLeftOut(spanOf(command, "narrow bar"), narrowDots, widths, printer.model));
  return undefined;
}

function ssccOf(command: Command<BarsCommand["values"] & { readonly caption?: Bytes }>, printer: Printer): Symbology {
  const placement = placementInForce(printer);
  const area = labelSizeInForce(printer) ?? printAreaInForce(printer);
  return sscc(
    {
      ...sizeOf(command),
      caption: ([undefined, "above", "below"] as const)[Number(command.values.caption)],
      fits(shape) {
        const { x, y, width, height } = boxOf(shape, placement);
        return x >= 0 && y >= 0 && x + width <= area.width && y + height <= area.height;
      },
    },
    printer.model,
  );
}

function sizeOf({ values }: BarsCommand): BarSize {
  return { narrowDots: values["narrow bar"], heightDots: values.height };
}
