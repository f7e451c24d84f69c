import { Bitmap } from "../raster/bitmap";
import { partOn, type Shape } from "../shape";
import type { Font } from "./font";
import { paintGlyph } from "./glyphs/glyph-cache";

export interface Typesetting {
  readonly font: Font;
  /** Between characters. */
  readonly gapDots: number;
  /** Between lines. Without it, a CR does not start a line. */
  readonly lineGapDots?: number;
  /** How many CRs follow the text and start a line. The parser leaves those out of its command. */
  readonly feedsAfter?: number;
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

/** They steer the joining and the direction of letters, and take no room themselves. */
const UNSEEN = /[\u061c\u200b-\u200f\u202a-\u202e\u2066-\u2069]/g;

/** One line, with no letter that depends on its neighbours. */
const PLAIN = /^[ -~]*$/;

/**
 * Lines end at CR, and the first starts `indent` dots further on than the rest. The size comes from the glyphs' widths
 * alone, and only the glyphs that show are ever drawn.
 */
export function textShape(text: string, setting: Typesetting, indent = 0): TextShape {
  const { font, lineGapDots = 0, feedsAfter = 0, isVertical } = setting;
  const isPlain = PLAIN.test(text);
  const lines = isPlain ? [text] : text.split("\r").map((line) => (font.inContext?.(line) ?? line).replace(UNSEEN, ""));
  const feeds = lines.length - 1 + feedsAfter;
  const endsLine = feedsAfter > 0 || text.endsWith("\r");
  if (text.endsWith("\r")) lines.pop();
  const missing: string[] = [];
  let [length, columnWidth, pen] = [0, 0, 0];
  lines.forEach((line, index) => {
    const measured = measure(line, index === 0 ? indent : 0, setting, missing);
    length = Math.max(length, measured.length);
    columnWidth = Math.max(columnWidth, measured.widest);
    pen = measured.pen;
  });
  const step = (isVertical ? columnWidth : font.height) + lineGapDots;
  const depth = lines.length * step - lineGapDots;
  const shape: TextShape = {
    width: isVertical ? depth : length,
    height: isVertical ? length : depth,
    anchor: isVertical ? { x: depth - columnWidth, y: indent } : indent > 0 ? { x: indent, y: 0 } : undefined,
    text: isPlain ? text : text.replace(UNSEEN, "").replace(/\r$/, "").replaceAll("\r", "\n"),
    details: [
      ["Font", font.description],
      ["Glyphs", STAND_INS],
    ],
    widthError: isVertical ? 0 : Math.ceil(length * (font.widthError ?? 0)),
    flow: {
      pen: endsLine ? undefined : isVertical ? { x: 0, y: pen } : { x: pen, y: depth - font.height },
      feed: isVertical ? { x: -feeds * step, y: 0 } : { x: 0, y: feeds * step },
      indented: lines.length > 1 ? (by) => textShape(text, setting, Math.max(0, isVertical ? by.y : by.x)) : undefined,
    },
    missing,
    paint(canvas, x, y) {
      for (let index = 0; index < lines.length; index++) {
        const [line, start] = [lines[index]!, index === 0 ? indent : 0];
        if (isVertical)
          paintColumn(canvas, line, x + depth - columnWidth - index * step, y + start, columnWidth, setting);
        else paintRow(canvas, line, x + start, y + index * step, setting);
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

interface Measures {
  readonly length: number;
  readonly widest: number;
  /** Where another character would start. */
  readonly pen: number;
}

function measure(line: string, start: number, setting: Typesetting, missing: string[]): Measures {
  const { font, gapDots, isVertical } = setting;
  let pen = start + overhangOf(line, font);
  let length = 0;
  let widest = 0;
  for (let at = 0; at < line.length; at++) {
    const codePoint = line.codePointAt(at)!;
    if (codePoint > 0xffff) at++;
    const { advance, right, isMissing, joinsRight } = font.glyph(codePoint);
    if (isMissing && missing.length < MOST_MISSING) {
      const character = String.fromCodePoint(codePoint);
      if (!missing.includes(character)) missing.push(character);
    }
    if (advance === 0) continue;
    widest = Math.max(widest, advance);
    length = pen + (isVertical ? font.height : Math.max(advance, right));
    pen += (isVertical ? font.height : advance) + (joinsRight ? 0 : gapDots);
  }
  return { length, widest, pen };
}

/** A first letter that reaches left of its pen, as an italic j does, is moved into the field. */
function overhangOf(line: string, font: Font): number {
  return line === "" ? 0 : Math.max(0, -font.glyph(line.codePointAt(0)!).left);
}

function paintRow(canvas: Bitmap, line: string, x: number, y: number, { font, gapDots }: Typesetting): void {
  if (y >= canvas.height || y + font.height <= 0) return;
  let pen = x + overhangOf(line, font);
  let [marks, baseStart, baseEnd] = [0, pen, pen];
  for (let at = 0; at < line.length; at++) {
    const codePoint = line.codePointAt(at)!;
    if (codePoint > 0xffff) at++;
    const glyph = font.glyph(codePoint);
    if (glyph.advance === 0) {
      const left = glyph.isCentred ? (baseStart + baseEnd - (glyph.right - glyph.left)) >> 1 : baseEnd + glyph.left;
      if (++marks <= MOST_MARKS && left + glyph.right - glyph.left > 0) paintGlyph(canvas, glyph, left, y);
      continue;
    }
    if (pen + glyph.left >= canvas.width) return;
    if (pen + glyph.right > 0) paintGlyph(canvas, glyph, pen + glyph.left, y);
    marks = 0;
    baseStart = pen;
    baseEnd = pen + glyph.advance;
    pen = baseEnd + (glyph.joinsRight ? 0 : gapDots);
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
    if (pen + font.height > 0) paintGlyph(canvas, glyph, x + ((width - glyph.advance) >> 1) + glyph.left, pen);
    pen += font.height + gapDots;
  }
}
