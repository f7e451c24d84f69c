import { constants, open } from "node:fs/promises";
import type { FileAddress } from "../destination";
import { PrinterFailure, USUAL_CHUNK_BYTES, within, type Connection, type OpenOptions } from "./connection";

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "there is no such device or folder",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EBUSY: "it is busy with another program",
  ENOSPC: "there is no space left, or the printer is out of paper",
};

/** A file, which each send replaces, or a device such as /dev/usb/lp0. */
export async function openFile({ path }: FileAddress, { job, connectMs, signal }: OpenOptions): Promise<Connection> {
  const fail = ({ code = "", message }: NodeJS.ErrnoException): never => {
    throw new PrinterFailure(`Cannot write to ${path}: ${CAUSES[code] ?? message}.`);
  };
  // An unplugged printer must not turn into a plain file, and a test of the connection must not empty one.
  const flags = /^\/dev\/(?!shm\/)/.test(path) ? constants.O_WRONLY : job.length === 0 ? "a" : "w";
  const file = await within(open(path, flags).catch(fail), connectMs, `Opening ${path} timed out.`, signal);
  return {
    chunkBytes: USUAL_CHUNK_BYTES,
    write: (bytes) => file.writeFile(bytes).catch(fail),
    finish: () => file.close().catch(fail),
    abort: () => void file.close().catch(() => {}),
  };
}
