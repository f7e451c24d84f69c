import { createReadStream, mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { refuseIfTooLarge } from "../language/limits";
import { Refusal } from "../language/refusal";

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  ENOTDIR: "part of its path is not a folder",
  EEXIST: "part of its path is not a folder",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  ENOSPC: "the disk is full",
};

/** Reads a file, or standard input for `-`. */
export async function readInput(path: string): Promise<Buffer> {
  try {
    const file = path === "-" ? undefined : statSync(path);
    refuseIfTooLarge(file?.size ?? 0, `${path} is`);
    if (file?.isFile() || file?.isDirectory()) return readFileSync(path);

    const chunks: Buffer[] = [];
    let length = 0;
    for await (const chunk of (file ? createReadStream(path) : process.stdin) as AsyncIterable<Buffer>) {
      refuseIfTooLarge((length += chunk.length), `${path} is`);
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  } catch (error) {
    throw explained(error, `Cannot read ${path}`);
  }
}

/** Writes a file, or standard output if there is no path or it is `-`. */
export function writeOutput(path: string | undefined, content: Uint8Array | string): void {
  if (path === undefined || path === "-") return void process.stdout.write(content);
  try {
    try {
      writeFileSync(path, content);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "ENOENT") throw error;
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, content);
    }
  } catch (error) {
    throw explained(error, `Cannot write ${path}`);
  }
}

export function explained(error: unknown, what: string): Refusal {
  if (error instanceof Refusal) return error;
  const { code = "", message } = error as NodeJS.ErrnoException;
  return new Refusal(`${what}: ${CAUSES[code] ?? message}.`);
}
