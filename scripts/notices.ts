import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, parse } from "node:path";
import type { Metafile } from "esbuild";

/** The package that holds the grammars has left out their makers' notices. */
const GRAMMAR_NOTICES = join(__dirname, "grammar-licenses");

/** Writes the licence notice of every library that the bundles hold. The fonts' notices lie beside the fonts. */
export function writeNotices(path: string, bundles: readonly Metafile[]): void {
  const inputs = bundles.flatMap((bundle) => Object.keys(bundle.inputs));
  const folders = new Set(inputs.flatMap((input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? []));
  const notices = new Set([...[...folders].map(noticeOf), ...readdirSync(GRAMMAR_NOTICES).map(grammarNotice)]);
  writeFileSync(path, [...notices].sort().join(`\n${"-".repeat(80)}\n\n`));
}

function grammarNotice(file: string): string {
  return `${parse(file).name} (MIT)\n\n${readFileSync(join(GRAMMAR_NOTICES, file), "utf8").trim()}\n`;
}

function noticeOf(folder: string): string {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8")) as Record<
    string,
    string
  >;
  const texts = readdirSync(folder)
    .filter((file) => /^(?:licen[cs]e|copying|notice)/i.test(file))
    .map((file) => readFileSync(join(folder, file), "utf8").trim());
  return [`${name} ${version} (${license})`, ...texts].join("\n\n") + "\n";
}
