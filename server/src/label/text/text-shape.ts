import { Bitmap } from "../raster/bitmap";
import { partOn, type Shape } from "../shape";
import type { Font } from "./font";
import { dotsOf } from "./glyphs/glyph-cache";

export interface Typesetting {
  readonly font: Font;
  /** Between characters. */
  readonly gapDots: number;
  /** Between lines. Without it, a CR does not start a line. */
  readonly lineGapDots?: number;
  /** Characters run down the label, and lines from right to left. */
  readonly isVertical?: boolean;
  /** The whole field is flipped left to right. */
  readonly isMirrored?: boolean;
}

export interface TextShape extends Shape {
  /** The first few characters that the font lacks. Each is drawn as a box. */
  readonly missing: readonly string[];
}

const STAND_INS = "Shapes and proportional widths are stand-ins. Positions and cells follow the manuals.";
const MOST_MISSING = 8;
/** No script stacks more marks on one letter. */
const MOST_MARKS = 3;

/** Lines end at CR. The size comes from the glyphs' widths alone, and only the glyphs that show are ever drawn. */
export function textShape(text: string, setting: Typesetting): TextShape {
  const { font, lineGapDots = 0, isVertical } = setting;
  const lines = (font.inContext?.(text) ?? text).split("\r");
  if (lines.length > 1 && lines.at(-1) === "") lines.pop();
  const missing: string[] = [];
  let length = 0;
  let columnWidth = 0;
  for (const line of lines) {
    const measured = measure(line, setting, missing);
    length = Math.max(length, measured.length);
    columnWidth = Math.max(columnWidth, measured.widest);
  }
  const step = (isVertical ? columnWidth : font.height) + lineGapDots;
  const depth = lines.length * step - lineGapDots;
  const shape: TextShape = {
    width: isVertical ? depth : length,
    height: isVertical ? length : depth,
    anchor: isVertical ? { x: depth - columnWidth, y: 0 } : undefined,
    text: lines.length === 1 && !text.endsWith("\r") ? text : text.replace(/\r$/, "").replaceAll("\r", "\n"),
    details: [
      ["Font", font.description],
      ["Glyphs", STAND_INS],
    ],
    missing,
    paint(canvas, x, y) {
      for (let index = 0; index < lines.length; index++) {
        const line = lines[index]!;
        if (isVertical) paintColumn(canvas, line, x + depth - columnWidth - index * step, y, columnWidth, setting);
        else paintRow(canvas, line, x, y + index * step, setting);
      }
    },
  };
  return setting.isMirrored ? { ...shape, paint: (canvas, x, y) => paintMirrored(canvas, shape, x, y) } : shape;
}

function paintMirrored(canvas: Bitmap, { width, height, paint }: Shape, x: number, y: number): void {
  const seen = partOn(canvas, { x, y, width, height });
  if (!seen) return;
  const part = new Bitmap(seen.width, seen.height);
  paint(part, seen.x + seen.width - x - width, y - seen.y);
  canvas.draw(part.mirrored(), seen.x, seen.y);
}

function measure(line: string, setting: Typesetting, missing: string[]): { length: number; widest: number } {
  const { font, gapDots, isVertical } = setting;
  let pen = indentOf(line, font);
  let length = 0;
  let widest = 0;
  for (let at = 0; at < line.length; at++) {
    const codePoint = line.codePointAt(at)!;
    if (codePoint > 0xffff) at++;
    const { advance, right, isMissing } = font.glyph(codePoint);
    if (isMissing && missing.length < MOST_MISSING) {
      const character = String.fromCodePoint(codePoint);
      if (!missing.includes(character)) missing.push(character);
    }
    if (advance === 0) continue;
    widest = Math.max(widest, advance);
    length = pen + (isVertical ? font.height : Math.max(advance, right));
    pen += (isVertical ? font.height : advance) + gapDots;
  }
  return { length, widest };
}

/** A first letter that reaches left of its pen, as an italic j does, is moved into the field. */
function indentOf(line: string, font: Font): number {
  return line === "" ? 0 : Math.max(0, -font.glyph(line.codePointAt(0)!).left);
}

function paintRow(canvas: Bitmap, line: string, x: number, y: number, { font, gapDots }: Typesetting): void {
  if (y >= canvas.height || y + font.height <= 0) return;
  let pen = x + indentOf(line, font);
  let marks = 0;
  for (let at = 0; at < line.length; at++) {
    const codePoint = line.codePointAt(at)!;
    if (codePoint > 0xffff) at++;
    const glyph = font.glyph(codePoint);
    const isMark = glyph.advance === 0;
    const from = isMark && at > 0 ? pen - gapDots : pen;
    if (!isMark && from + glyph.left >= canvas.width) return;
    marks = isMark ? marks + 1 : 0;
    if (from + glyph.right > 0 && marks <= MOST_MARKS) canvas.draw(dotsOf(glyph), from + glyph.left, y);
    if (!isMark) pen += glyph.advance + gapDots;
  }
}

function paintColumn(canvas: Bitmap, line: string, x: number, y: number, width: number, setting: Typesetting): void {
  if (x >= canvas.width || x + width <= 0) return;
  const { font, gapDots } = setting;
  let pen = y;
  for (const character of line) {
    if (pen >= canvas.height) return;
    const glyph = font.glyph(character.codePointAt(0)!);
    if (glyph.advance === 0) continue;
    if (pen + font.height > 0) canvas.draw(dotsOf(glyph), x + ((width - glyph.advance) >> 1) + glyph.left, pen);
    pen += font.height + gapDots;
  }
}
