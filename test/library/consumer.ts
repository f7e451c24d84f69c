import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { scratchPath } from "../support/cli";

/** Writes a file in a user's project that has the package installed, and gives its path. */
export function inProject(name, code) {
  const folder = scratchPath("-project");
  mkdirSync(join(folder, "node_modules"), { recursive: true });
  symlinkSync(resolve("."), join(folder, "node_modules/sbpl"), "junction");
  writeFileSync(join(folder, name), code);
  return join(folder, name);
}
