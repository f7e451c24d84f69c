/** The few things that the core takes from the place where it runs. Each host hands one in before it opens a file. */
export interface Platform {
  /** `soFar` is the CRC of the data before this. */
  crc32(data: Uint8Array, soFar?: number): number;
  /** One character a byte, and back. */
  toLatin1(data: Uint8Array): string;
  fromLatin1(text: string): Uint8Array;
  /** One file of dist/fonts, parsed, by its name without the ending. */
  fontPage(name: string): unknown;
  library(name: LibraryName): unknown;
  /** The parser of programs, with its WebAssembly files. A host that reads no programs has none. */
  readonly treeSitter?: { library(): unknown; wasm(name: GrammarName): Promise<Uint8Array> };
}

/** The files of dist/grammars, without their ending. The first is the parser itself. */
export const GRAMMARS = [
  "tree-sitter",
  "tree-sitter-c-sharp",
  "tree-sitter-java",
  "tree-sitter-javascript",
  "tree-sitter-php",
  "tree-sitter-python",
  "tree-sitter-tsx",
  "tree-sitter-typescript",
] as const;

export type GrammarName = (typeof GRAMMARS)[number];

/** The libraries that are slow to load. Each is a bundle of its own, read only when a job needs it. */
export const LIBRARIES = [
  "bwip-js",
  "iconv-lite",
  "pdf-lib",
  "pngjs",
  "jpeg-js",
  "bidi-js",
  "fflate",
  "saxen",
  "numfmt",
] as const;

export type LibraryName = (typeof LIBRARIES)[number];

let current: Platform | undefined;

export function usePlatform(given: Platform): void {
  current = given;
}

export function platform(): Platform {
  if (!current) throw new Error("No platform was handed in.");
  return current;
}

/** `Used` is the part of the library that the caller uses. Most libraries' own types would bring in Node's. */
export function library<Used>(name: LibraryName): Used {
  return platform().library(name) as Used;
}

/** A browser cannot wait for a file in the middle of a job, so its platform starts to load it and throws this. */
export class NotLoaded extends Error {
  constructor(readonly loading: Promise<unknown>) {
    super("A font or a library is still loading.");
  }
}

/** Does some work, again from its start each time that it needs a file which is still loading. */
export async function onceLoaded<Result>(work: () => Result | Promise<Result>): Promise<Result> {
  for (;;) {
    try {
      return await work();
    } catch (error) {
      if (!(error instanceof NotLoaded)) throw error;
      await error.loading;
    }
  }
}
