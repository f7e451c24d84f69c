import { cgText, multilingualText, trueTypeText } from "../../language/commands/text/scalable-fonts";
import { argumentOf, numberOf, textOf, type Command } from "../../language/parser/command";
import { on, type Handler, type Printer } from "../printer/printer";
import { codePageNamed, guessedCodePage, UTF_16, UTF_8 } from "./code-pages";
import { placeText, type Reading } from "./place-text";
import { scalableFont, type ScalableStyle } from "./scalable-font";
import { codePageInForce, gapInForce, lineGap } from "./text-state";

export const scalableTextHandlers: readonly Handler[] = [
  on(cgText, printCgText),
  on(multilingualText, (command, printer) => printUnicodeText(command, printer, "sans")),
  on(trueTypeText, (command, printer) => {
    const isSerif = /^(?!.*sans).*(serif|sleek|times|roman)/i.test(textOf(command, "font file").slice(0, 99));
    printUnicodeText(command, printer, isSerif ? "serif" : "sans");
  }),
];

const SERIF_CG_FONTS = ["A", "P", "S", "t"];
const CONDENSED = { font: "G", widthFactor: 0.82 };
/** The character sets of the GT's `RD`, as `CE` would name them. */
const GT_CODE_PAGES: Readonly<Record<number, string>> = {
  1: "88591",
  2: "88592",
  3: "88599",
  4: "737",
  5: "855",
  6: "864",
  7: "874",
  8: "850",
};

function printCgText(command: Command, printer: Printer): void {
  const font = textOf(command, "font");
  const set = argumentOf(command, "character set");
  const page = set?.parameter.kind === "number" ? GT_CODE_PAGES[set.value] : undefined;
  const usual = codePageInForce(printer);
  const isUsual = /^0+$/.test(set?.text ?? "0") || usual.codePage === UTF_8;
  const reading = page
    ? { codePage: codePageNamed(page) }
    : isUsual
      ? usual
      : { codePage: guessedCodePage(usual.codePage) };
  const look = lookOf(command, printer);
  place(command, printer, reading, {
    ...look,
    family: SERIF_CG_FONTS.includes(font) ? "serif" : "sans",
    width: font === CONDENSED.font ? Math.ceil(look.width * CONDENSED.widthFactor) : look.width,
    holds: page === "874" ? "Thai" : page || isUsual ? "no more" : "any script",
  });
}

function printUnicodeText(command: Command, printer: Printer, family: ScalableStyle["family"]): void {
  const codePage = [UTF_8, UTF_16][numberOf(command, "encoding")] ?? guessedCodePage(codePageInForce(printer).codePage);
  place(command, printer, { codePage }, { ...lookOf(command, printer), family, holds: "any script" });
}

function place(command: Command, printer: Printer, { codePage, commandFor }: Reading, style: ScalableStyle): void {
  placeText(printer, command, {
    fontName: command.spec!.code,
    font: scalableFont(style),
    gapDots: gapInForce(printer),
    lineGapDots: printer.get(lineGap),
    codePage,
    commandFor,
  });
}

const MM_PER_POINT = 0.35;

function lookOf(command: Command, { model }: Printer): Pick<ScalableStyle, "width" | "height" | "isBold" | "isItalic"> {
  const dots = (name: string): number => {
    const given = argumentOf(command, name)
      ? numberOf(command, name)
      : numberOf(command, `${name} in points`) * MM_PER_POINT * model.dotsPerMm;
    return Math.max(1, Math.round(given));
  };
  const style = numberOf(command, "style");
  return { width: dots("width"), height: dots("height"), isBold: (style & 1) !== 0, isItalic: (style & 2) !== 0 };
}
