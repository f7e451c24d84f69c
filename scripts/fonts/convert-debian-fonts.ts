// Remakes fonts/*.json.gz. The build never runs it. docs/fonts.md lists the Debian packages that it needs.
import { execFileSync, spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import type { GlyphSet } from "../../server/src/label/text/glyphs/glyph-files";
import { readBdf, squeezed, toHex, transposed, type BdfGlyph, type Rows } from "./bdf";
import { readOutlines } from "./outlines";
import { ALPHABETS, charactersOf, japanese, span } from "./repertoire";

const FOLDER = "/usr/share/fonts";
const SANS = `${FOLDER}/truetype/liberation2/LiberationSans-Regular.ttf`;
const SANS_BOLD = `${FOLDER}/truetype/liberation2/LiberationSans-Bold.ttf`;
const MONO_BOLD = `${FOLDER}/truetype/dejavu/DejaVuSansMono-Bold.ttf`;
const OCR_A = `${FOLDER}/truetype/ocr-a/OCRA.ttf`;
const OCR_B = `${FOLDER}/opentype/ocr-b/OCRB.otf`;
const ASCII = span(0x20, 0x7e);

interface Cell {
  readonly width: number;
  readonly height: number;
  /** Rows above the baseline. */
  readonly ascent: number;
}

type Sizes = readonly Map<number, BdfGlyph>[];

function convertAll(): void {
  saveLatin("fixed", { width: 5, height: 9, ascent: 7 }, [bitmapFont("6x10")]);
  saveLatin("fixed", { width: 8, height: 15, ascent: 12 }, [bitmapFont("9x15B"), bitmapFont("9x15")]);
  saveLatin("fixed", { width: 13, height: 20, ascent: 16 }, withPlainZero(hinted(MONO_BOLD, 21, 21)));
  saveLatin("fixed", { width: 18, height: 30, ascent: 24 }, withPlainZero(hinted(MONO_BOLD, 30, 31)));
  saveLatin("fixed", { width: 28, height: 52, ascent: 41 }, withPlainZero(hinted(MONO_BOLD, 46, 54)));
  saveLatin("bold", { width: 17, height: 17, ascent: 13 }, hinted(SANS_BOLD, 15, 18));
  saveLatin("bold", { width: 24, height: 24, ascent: 19 }, hinted(SANS_BOLD, 21, 26));
  saveLatin("bold", { width: 48, height: 48, ascent: 38 }, hinted(SANS_BOLD, 42, 54));
  saveLatin("light", { width: 48, height: 48, ascent: 37 }, hinted(SANS, 48, 50));
  for (const [times, ocrAWidth] of [
    [1, 15],
    [1.5, 22],
    [3, 44],
  ] as const) {
    const scaled = (dots: number): number => Math.floor(dots * times);
    const cell = (width: number, height: number, ascent: number): Cell => ({
      width: scaled(width),
      height: scaled(height),
      ascent: scaled(ascent),
    });
    saveLatin("ocr-a", { ...cell(15, 22, 19), width: ocrAWidth }, hinted(OCR_A, scaled(27), scaled(25)), ASCII);
    saveLatin("ocr-b", cell(20, 24, 20), hinted(OCR_B, scaled(28), scaled(26)), ASCII);
  }
  save("ocr-b", readOutlines([OCR_B], ASCII));
  saveKanji(16);
  saveKanji(24);
}

function saveLatin(name: string, cell: Cell, sizes: Sizes, wanted: Iterable<number> = ALPHABETS): void {
  const glyphs: Record<number, string> = {};
  for (const codePoint of wanted) {
    const candidates = sizes.flatMap((size) => size.get(codePoint) ?? []);
    // Capitals touch the top of the cell, so one with an accent is taken from a shorter size.
    const isCapital = /\p{Lu}/u.test(String.fromCodePoint(codePoint));
    const fitting = candidates.find(({ ascent }) => ascent <= cell.ascent + 1) ?? candidates.at(-1);
    const glyph = isCapital ? fitting : candidates[0];
    if (glyph) glyphs[codePoint] = inCell(glyph, cell);
  }
  save(`${name}-${cell.width}x${cell.height}`, glyphs);
}

/** Japanese, and the national standards' everyday characters of Chinese and Korean. */
function saveKanji(size: number): void {
  const [full, half] = [bitmapFont(`f${size}`), bitmapFont(`h${size}`)];
  const wanted = [
    ...japanese(),
    ...charactersOf("gb2312", span(0xa1, 0xd7), 0xa1),
    ...charactersOf("big5", span(0xa4, 0xc5)),
    ...charactersOf("euc-kr", [0xa4, ...span(0xb0, 0xc8)], 0xa1),
  ];
  const glyphs: Record<number, string> = {};
  for (const codePoint of wanted) {
    const isHalfWidth = /[ -~¥‾｡-ﾟ]/.test(String.fromCodePoint(codePoint));
    const glyph = isHalfWidth ? half.get(codePoint) : (full.get(codePoint) ?? half.get(codePoint));
    const width = isHalfWidth ? size / 2 : size;
    if (!glyph) continue;
    const left = glyph.left + Math.floor((width - glyph.advance) / 2);
    glyphs[codePoint] = placed(glyph.rows, left, size - 2 - glyph.ascent, { width, height: size });
  }
  save(`kanji-${size}x${size}`, glyphs);
}

/** Centred, on the baseline, and squeezed where it would stick out. */
function inCell({ rows, ascent }: BdfGlyph, cell: Cell): string {
  const split = Math.max(0, ascent);
  const above = squeezed(rows.slice(0, split), cell.ascent);
  const below = squeezed(rows.slice(split), cell.height - cell.ascent);
  const columns = squeezed(transposed([...above, ...below]), cell.width);
  const top = Math.min(Math.max(0, cell.ascent - ascent), cell.height - above.length - below.length);
  return placed(transposed(columns), Math.floor((cell.width - columns.length) / 2), top, cell);
}

function placed(rows: Rows, left: number, top: number, { width, height }: Omit<Cell, "ascent">): string {
  const rowAt = (y: number): string => ("0".repeat(Math.max(0, left)) + (rows[y - top] ?? "")).padEnd(width, "0");
  return span(0, height - 1)
    .map((y) => toHex(rowAt(y).slice(0, width)))
    .join("");
}

/** The font marks its zero, and the printer does so only when told. A narrowed O stands in for it. */
function withPlainZero(sizes: Sizes): Sizes {
  const letter = sizes[0]!.get(0x4f)!;
  const columns = transposed(letter.rows);
  sizes[0]!.set(0x30, { ...letter, rows: transposed(squeezed(columns, Math.round(columns.length * 0.9))) });
  return sizes;
}

/** FreeType's hinted bitmaps for an em of this size, and then for ever shorter ones. */
function hinted(file: string, emWidth: number, emHeight: number): Sizes {
  return span(Math.floor(emHeight * 0.7), emHeight)
    .reverse()
    .map((height) => {
      const flags = ["-p", "72", "-rh", String(emWidth), "-rv", String(height), file];
      // otf2bdf exits with a failure status even when it has worked.
      const { stdout, error } = spawnSync("otf2bdf", flags, { encoding: "latin1", maxBuffer: Infinity });
      if (!stdout?.includes("ENDFONT")) throw new Error(`otf2bdf could not convert ${file}.`, { cause: error });
      return readBdf(stdout);
    });
}

function bitmapFont(name: string): Map<number, BdfGlyph> {
  const file = `${FOLDER}/X11/misc/${name}.pcf.gz`;
  return readBdf(execFileSync("pcf2bdf", [file], { encoding: "latin1", maxBuffer: Infinity }));
}

function save(face: string, glyphs: GlyphSet): void {
  writeFileSync(`fonts/${face}.json.gz`, gzipSync(JSON.stringify(glyphs), { level: 9 }));
}

convertAll();
