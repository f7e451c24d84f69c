/** Rows of "0" and "1", top first. */
export type Rows = readonly string[];

export interface BdfGlyph {
  /** Cropped to the ink. */
  readonly rows: Rows;
  /** From the pen to the first column. */
  readonly left: number;
  /** How many of the rows lie above the baseline. */
  readonly ascent: number;
  readonly advance: number;
}

const GLYPH = /^ENCODING (\d+)\n.*\nDWIDTH (-?\d+).*\nBBX (\d+) (\d+) (-?\d+) (-?\d+)\nBITMAP\n([^]*?)^ENDCHAR/gm;

/** The glyphs of a font in the Bitmap Distribution Format, by code point. */
export function readBdf(text: string): Map<number, BdfGlyph> {
  const glyphs = new Map<number, BdfGlyph>();
  for (const match of text.replaceAll("\n\n", "\n").matchAll(GLYPH)) {
    const [codePoint = 0, advance = 0, width = 0, height = 0, left = 0, bottom = 0] = match.slice(1, 7).map(Number);
    const rows = (match[7]!.match(/\w+/g) ?? []).map((hex) => toBits(hex).slice(0, width));
    const [top, inkedRows] = trimmed(rows);
    const [margin, inkedColumns] = trimmed(transposed(inkedRows));
    glyphs.set(codePoint, {
      rows: transposed(inkedColumns),
      left: left + margin,
      ascent: height + bottom - top,
      advance,
    });
  }
  return glyphs;
}

/** Merges the most alike neighbours until there are at most `count` rows. */
export function squeezed(rows: Rows, count: number): Rows {
  if (rows.length <= count) return rows;
  const differences = rows.slice(1).map((row, y) => [...row].filter((bit, x) => bit !== rows[y]![x]).length);
  const at = differences.indexOf(Math.min(...differences));
  const merged = [...rows[at]!].map((bit, x) => (bit === "1" ? bit : rows[at + 1]?.[x])).join("");
  return squeezed(rows.toSpliced(at, 2, merged), count);
}

export function transposed(rows: Rows): Rows {
  return [...(rows[0] ?? "")].map((_, x) => rows.map((row) => row[x]).join(""));
}

export function toHex(row: string): string {
  const bytes = row.match(/.{1,8}/g)!.map((bits) => parseInt(bits.padEnd(8, "0"), 2));
  return Buffer.from(bytes).toString("hex");
}

function toBits(hex: string): string {
  return hex.replace(/./g, (digit) => parseInt(digit, 16).toString(2).padStart(4, "0"));
}

function trimmed(rows: Rows): [skipped: number, inked: Rows] {
  const isInked = (row: string): boolean => row.includes("1");
  const first = Math.max(0, rows.findIndex(isInked));
  return [first, rows.slice(first, rows.findLastIndex(isInked) + 1)];
}
