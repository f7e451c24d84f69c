import { readFileSync } from "node:fs";
import { parse, type Glyph } from "opentype.js";
import { UNITS_PER_EM, type GlyphSet } from "../../server/src/label/text/glyphs/glyph-files";

export interface OutlineOptions {
  readonly scale?: number;
  /** Coordinates are rounded to a multiple of this, which makes a large face much smaller. */
  readonly grid?: number;
}

/** The outlines of the wanted characters, each from the first file that has it. */
export function readOutlines(
  files: readonly string[],
  wanted: Iterable<number>,
  options: OutlineOptions = {},
): GlyphSet {
  const left = new Set(wanted);
  const glyphs: Record<number, string> = {};
  for (const file of files) {
    const font = parse(new Uint8Array(readFileSync(file)).buffer);
    const scale = ((options.scale ?? 1) * UNITS_PER_EM) / font.unitsPerEm;
    for (const codePoint of left) {
      const index = font.charToGlyphIndex(String.fromCodePoint(codePoint));
      if (!index) continue;
      glyphs[codePoint] = spell(font.glyphs.get(index), scale, options.grid ?? 1);
      left.delete(codePoint);
    }
  }
  return glyphs;
}

function spell({ advanceWidth = 0, path }: Glyph, scale: number, grid: number): string {
  const inUnits = (value: number): number => Math.round((value * scale) / grid) * grid;
  let spelt = String(Math.round(advanceWidth * scale));
  let pen = [0, 0];
  for (const step of path.commands) {
    if (step.type === "Z") continue;
    const controls =
      step.type === "C" ? [step.x1, step.y1, step.x2, step.y2] : step.type === "Q" ? [step.x1, step.y1] : [];
    const points = [...controls, step.x, step.y].map(inUnits);
    const moves = points.map((value, index) => value - pen[index % 2]!);
    if (step.type === "M" || moves.some((move) => move !== 0)) spelt += step.type.toLowerCase() + moves.join(" ");
    pen = points.slice(-2);
  }
  return spelt.replaceAll(" -", "-");
}
