import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { Refusal } from "../language/refusal";
import { explained } from "./files";

/** Replaces each folder with the .sbpl files under it. Other endings belong to other languages too. */
export function findJobFiles(paths: readonly string[]): string[] {
  return paths.flatMap((path) => {
    try {
      if (path === "-" || !statSync(path).isDirectory()) return [path];
      const found = filesUnder(path);
      if (found.length === 0) throw new Refusal(`There is no .sbpl file in ${path}.`);
      return found;
    } catch (error) {
      throw explained(error, `Cannot read ${path}`);
    }
  });
}

function filesUnder(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !name.startsWith(".") && name !== "node_modules")
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      return entry.isDirectory() ? filesUnder(path) : /\.sbpl$/i.test(entry.name) ? [path] : [];
    });
}
