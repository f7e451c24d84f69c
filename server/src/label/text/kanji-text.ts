import { toBuffer, withoutLineBreaks } from "../../language/bytes";
import * as kanji from "../../language/commands/text/kanji";
import { KANJI_CELLS } from "../../language/commands/text/kanji-cells";
import { argumentOf, isTemplate, textOf, type Command } from "../../language/parser/command";
import { customCharacters } from "../memory/stores";
import { expansion } from "../printer/modifiers";
import { on, type Handler, type Printer } from "../printer/printer";
import { Bitmap } from "../raster/bitmap";
import { bitmapShape, type Shape } from "../shape";
import { enlargement } from "./glyphs/cells";
import { kanjiCodeCommand, kanjiCodeInForce } from "./kanji-codes";
import { kanjiFont } from "./kanji-font";
import { placeText } from "./place-text";
import { gapInForce, lineGap } from "./text-state";

export const kanjiTextHandlers: readonly Handler[] = [
  ...Object.values(kanji)
    .filter(({ role }) => role === "field")
    .map((spec) => on(spec, printKanji)),
  on(kanji.storeCharacter, storeCharacter),
];

const MOST_TIMES_FOR_BOLD = 5;

function printKanji(command: Command, printer: Printer): void {
  const { code } = command.spec!;
  const { size, hasHalfWidth } = KANJI_CELLS[code[1]!]!;
  const mode = textOf(command, "mode");
  const times = printer.get(expansion);
  const isVertical = code.startsWith("k");
  const isBold = "DEJK".includes(mode) && Math.max(times.across, times.down) <= MOST_TIMES_FOR_BOLD;
  const custom = storedAt(size, printer);
  placeText(printer, command, {
    fontName: code,
    font: kanjiFont({ ...enlargement(times, "CEIK".includes(mode)), size, isBold, isVertical }, custom),
    gapDots: gapInForce(printer) * (isVertical ? times.down : times.across),
    lineGapDots: printer.get(lineGap),
    isVertical,
    commandFor: kanjiCodeCommand,
    codePage: kanjiCodeInForce(printer, command, { isHex: "HIJK".includes(mode), hasHalfWidth, custom }),
  });
}

function storeCharacter(command: Command, printer: Printer): void {
  const data = argumentOf(command, "data")?.text;
  if (data === undefined) return;
  const { size } = KANJI_CELLS[textOf(command, "size")]!;
  const isHex = textOf(command, "format") === "H";
  const code = isHex ? parseInt(textOf(command, "code"), 16) : textOf(command, "code").charCodeAt(0);
  const cell = new Bitmap(size, size);
  if (isTemplate(command)) cell.fill(0, 0, size, size);
  else (isHex ? Buffer.from(withoutLineBreaks(data), "hex") : toBuffer(data)).copy(cell.bits);
  printer.get(customCharacters).set(`${size} ${code}`, bitmapShape(cell));
}

/** By code. It is a copy, since a field keeps its characters when a later `T` replaces them. */
function storedAt(size: number, printer: Printer): ReadonlyMap<number, Shape> | undefined {
  const stored = new Map<number, Shape>();
  for (const [key, shape] of printer.get(customCharacters)) {
    if (shape.width === size) stored.set(Number(key.slice(`${size} `.length)), shape);
  }
  return stored.size > 0 ? stored : undefined;
}
