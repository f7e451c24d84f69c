import { createHash } from "node:crypto";
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { pageOf, type GlyphPage, type GlyphSet } from "../../server/src/label/text/glyphs/glyph-files";

const CONVERTED = "fonts";
const PACKAGES = ["arimo", "tinos", "biz-udgothic", "noto-sans-thai", "noto-sans-arabic"];

/** Writes every face in pages, with the fonts' notices. It does nothing if none of its inputs has changed. */
export async function buildFonts(folder: string): Promise<void> {
  const [stampFile, stamp] = [join(folder, ".inputs"), digestOfInputs()];
  if (existsSync(stampFile) && readFileSync(stampFile, "utf8") === stamp) return;
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });

  const { packagedFaces } = await import("./packaged-faces");
  for (const [face, glyphs] of [...convertedFaces(), ...packagedFaces()]) writePages(folder, face, glyphs);
  cpSync(join(CONVERTED, "licenses"), join(folder, "licenses"), { recursive: true });
  writeFileSync(stampFile, stamp);
}

function digestOfInputs(): string {
  const inputs = [
    ...[CONVERTED, join(CONVERTED, "licenses"), "scripts/fonts"].flatMap(filesIn),
    "server/src/label/text/glyphs/glyph-files.ts",
    ...PACKAGES.map((name) => `node_modules/@fontsource/${name}/package.json`),
  ];
  return inputs.reduce((hash, file) => hash.update(readFileSync(file)), createHash("sha256")).digest("hex");
}

function filesIn(folder: string): string[] {
  const entries = readdirSync(folder, { withFileTypes: true });
  return entries.filter((entry) => entry.isFile()).map(({ name }) => join(folder, name));
}

function* convertedFaces(): Iterable<[string, GlyphSet]> {
  for (const name of readdirSync(CONVERTED).filter((each) => each.endsWith(".json.gz"))) {
    const glyphs = JSON.parse(gunzipSync(readFileSync(join(CONVERTED, name))).toString()) as GlyphSet;
    yield [name.replace(".json.gz", ""), glyphs];
  }
}

function writePages(folder: string, face: string, glyphs: GlyphSet): void {
  const pages = new Map<number, Record<string, string>>([[0, {}]]);
  for (const [codePoint, glyph] of Object.entries(glyphs)) {
    const number = pageOf(Number(codePoint));
    (pages.get(number) ?? pages.set(number, {}).get(number)!)[codePoint] = glyph;
  }
  for (const [number, own] of pages) {
    const page: GlyphPage = { glyphs: own, pages: number === 0 ? [...pages.keys()] : undefined };
    writeFileSync(join(folder, `${face}.${number}.json`), JSON.stringify(page));
  }
}
