import type { Bytes } from "../../base/bytes";
import { codePageCommand } from "../../language/code-pages/selecting";
import { hasLowerCaseOcr, hasProportionalXU, journalFont, smoothsText } from "../../language/commands/text/behaviour";
import * as fonts from "../../language/commands/text/bitmap-fonts";
import { journal } from "../../language/commands/text/layout";
import type { CommandSpec } from "../../language/grammar/command-spec";
import { forModel, type ByModel, type Model } from "../../language/models/model";
import { isTaken, type Command, type CommandOf } from "../../language/parser/command";
import { expansion } from "../printer/modifiers";
import { on, type Handler, type Printer } from "../printer/printer";
import { state } from "../printer/state";
import { bitmapFont, isOcr, type BitmapFace } from "./bitmap-font";
import type { Font } from "./font";
import { enlargement, type Enlargement } from "./glyphs/cells";
import { placeText } from "./place-text";
import { textContent, type TextStyle } from "./text-content";
import { codePage, gapInForce, isProportionalInForce, lineGap, slashesZero } from "./text-state";

const face = (family: BitmapFace["family"], width: number, height: number): BitmapFace => ({ family, width, height });

const OCR_A = { 203: face("ocr-a", 15, 22), 305: face("ocr-a", 22, 33), 609: face("ocr-a", 44, 66) };
export const OCR_B = { 203: face("ocr-b", 20, 24), 305: face("ocr-b", 30, 36), 609: face("ocr-b", 60, 72) };

type FontCommand = CommandSpec<{ readonly smoothing?: Bytes; readonly text: Bytes }>;

const FACES = new Map<FontCommand, ByModel<BitmapFace>>([
  [fonts.fontU, face("fixed", 5, 9)],
  [fonts.fontS, face("fixed", 8, 15)],
  [fonts.fontM, face("fixed", 13, 20)],
  [fonts.fontWB, face("fixed", 18, 30)],
  [fonts.fontWL, face("fixed", 28, 52)],
  [fonts.fontXU, face("fixed", 5, 9)],
  [fonts.fontXS, face("bold", 17, 17)],
  [fonts.fontXM, face("bold", 24, 24)],
  [fonts.fontXB, face("bold", 48, 48)],
  [fonts.fontXL, face("light", 48, 48)],
  [fonts.fontXW, face("bold", 48, 48)],
  [fonts.fontX20, face("fixed", 5, 9)],
  [fonts.fontX21, face("bold", 17, 17)],
  [fonts.fontX22, face("bold", 24, 24)],
  [fonts.fontX23, face("bold", 48, 48)],
  [fonts.fontX24, face("light", 48, 48)],
  [fonts.fontOA, ({ dpi }) => OCR_A[dpi]],
  [fonts.fontOB, ({ dpi }) => OCR_B[dpi]],
]);

const FONTS = [...FACES.keys()];

/** A font command that the barcode before it has drawn as its caption. */
export const takenAsCaption = state<Command | undefined>("job", () => undefined);

export const bitmapTextHandlers: readonly Handler[] = [
  ...FONTS.map((spec) =>
    on(spec, (command, printer) => {
      if (printer.get(takenAsCaption) !== command)
        placeText(printer, command, bitmapStyle(printer, spec, command.values.smoothing === "1"));
    }),
  ),
  on(journal, printJournal),
];

export function isBitmapText(command: Command | undefined): command is CommandOf<FontCommand> {
  return isTaken(command, ...FONTS);
}

export function bitmapStyle(printer: Printer, spec: CommandSpec, wantsSmoothing = false): TextStyle {
  const times = printer.get(expansion);
  return {
    fontName: spec.code,
    font: fontOf(printer, spec, enlargement(times, wantsSmoothing && smoothsText(printer.model))),
    gapDots: gapInForce(printer) * times.across,
    lineGapDots: printer.get(lineGap),
    codePage: printer.get(codePage),
    commandFor: codePageCommand,
  };
}

function fontOf(printer: Printer, spec: CommandSpec, { across, down, isSmoothed }: Enlargement): Font {
  const { model } = printer;
  const face = faceOf(spec, model)!;
  return bitmapFont(face, {
    across,
    down,
    isSmoothed,
    isProportional: canBeProportional(spec, model) && isProportionalInForce(printer),
    slashesZero: !isOcr(face) && printer.get(slashesZero),
    hasLowerCase: !isOcr(face) || hasLowerCaseOcr(model),
  });
}

export function canBeProportional(spec: CommandSpec, model: Model): boolean {
  const family = faceOf(spec, model)?.family;
  return spec === fonts.fontXU ? hasProportionalXU(model) : family === "bold" || family === "light";
}

function faceOf(spec: CommandSpec, model: Model): BitmapFace | undefined {
  return forModel(FACES.get(spec as FontCommand), model);
}

const JOURNAL = { times: 2, gapDots: 2, lineGapDots: 16, anchor: { x: -1, y: -1 } };

/** A journal starts at H2,V2, and takes nothing from `L`, `P` or `E`. */
function printJournal(command: CommandOf<typeof journal>, printer: Printer): void {
  const { times, gapDots, lineGapDots, anchor } = JOURNAL;
  const spec = journalFont(printer.model) === "S" ? fonts.fontS : fonts.fontXS;
  const style = {
    ...bitmapStyle(printer, spec),
    font: fontOf(printer, spec, { across: times, down: times, isSmoothed: false }),
    gapDots: gapDots * times,
    lineGapDots,
  };
  const content = textContent(printer, style);
  printer.place(command, {
    ...content,
    name: "Journal text",
    isAtCorner: true,
    compose(data, report) {
      const shape = content.compose(data, report);
      return shape && { ...shape, anchor };
    },
  });
}
