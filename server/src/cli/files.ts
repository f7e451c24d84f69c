import { createReadStream, mkdirSync, readFileSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { setImmediate as letSignalsIn } from "node:timers/promises";
import { toBuffer, type Bytes } from "../base/bytes";
import { refuseIfTooLarge } from "../base/limits";
import { Refusal } from "../base/refusal";
import { isWrittenInPlace, replaceFile, startReplacing, type Care, type Replacement } from "../disk/replace-file";

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  ENOTDIR: "part of its path is not a folder",
  EEXIST: "part of its path is not a folder",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "it would be larger than a file may be",
  EROFS: "the disk is read-only",
};

/** Reads a file, or standard input for `-`. */
export async function readInput(path: string, refuseSize = refuseIfTooLarge): Promise<Buffer> {
  try {
    const file = path === "-" ? undefined : statSync(path);
    refuseSize(file?.size ?? 0, `${path} is`);
    if (file?.isFile() || file?.isDirectory()) return readFileSync(path);

    const chunks: Buffer[] = [];
    let length = 0;
    for await (const chunk of (file ? createReadStream(path) : process.stdin) as AsyncIterable<Buffer>) {
      refuseSize((length += chunk.length), `${path} is`);
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  } catch (error) {
    throw explained(error, `Cannot read ${path}`);
  }
}

/** Writes a file whole or not at all, or standard output if there is no path or it is `-`. */
export function writeOutput(path: string | undefined, content: Uint8Array | string, care?: Care): void {
  if (path === undefined || path === "-") return void process.stdout.write(content);
  try {
    inItsFolder(path, () => replaceFile(path, content, care));
  } catch (error) {
    throw explained(error, `Cannot write ${path}`);
  }
}

const CHUNK_BYTES = 1 << 20;
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** The same, for content of any length. */
export async function streamOutput(path: string | undefined, pieces: Iterable<Bytes>): Promise<void> {
  if (path === undefined || path === "-") {
    for (const chunk of inChunks(pieces)) await new Promise((written) => process.stdout.write(chunk, written));
    return;
  }
  let replacement: Replacement | undefined;
  const leave = (signal: NodeJS.Signals): void => {
    replacement?.abandon();
    process.kill(process.pid, signal);
  };
  try {
    // A FIFO's write may block, and a signal that has a listener would then not end it.
    if (!isWrittenInPlace(path)) for (const signal of SIGNALS) process.once(signal, leave);
    replacement = inItsFolder(path, () => startReplacing(path));
    for (const chunk of inChunks(pieces)) {
      replacement.write(chunk);
      await letSignalsIn();
    }
    replacement.finish();
  } catch (error) {
    throw explained(error, `Cannot write ${path}`);
  } finally {
    replacement?.abandon();
    for (const signal of SIGNALS) process.off(signal, leave);
  }
}

function* inChunks(pieces: Iterable<Bytes>): Iterable<Uint8Array> {
  let chunk = "";
  for (const piece of pieces) {
    if ((chunk += piece).length < CHUNK_BYTES) continue;
    yield toBuffer(chunk);
    chunk = "";
  }
  yield toBuffer(chunk);
}

function inItsFolder<T>(path: string, write: () => T): T {
  try {
    return write();
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ENOENT") throw error;
    mkdirSync(dirname(path), { recursive: true });
    return write();
  }
}

export function explained(error: unknown, what: string): Refusal {
  if (error instanceof Refusal) return error;
  const { code = "", message } = error as NodeJS.ErrnoException;
  return new Refusal(`${what}: ${CAUSES[code] ?? message}.`);
}
