#!/usr/bin/env node
// Starts dist/cli.js with the code that V8 compiled for it last time, which is a third of a short run. Node 20 has no
// such cache of its own.
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { Script } from "node:vm";

/** From the build. V8 tells one source from another by its length alone. */
declare const BUNDLE_HASH: string;

const MOST_FILES = 32;

const filename = join(__dirname, "cli.js");
const cacheFile = cacheFileFor(process.argv[2] ?? "");
const cachedData = cacheFile === undefined ? undefined : readCache(cacheFile);
const script = new Script(`(function(require,__filename,__dirname){${readFileSync(filename, "utf8")}\n})`, {
  filename,
  cachedData,
});
if (cacheFile && (!cachedData || script.cachedDataRejected)) {
  // By then it holds the functions that the command used. Wrong usage uses few.
  process.once("exit", (code) => code <= 1 && writeCache(cacheFile));
}
(script.runInThisContext() as (...args: unknown[]) => void)(require, filename, __dirname);

function cacheFileFor(command: string): string | undefined {
  const { XDG_CACHE_HOME, LOCALAPPDATA, HOME, NODE_DISABLE_COMPILE_CACHE } = process.env;
  const folder = XDG_CACHE_HOME || LOCALAPPDATA || (HOME && join(HOME, ".cache"));
  if (!folder || NODE_DISABLE_COMPILE_CACHE || !/^[a-z]+$/.test(command)) return undefined;
  return join(folder, "sbpl", "code", [BUNDLE_HASH, process.version, process.arch, command].join("-"));
}

/** The file is code, so under sudo another user's is not run. */
function readCache(path: string): Buffer | undefined {
  try {
    const { uid } = statSync(path);
    return uid === (process.getuid?.() ?? uid) ? readFileSync(path) : undefined;
  } catch {
    return undefined;
  }
}

function writeCache(path: string): void {
  const [folder, draft] = [dirname(path), `${path}.${process.pid}`];
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    const names = readdirSync(folder);
    if (names.length >= MOST_FILES) for (const name of names) rmSync(join(folder, name), { force: true });
    try {
      writeFileSync(draft, script.createCachedData(), { flag: "wx", mode: 0o600, flush: true });
      renameSync(draft, path);
    } finally {
      rmSync(draft, { force: true });
    }
  } catch {
    // The cache only saves time, and the folder may be read-only or the disk full.
  }
}
