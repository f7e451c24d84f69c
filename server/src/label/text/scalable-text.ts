import { cgText, multilingualText, trueTypeText } from "../../language/commands/text/scalable-fonts";
import type { Model } from "../../language/models/model";
import { argumentOf, numberOf, textOf, type Command, type Reading } from "../../language/parser/command";
import { on, type Handler, type Printer } from "../printer/printer";
import { codePageNamed, guessedCodePage, UTF_16, UTF_8, type CodePage } from "./code-pages";
import type { Font } from "./font";
import { placeText } from "./place-text";
import { scalableFont, type ScalableStyle } from "./scalable-font";
import { codePage, codePageCommand, gapInForce, lineGap } from "./text-state";

export const scalableTextHandlers: readonly Handler[] = [cgText, multilingualText, trueTypeText].map((spec) =>
  on(spec, printScalableText),
);

/** What a command's own parameters say. */
interface Choice {
  readonly font: Font;
  /** "in force" is the one that `CE` chose. */
  readonly codePage: CodePage | "in force" | "unknown";
}

const choices = new WeakMap<Reading, Choice>();

function printScalableText(command: Command, printer: Printer): void {
  let choice = choices.get(command.reading);
  if (!choice) choices.set(command.reading, (choice = choiceOf(command, printer.model)));
  const own = choice.codePage;
  placeText(printer, command, {
    fontName: command.spec!.code,
    font: choice.font,
    gapDots: gapInForce(printer),
    lineGapDots: printer.get(lineGap),
    codePage:
      own === "in force" ? printer.get(codePage) : own === "unknown" ? guessedCodePage(printer.get(codePage)) : own,
    commandFor: own === "in force" ? codePageCommand : undefined,
  });
}

const SERIF_CG_FONTS = ["A", "P", "S", "t"];
const SERIF_FILE = /^(?!.*sans).{0,99}(serif|sleek|times|roman)/i;
const CONDENSED = { font: "G", widthFactor: 0.82 };
/** The character sets of the GT's `RD` from 01 on, as `CE` would name them. */
const GT_CODE_PAGES = ["88591", "88592", "88599", "737", "855", "864", "874", "850"];
const THAI = "874";

function choiceOf(command: Command, model: Model): Choice {
  if (command.spec !== cgText) {
    const family = SERIF_FILE.test(textOf(command, "font file")) ? "serif" : "sans";
    const codePage = [UTF_8, UTF_16][numberOf(command, "encoding")] ?? "unknown";
    return { font: fontOf(command, model, family, "any script"), codePage };
  }
  const family = SERIF_CG_FONTS.includes(textOf(command, "font")) ? "serif" : "sans";
  const set = textOf(command, "character set", "0");
  const page = set.length === 2 ? GT_CODE_PAGES[Number(set) - 1] : undefined;
  const codePage = page ? codePageNamed(page) : /^0+$/.test(set) ? "in force" : "unknown";
  const holds = page === THAI ? "Thai" : codePage === "unknown" ? "any script" : "no more";
  return { font: fontOf(command, model, family, holds), codePage };
}

function fontOf(command: Command, model: Model, family: ScalableStyle["family"], holds: ScalableStyle["holds"]): Font {
  const style = numberOf(command, "style");
  const narrowing = textOf(command, "font") === CONDENSED.font ? CONDENSED.widthFactor : 1;
  return scalableFont({
    family,
    width: Math.ceil(narrowing * sizeInDots(command, "width", model)),
    height: sizeInDots(command, "height", model),
    isBold: (style & 1) !== 0,
    isItalic: (style & 2) !== 0,
    holds,
  });
}

const MM_PER_POINT = 0.35;

function sizeInDots(command: Command, name: string, { dotsPerMm }: Model): number {
  const isInDots = argumentOf(command, name) !== undefined;
  const dots = isInDots ? numberOf(command, name) : numberOf(command, `${name} in points`) * MM_PER_POINT * dotsPerMm;
  return Math.max(1, Math.round(dots));
}
