import { readdirSync } from "node:fs";
import type { GlyphSet } from "../../server/src/label/text/glyphs/glyph-files";
import { readOutlines } from "./outlines";
import { ALPHABETS, ARABIC, HEBREW, japanese, span } from "./repertoire";

const FAMILIES = { sans: "arimo", serif: "tinos" };
const STYLES = { "": "400-normal", "-bold": "700-normal", "-italic": "400-italic", "-bold-italic": "700-italic" };

/** Thai stacks two marks over a letter and Arabic reaches far below it, so both must shrink to fit a Latin line. */
const TALL_SCRIPT_SCALE = 0.85;

/** The scalable faces, which come from npm. */
export function* packagedFaces(): Iterable<[string, GlyphSet]> {
  for (const [name, family] of Object.entries(FAMILIES)) {
    for (const [suffix, style] of Object.entries(STYLES)) {
      yield [name + suffix, readOutlines(subsetsOf(family, style), [...ALPHABETS, ...HEBREW])];
    }
  }
  for (const suffix of ["", "-bold"] as const) {
    const files = subsetsOf("noto-sans-thai", STYLES[suffix]);
    yield [`thai${suffix}`, readOutlines(files, span(0xe01, 0xe5b), { scale: TALL_SCRIPT_SCALE })];
    const arabicFiles = subsetsOf("noto-sans-arabic", STYLES[suffix]);
    yield [`arabic${suffix}`, readOutlines(arabicFiles, ARABIC, { scale: TALL_SCRIPT_SCALE, grid: 2 })];
  }
  yield ["kanji", readOutlines(subsetsOf("biz-udgothic", STYLES[""]), japanese(), { grid: 4 })];
}

function subsetsOf(family: string, style: string): string[] {
  const folder = `node_modules/@fontsource/${family}/files`;
  const names = readdirSync(folder).filter((name) => name.endsWith(`-${style}.woff`));
  return names.sort().map((name) => `${folder}/${name}`);
}
