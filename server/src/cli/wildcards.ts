// Windows' shells expand no wildcards, and no shell expands a quoted one.
import { existsSync, realpathSync } from "node:fs";
import { join, normalize } from "node:path";
import type { Command as Program } from "commander";
import { Refusal } from "../base/refusal";

const WILDCARD = /[*?[{]/;

/** Replaces each pattern among a command's arguments, which all name files, with what it matches. */
export async function expandWildcards(command: Program): Promise<void> {
  for (const [index, { variadic }] of command.registeredArguments.entries()) {
    const paths: string[] = [];
    for (const given of [command.processedArgs[index] as string | string[]].flat()) {
      const isPattern = WILDCARD.test(given) && !existsSync(given);
      const found = isPattern ? await matchesOf(given, variadic) : [given];
      if (found.length === 0) throw new Refusal(`No file matches ${given}.`);
      if (found.length > 1 && !variadic) {
        throw new Refusal(`${found.length} files match ${given}, and \`sbpl ${command.name()}\` takes one.`);
      }
      for (const path of found) paths.push(path);
    }
    command.processedArgs[index] = variadic ? paths : paths[0];
  }
}

async function matchesOf(given: string, takesFolders: boolean): Promise<string[]> {
  const { folder, pattern } = splitAtFolder(given.replaceAll("\\", "/"));
  const isDeep = pattern.includes("**");
  const { glob } = await import("tinyglobby");
  // These have a meaning to the library, but are common in names, as in "label (2).prn".
  const found = await glob(pattern.replace(/[()|+@]|(?<!\[)!/g, "\\$&"), {
    cwd: folder,
    expandDirectories: false,
    onlyFiles: isDeep || !takesFolders,
    caseSensitiveMatch: process.platform !== "win32",
    ignore: isDeep && !pattern.includes("node_modules") ? ["**/node_modules/**"] : [],
  });
  // A file that is named "-" is not standard input.
  const paths = found.sort().map((name) => join(folder, name).replace(/^-$/, "./-"));
  return withoutRepeats(paths);
}

/** A link may lead back to a folder that was already searched. A file keeps its shortest name. */
function withoutRepeats(paths: readonly string[]): string[] {
  const longestFirst = paths.toSorted((a, b) => b.length - a.length);
  const kept = new Set(new Map(longestFirst.map((path) => [realpathSync(path), path])).values());
  return paths.filter((path) => kept.has(path));
}

/** The folders that the pattern starts with are no part of it if they exist, whatever their names hold. */
function splitAtFolder(given: string): { folder: string; pattern: string } {
  const cuts = [...given.matchAll(/\/(?=[^/])/g)].map(({ index }) => index + 1);
  const cut = cuts.findLast((end) => existsSync(given.slice(0, end))) ?? 0;
  return { folder: normalize(given.slice(0, cut)), pattern: given.slice(cut) };
}
