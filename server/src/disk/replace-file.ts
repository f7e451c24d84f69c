import * as fs from "node:fs";
import { dirname, join, resolve } from "node:path";

/** A file's new content, on its way. Until `finish` the file is as it was, unless it is a device or a FIFO. */
export interface Replacement {
  write(content: Uint8Array | string): void;
  finish(): void;
  /** Does nothing after `finish`. */
  abandon(): void;
}

export interface Care {
  /** It can be made again, so it is not worth waiting for the disk in case the power fails. */
  readonly isDerived?: boolean;
}

/** Writes a file that is not there yet, and says whether it could. If not, it leaves nothing. */
export function createFile(path: string, content: Uint8Array): boolean {
  let file: ReturnType<typeof opened> | undefined;
  try {
    file = opened(path, "wx");
    file.write(content);
    file.close();
    return true;
  } catch {
    file?.close();
    if (file) fs.rmSync(path, { force: true });
    return false;
  }
}

/** Gives a file all of its new content, or leaves it as it was. It throws Node's own errors. */
export function replaceFile(path: string, content: Uint8Array | string, care?: Care): void {
  const replacement = startReplacing(path, care);
  try {
    replacement.write(content);
    replacement.finish();
  } finally {
    replacement.abandon();
  }
}

/** The file keeps its mode, its owner where that is allowed, and its links. */
export function startReplacing(path: string, care: Care = {}): Replacement {
  if (isWrittenInPlace(path)) return inPlace(path);
  const target = behindLinks(path);
  const old = fs.statSync(target, { throwIfNoEntry: false });
  if (!old) return byRenaming(target, undefined);
  // A rename would get round a read-only file.
  fs.accessSync(target, fs.constants.W_OK);
  try {
    return byRenaming(target, old, care);
  } catch (error) {
    if (!isDenied(error)) throw error;
    return fromMemory(target);
  }
}

/** A device or a FIFO. /dev/stdout counts as one even when it leads to a plain file. */
export function isWrittenInPlace(path: string): boolean {
  if (/^(?:\/dev\/(?!shm\/)|\/proc\/|\\\\\.\\|(?:NUL|PRN|(?:COM|LPT)\d):?$)/.test(path)) return true;
  return fs.statSync(path, { throwIfNoEntry: false })?.isFile() === false;
}

function inPlace(path: string): Replacement {
  const { write, close } = opened(path, "w");
  return { write, finish: close, abandon: close };
}

function byRenaming(target: string, old: fs.Stats | undefined, { isDerived }: Care = {}): Replacement {
  const draft = join(dirname(target), `.sbpl-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
  const { descriptor, write, close } = opened(draft, "wx", old && 0o600);
  let isRenamed = false;
  return {
    write,
    finish() {
      if (old) {
        ifAllowed(() => fs.fchownSync(descriptor, old.uid, old.gid));
        ifAllowed(() => fs.fchmodSync(descriptor, old.mode));
        if (!isDerived) fs.fsyncSync(descriptor);
      }
      close();
      // A rename would part a file from its other hard links.
      isRenamed = (old?.nlink ?? 1) === 1 && renamed(draft, target);
      if (isRenamed) return;
      overwrite(target, fs.readFileSync(draft));
      fs.rmSync(draft);
    },
    abandon() {
      close();
      if (!isRenamed) fs.rmSync(draft, { force: true });
    },
  };
}

/** For a file that may be written, in a folder that may not. */
function fromMemory(target: string): Replacement {
  const pieces: Uint8Array[] = [];
  return {
    write: (content) => void pieces.push(Buffer.from(content)),
    finish: () => overwrite(target, Buffer.concat(pieces)),
    abandon: () => {},
  };
}

/** False where the file cannot be swapped: Windows has it open in another program, or it is a container's mount. */
function renamed(draft: string, target: string): boolean {
  try {
    fs.renameSync(draft, target);
    return true;
  } catch (error) {
    if (isDenied(error) || (error as NodeJS.ErrnoException).code === "EBUSY") return false;
    throw error;
  }
}

/** The file grows first, so that a full disk is met before any of its own bytes has changed. */
function overwrite(target: string, content: Uint8Array): void {
  const descriptor = fs.openSync(target, "r+");
  const put = (start: number, end: number): void => {
    for (let at = start; at < end;) at += fs.writeSync(descriptor, content, at, end - at, at);
  };
  try {
    const { size } = fs.fstatSync(descriptor);
    try {
      put(size, content.length);
    } catch (error) {
      fs.ftruncateSync(descriptor, size);
      throw error;
    }
    put(0, Math.min(size, content.length));
    fs.ftruncateSync(descriptor, content.length);
  } finally {
    fs.closeSync(descriptor);
  }
}

function opened(
  path: string,
  flags: string,
  mode?: number,
): { descriptor: number; write: Replacement["write"]; close: () => void } {
  const descriptor = fs.openSync(path, flags, mode);
  let isOpen = true;
  return {
    descriptor,
    write: (content) => fs.writeFileSync(descriptor, content),
    close() {
      if (!isOpen) return;
      isOpen = false;
      fs.closeSync(descriptor);
    },
  };
}

/** Where symbolic links lead, even if nothing is there yet. */
function behindLinks(path: string): string {
  if (!fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  return behindLinks(resolve(fs.realpathSync(dirname(path)), fs.readlinkSync(path)));
}

function isDenied(error: unknown): boolean {
  return ["EACCES", "EPERM"].includes((error as NodeJS.ErrnoException).code ?? "");
}

function ifAllowed(change: () => void): void {
  try {
    change();
  } catch {
    // Only root may give a file away, and some file systems have no owners or modes.
  }
}
