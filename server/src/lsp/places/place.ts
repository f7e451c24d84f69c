import { CAPTURE_SCHEME } from "../../messages/files";

export type SizeCheck = (size: number, subject: string) => void;

/** Where a file is, or may be: on this machine's disk, or somewhere that only the editor can reach. */
export interface Place {
  /** Its path on the disk, or else its URI. */
  readonly name: string;
  /** Where a name that is written in this file leads. Undefined if this file has no folder. */
  beside(name: string): Place | undefined;
  /** The name for `beside` that leads there, if there is one. */
  wayTo(other: Place): string | undefined;
  isWithin(folder: Place): boolean;
  /** Changes whenever the file does. */
  stamp(): string;
  /** It may throw `NotLoaded`. */
  read(refuseSize: SizeCheck): Uint8Array;
  write(content: Uint8Array): void | Promise<void>;
}

/** Takes a URI or a path. */
export type Locate = (given: string) => Place | undefined;

/** A drive's letter is no scheme. */
export function isUri(given: string): boolean {
  return /^[a-z][a-z\d+.-]+:/i.test(given);
}

/** The URI of the raw file that a capture shows. Any other is returned as it is. */
export function fileBehind(uri: string): string {
  return uri.startsWith(`${CAPTURE_SCHEME}:`) ? `file${uri.slice(CAPTURE_SCHEME.length)}` : uri;
}
