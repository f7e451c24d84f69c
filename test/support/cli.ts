import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";

export const SBPL = resolve("dist/sbpl.js");

const folder = mkdtempSync(join(process.env.SBPL_TEST_FOLDER, "worker-"));

let count = 0;
export const scratchPath = (ending) => join(folder, `${++count}${ending}`);

export function saved(content, ending = ".sbpl") {
  const path = scratchPath(ending);
  writeFileSync(path, content);
  return path;
}

/** Runs the built command. */
export async function sbpl(args, input: string | Buffer = "") {
  const child = spawn(process.execPath, ["--max-old-space-size=1024", SBPL, ...args]);
  child.stdin.on("error", () => {}).end(input);
  const [out, err, [status]] = await Promise.all([
    child.stdout.toArray(),
    child.stderr.toArray(),
    once(child, "close"),
  ]);
  const bytes = Buffer.concat(out);
  return { status, bytes, stdout: bytes.toString(), stderr: Buffer.concat(err).toString() };
}
