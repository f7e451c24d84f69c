import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { Refusal } from "../base/refusal";
import { programLanguageOf } from "../messages/programs";
import { explained } from "./files";

/** Replaces each folder with the .sbpl files under it, and its programs if asked. Other endings belong to other languages too. */
export function findJobFiles(paths: readonly string[], { programs = false } = {}): string[] {
  const isWanted = (name: string): boolean =>
    /\.sbpl$/i.test(name) || (programs && programLanguageOf(name) !== undefined);
  return paths.flatMap((path) => {
    try {
      if (path === "-" || !statSync(path).isDirectory()) return [path];
      const found = filesUnder(path, isWanted);
      if (found.length === 0) throw new Refusal(`There is no .sbpl file${programs ? " or program" : ""} in ${path}.`);
      return found;
    } catch (error) {
      throw explained(error, `Cannot read ${path}`);
    }
  });
}

function filesUnder(folder: string, isWanted: (name: string) => boolean): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !name.startsWith(".") && name !== "node_modules")
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) return filesUnder(path, isWanted);
      // A package manager links folders that are named like programs, such as chart.js.
      const isLinkToFolder = entry.isSymbolicLink() && statSync(path, { throwIfNoEntry: false })?.isDirectory();
      return isWanted(entry.name) && !isLinkToFolder ? [path] : [];
    });
}
