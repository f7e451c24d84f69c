import { codePageCommand, kanjiCodeCommand } from "../../language/code-pages/selecting";
import { hollowsEveryShadow } from "../../language/commands/text/behaviour";
import { outlineFont, outlineText } from "../../language/commands/text/scalable-fonts";
import { argumentOf, type CommandOf } from "../../language/parser/command";
import { on, type Handler, type Printer } from "../printer/printer";
import { state } from "../printer/state";
import { kanjiCodeInForce } from "./kanji-codes";
import { placeText } from "./place-text";
import { outlineTextWithoutFont } from "./rules/font-not-chosen";
import { scalableFont, type ScalableStyle } from "./scalable-font";
import { OUTLINE, OUTLINE_KANJI } from "./stand-ins";
import { codePage, gapInForce, lineGap } from "./text-state";

type OutlineFont = CommandOf<typeof outlineFont>;

const chosenFont = state<OutlineFont | undefined>("job", () => undefined);

export const outlineTextHandlers: readonly Handler[] = [
  on(outlineFont, (command, printer) => printer.set(chosenFont, command)),
  on(outlineText, printOutlineText),
];

const DEFAULT_DOTS = 50;
const [SHADOWED, MIRRORED] = [5, 7];
const STYLES: Readonly<Record<number, Partial<ScalableStyle>>> = {
  1: { isHollow: true },
  2: { grey: 1 },
  3: { grey: 2 },
  4: { grey: 3 },
  5: { shadow: "grey" },
  6: { isHollow: true, shadow: "solid" },
  8: { isSlanted: true },
  9: { isHollow: true, shadow: "solid", isSlanted: true },
};

function printOutlineText(command: CommandOf<typeof outlineText>, printer: Printer): void {
  const chosen = printer.get(chosenFont);
  // A faulty `$` has an error of its own.
  if (!chosen && printer.neighbour(-1)?.spec !== outlineFont)
    printer.report(outlineTextWithoutFont(command, DEFAULT_DOTS));
  const letter = chosen?.values.font ?? "A";
  const style = Number(chosen?.values.style ?? 0);
  const isKanji = /[KL]/i.test(letter);
  placeText(printer, command, {
    fontName: "$=",
    font: scalableFont({
      ...STYLES[style],
      isHollow: STYLES[style]?.isHollow ?? (style === SHADOWED && hollowsEveryShadow(printer.model)),
      standIn: isKanji ? OUTLINE_KANJI : OUTLINE,
      width: sizeOf(chosen, "width"),
      height: sizeOf(chosen, "height"),
      isFixedPitch: letter === "B",
      holds: isKanji ? "any script" : "no more",
    }),
    gapDots: gapInForce(printer),
    lineGapDots: printer.get(lineGap),
    isVertical: /[kl]/.test(letter),
    isMirrored: style === MIRRORED,
    codePage: isKanji
      ? kanjiCodeInForce(printer, command, { isHex: /k/i.test(letter), hasHalfWidth: true })
      : printer.get(codePage),
    commandFor: isKanji ? kanjiCodeCommand : codePageCommand,
  });
}

/** The printer uses its default for a size out of range. */
function sizeOf(chosen: OutlineFont | undefined, name: "width" | "height"): number {
  const size = chosen && argumentOf(chosen, name);
  const isOutOfRange = chosen?.reading.faults.some((fault) => fault.kind === "out-of-range" && fault.argument === size);
  return (!isOutOfRange && size?.value) || DEFAULT_DOTS;
}
