import { ESC } from "../../language/bytes";
import { outlineFont, outlineText } from "../../language/commands/text/scalable-fonts";
import { argumentOf, numberOf, textOf, type Command } from "../../language/parser/command";
import { on, type Handler, type Printer } from "../printer/printer";
import { state } from "../printer/state";
import { kanjiCodeCommand, kanjiCodeInForce } from "./kanji-codes";
import { placeText } from "./place-text";
import { scalableFont, type ScalableStyle } from "./scalable-font";
import { codePage, codePageCommand, gapInForce, lineGap } from "./text-state";

const chosenFont = state<Command | undefined>("job", () => undefined);

export const outlineTextHandlers: readonly Handler[] = [
  on(outlineFont, (command, printer) => printer.set(chosenFont, command)),
  on(outlineText, printOutlineText),
];

const DEFAULT_DOTS = 50;
const MIRRORED = 7;
const STYLES: Readonly<Record<number, Partial<ScalableStyle>>> = {
  1: { isHollow: true },
  2: { grey: 1 },
  3: { grey: 2 },
  4: { grey: 3 },
  5: { hasShadow: true },
  6: { isHollow: true, hasShadow: true },
  8: { isSlanted: true },
  9: { isHollow: true, hasShadow: true, isSlanted: true },
};

function printOutlineText(command: Command, printer: Printer): void {
  const chosen = printer.get(chosenFont);
  if (!chosen) reportNoFont(command, printer);
  const letter = chosen ? textOf(chosen, "font") : "A";
  const style = chosen ? numberOf(chosen, "style") : 0;
  const isKanji = /[KL]/i.test(letter);
  placeText(printer, command, {
    fontName: "$=",
    font: scalableFont({
      ...STYLES[style],
      family: isKanji ? "kanji" : "sans",
      width: sizeOf(chosen, "width"),
      height: sizeOf(chosen, "height"),
      isBold: !isKanji,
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
function sizeOf(chosen: Command | undefined, name: string): number {
  const size = chosen && argumentOf(chosen, name);
  const isOutOfRange = chosen?.reading.faults.some((fault) => fault.kind === "out-of-range" && fault.argument === size);
  return (!isOutOfRange && size?.value) || DEFAULT_DOTS;
}

function reportNoFont(command: Command, printer: Printer): void {
  // A faulty `$` has an error of its own.
  if (printer.neighbour(-1)?.spec === outlineFont) return;
  const body = "$A,050,050,0";
  printer.report({
    code: "font-not-chosen",
    at: command,
    message:
      "No $ in this job chooses the font for $=. " +
      `At best the text prints in the default, ${DEFAULT_DOTS} × ${DEFAULT_DOTS} dots.`,
    repair: { title: `Add ${body}`, edits: [{ at: { start: command.start, end: command.start }, bytes: ESC + body }] },
  });
}
