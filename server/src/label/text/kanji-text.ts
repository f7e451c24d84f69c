import { fromHex, toBuffer } from "../../base/bytes";
import { kanjiCodeCommand } from "../../language/code-pages/selecting";
import { hasKanji } from "../../language/commands/text/behaviour";
import * as kanji from "../../language/commands/text/kanji";
import { KANJI_CELLS } from "../../language/commands/text/kanji-cells";
import { isTemplate, type CommandOf } from "../../language/parser/command";
import { customCharacters } from "../memory/stores";
import { expansion } from "../printer/modifiers";
import { on, type Handler, type Printer } from "../printer/printer";
import { Bitmap } from "../raster/bitmap";
import { bitmapShape, type Shape } from "../shape";
import { enlargement } from "./glyphs/cells";
import { kanjiCodeInForce } from "./kanji-codes";
import { kanjiFont } from "./kanji-font";
import { placeText } from "./place-text";
import { slotProblem } from "./rules/character-slot";
import { gapInForce, kanjiCode, lineGap } from "./text-state";

export const kanjiTextHandlers: readonly Handler[] = [
  ...Object.values(kanji)
    .filter((spec): spec is kanji.KanjiFont => spec.role === "field")
    .map((spec) => on(spec, printKanji)),
  on(kanji.storeCharacter, storeCharacter),
];

const MOST_TIMES_FOR_BOLD = 5;

function printKanji(command: CommandOf<kanji.KanjiFont>, printer: Printer): void {
  const { code } = command.spec!;
  const { size, hasHalfWidth } = KANJI_CELLS[code[1]!]!;
  const { mode } = command.values;
  const times = printer.get(expansion);
  const isVertical = code.startsWith("k");
  const isBold = "DEJK".includes(mode) && Math.max(times.across, times.down) <= MOST_TIMES_FOR_BOLD;
  // A placeholder is shown as it is written, which takes letters.
  const isOnlyCustom = !hasKanji(printer.model) && !isTemplate(command);
  const custom = storedAt(size, printer);
  placeText(printer, command, {
    fontName: code,
    font: kanjiFont({ ...enlargement(times, "CEIK".includes(mode)), size, isBold, isVertical, isOnlyCustom }, custom),
    gapDots: gapInForce(printer) * (isVertical ? times.down : times.across),
    lineGapDots: printer.get(lineGap),
    isVertical,
    commandFor: kanjiCodeCommand,
    codePage: kanjiCodeInForce(printer, command, { isHex: "HIJK".includes(mode), hasHalfWidth, custom }),
  });
}

function storeCharacter(command: CommandOf<typeof kanji.storeCharacter>, printer: Printer): void {
  const { values } = command;
  if (values.data === undefined) return;
  const { data } = values;
  const { size } = KANJI_CELLS[values.size]!;
  const isHex = values.format === "H";
  const code = isHex ? parseInt(values.code, 16) : values.code.charCodeAt(0);
  const misplaced = isTemplate(command) ? undefined : slotProblem(command, code, printer.get(kanjiCode));
  if (misplaced && hasKanji(printer.model)) printer.report(misplaced);
  const cell = new Bitmap(size, size);
  if (isTemplate(command)) cell.fill(0, 0, size, size);
  else cell.bits.set((isHex ? fromHex(data.replace(/\s/g, "")) : toBuffer(data)).subarray(0, cell.bits.length));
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
