import { accessSync, existsSync, statSync } from "node:fs";
import { constants, open, type FileHandle } from "node:fs/promises";
import { dirname } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { isWrittenInPlace, startReplacing } from "../../disk/replace-file";
import type { FileAddress } from "../destination";
import { PrinterFailure, USUAL_CHUNK_BYTES, within, type Connection, type OpenOptions } from "./connection";

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "there is no such device or folder",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EBUSY: "it is busy with another program",
  ENOSPC: "there is no space left, or the printer is out of paper",
  EPIPE: "the program that read it has closed it",
};

const FIFO_POLL_MS = 5;

/** A file, which each send replaces whole or not at all; a FIFO; or a device such as /dev/usb/lp0. */
export async function openFile({ path }: FileAddress, options: OpenOptions): Promise<Connection> {
  const fail = (error: NodeJS.ErrnoException): never => {
    if (error.syscall === undefined) throw error;
    throw new PrinterFailure(`Cannot write to ${path}: ${CAUSES[error.code ?? ""] ?? error.message}.`);
  };
  const opening = async (): Promise<Connection> =>
    isWrittenInPlace(path) ? openInPlace(path, options) : openPlainFile(path, options);
  const file = await opening().catch(fail);
  return { ...file, write: (bytes) => file.write(bytes).catch(fail), finish: () => file.finish().catch(fail) };
}

function openPlainFile(path: string, { job }: OpenOptions): Connection {
  // A test of the connection must neither empty a file nor make one.
  if (job.length === 0) accessSync(existsSync(path) ? path : dirname(path), constants.W_OK);
  const replacement = job.length > 0 ? startReplacing(path) : undefined;
  return {
    chunkBytes: USUAL_CHUNK_BYTES,
    isAllOrNothing: true,
    write: async (bytes) => replacement?.write(bytes),
    finish: async () => replacement?.finish(),
    abort: () => replacement?.abandon(),
  };
}

async function openInPlace(path: string, options: OpenOptions): Promise<Connection> {
  const isFifo = process.platform !== "win32" && statSync(path).isFIFO();
  const file = await (isFifo ? openFifo(path, options) : openDevice(path, options));
  return {
    chunkBytes: USUAL_CHUNK_BYTES,
    async write(bytes) {
      for (let at = 0; at < bytes.length;) {
        at += (await unlessBlocked(file.write(bytes, at), "EAGAIN"))?.bytesWritten ?? 0;
      }
    },
    finish: () => file.close(),
    abort: () => void file.close().catch(() => {}),
  };
}

/** It is never created: an unplugged printer must not turn into a plain file. */
function openDevice(path: string, { connectMs, signal }: OpenOptions): Promise<FileHandle> {
  // Given as text, \\.\LPT1 would be resolved as a share, and gain a backslash.
  return within(open(Buffer.from(path), constants.O_WRONLY), connectMs, `Opening ${path} timed out.`, signal);
}

/** A call that blocks cannot be given up, and would keep the process from ending. */
async function openFifo(path: string, { connectMs, signal }: OpenOptions): Promise<FileHandle> {
  for (const deadline = performance.now() + connectMs; performance.now() < deadline; signal.throwIfAborted()) {
    const file = await unlessBlocked(open(path, constants.O_WRONLY | constants.O_NONBLOCK), "ENXIO");
    if (file) return file;
  }
  throw new PrinterFailure(`Opening ${path} timed out after ${connectMs / 1000} s: no program is reading this FIFO.`);
}

/** Undefined, a moment later, if the call would have had to wait. */
function unlessBlocked<T>(call: Promise<T>, code: string): Promise<T | undefined> {
  return call.catch((error: NodeJS.ErrnoException) => {
    if (error.code !== code) throw error;
    return pause(FIFO_POLL_MS, undefined);
  });
}
