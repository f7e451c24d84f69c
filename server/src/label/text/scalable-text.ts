import { codePageNamed, guessedCodePage, UTF_16, UTF_8, type CodePage } from "../../language/code-pages/code-pages";
import { codePageCommand } from "../../language/code-pages/selecting";
import { cgCodePage } from "../../language/commands/text/behaviour";
import { cgText, multilingualText, trueTypeText } from "../../language/commands/text/scalable-fonts";
import type { Model } from "../../language/models/model";
import { isTaken, isTemplate, type CommandOf } from "../../language/parser/command";
import { Memo } from "../../language/parser/memo";
import { on, type Handler, type Printer } from "../printer/printer";
import type { Font } from "./font";
import { placeText } from "./place-text";
import { scalableFont, type ScalableStyle } from "./scalable-font";
import * as standIns from "./stand-ins";
import { codePage, gapInForce, lineGap } from "./text-state";

type ScalableText = CommandOf<typeof cgText> | CommandOf<typeof multilingualText> | CommandOf<typeof trueTypeText>;

export const scalableTextHandlers: readonly Handler[] = [
  on(cgText, printScalableText),
  on(multilingualText, printScalableText),
  on(trueTypeText, printScalableText),
];

/** What a command's own parameters say. */
interface Choice {
  readonly standIn: standIns.StandIn;
  readonly font: Font;
  /** "in force" is the one that `CE` chose. */
  readonly codePage: CodePage | "in force" | "unknown";
}

const choices = new Memo<Choice>();

function printScalableText(command: ScalableText, printer: Printer): void {
  const choice = choices.get(command.reading) ?? choices.set(command.reading, choiceOf(command, printer.model));
  const own = choice.codePage;
  placeText(printer, command, {
    fontName: command.spec!.code,
    font: choice.font,
    gapDots: Math.max(0, gapInForce(printer) - (choice.standIn.includedGapDots ?? 0)),
    lineGapDots: printer.get(lineGap),
    codePage:
      own === "in force" ? printer.get(codePage) : own === "unknown" ? guessedCodePage(printer.get(codePage)) : own,
    commandFor: own === "in force" ? codePageCommand : undefined,
  });
}

const CG_STAND_INS: Readonly<Record<string, standIns.StandIn>> = {
  A: standIns.CG_SERIF,
  B: standIns.CG_SANS,
  G: standIns.CG_CONDENSED,
  P: standIns.CG_SERIF,
  S: standIns.CG_SERIF,
  t: standIns.CG_SERIF,
};
const SERIF_FILE = /^(?!.*sans).{0,99}(serif|sleek|times|roman)/i;
/** The character sets of the GT's `RD` from 01 on, as `CE` would name them. */
const GT_CODE_PAGES = ["88591", "88592", "88599", "737", "855", "864", "874", "850"];
const SCRIPTS: Readonly<Record<string, ScalableStyle["holds"]>> = { 864: "Arabic", 874: "Thai" };

function choiceOf(command: ScalableText, model: Model): Choice {
  if (!isTaken(command, cgText)) {
    const standIn = standInFor(isTaken(command, trueTypeText) ? command.values["font file"] : "");
    // A placeholder is shown as it is written, which pairs of bytes cannot spell.
    const codePage = (isTemplate(command) ? [UTF_8] : [UTF_8, UTF_16])[command.values.encoding] ?? "unknown";
    return { standIn, font: fontOf(command.values, model, standIn, "any script"), codePage };
  }
  const { font, "character set": set } = command.values;
  const standIn = CG_STAND_INS[font] ?? standIns.CG_OTHER_SANS;
  const page = typeof set === "number" ? GT_CODE_PAGES[set - 1] : cgCodePage(model);
  const codePage = page ? codePageNamed(page) : set === 0 || set === "0" ? "in force" : "unknown";
  const holds = SCRIPTS[page ?? ""] ?? (codePage === "unknown" ? "any script" : "no more");
  return { standIn, font: fontOf(command.values, model, standIn, holds), codePage };
}

function standInFor(file: string): standIns.StandIn {
  if (/^SATO0\b/i.test(file)) return standIns.SATO_0;
  return SERIF_FILE.test(file) ? standIns.UNICODE_SERIF : standIns.UNICODE_SANS;
}

function fontOf(
  values: ScalableText["values"],
  model: Model,
  standIn: standIns.StandIn,
  holds: ScalableStyle["holds"],
): Font {
  const style = Number(values.style ?? 0);
  return scalableFont({
    standIn,
    width: sizeInDots(values.width, values["width in points"], model),
    height: sizeInDots(values.height, values["height in points"], model),
    isBold: (style & 1) !== 0,
    isItalic: (style & 2) !== 0,
    holds,
  });
}

const MM_PER_POINT = 0.35;

function sizeInDots(dots: number | undefined, points = 0, { dotsPerMm }: Model): number {
  return Math.max(1, Math.round(dots ?? points * MM_PER_POINT * dotsPerMm));
}
