import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";

/** Holds VS Code 1.100, the oldest that the extension supports. */
const VERSION = "4.100.3";
const VSCODE = "node_modules/code-server/lib/vscode";

/** Where editors are kept, outside the project, so that every clone shares them. */
export const CACHE = join(process.env.XDG_CACHE_HOME ?? process.env.LOCALAPPDATA ?? join(homedir(), ".cache"), "sbpl");

/** Installs VS Code's browser build from npm, once, and gives the script that starts it. */
export function installBrowserBuild(): string {
  const folder = join(CACHE, `code-server-${VERSION}`);
  if (!existsSync(folder)) installInto(folder);
  return join(folder, VSCODE, "out/server-main.js");
}

/** The folder appears whole or not at all, so an interrupted or a parallel run leaves nothing broken. */
function installInto(folder: string): void {
  console.log(`Installing VS Code's browser build into ${folder}`);
  mkdirSync(CACHE, { recursive: true });
  const draft = mkdtempSync(`${folder}-`);
  try {
    writeFileSync(join(draft, "package.json"), JSON.stringify({ dependencies: { "code-server": VERSION } }));
    for (const part of [".", VSCODE, `${VSCODE}/extensions`]) npmInstall(join(draft, part));
    symlinkSync(join(folder, VSCODE, "node_modules"), join(draft, VSCODE, "node_modules.asar"), "junction");
    if (!existsSync(folder)) renameSync(draft, folder);
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
}

function npmInstall(folder: string): void {
  const npm = process.env.npm_execpath;
  if (!npm) throw new Error("Run this through an npm script, such as `npm start`.");
  const flags = ["--ignore-scripts", "--omit=dev", "--no-audit", "--no-fund", "--loglevel=error"];
  execFileSync(process.execPath, [npm, "install", "--prefix", folder, ...flags], { cwd: folder, stdio: "inherit" });
}
