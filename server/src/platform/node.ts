// Importing this makes Node the core's platform.
import { crc32 } from "./crc32";
import type * as Zlib from "node:zlib";
import { usePlatform, type LibraryName } from "../base/platform";

/** From the build. Node takes longer to find `#fonts` than to read a font. */
declare const BUNDLE_FOLDER: string | undefined;
const FONTS = typeof BUNDLE_FOLDER === "string" ? `${BUNDLE_FOLDER}/fonts` : "#fonts";

/** Loading zlib takes as long as summing this much without it. */
let bytesBeforeZlib = 64 * 1024;

/* eslint-disable @typescript-eslint/no-require-imports -- each is read on first use, in the middle of a job */
const LOADERS: Readonly<Record<LibraryName, () => unknown>> = {
  "bwip-js": () => require("bwip-js"),
  "iconv-lite": () => require("iconv-lite"),
  "pdf-lib": () => require("pdf-lib"),
  pngjs: () => require("pngjs"),
  "jpeg-js": () => require("jpeg-js"),
  fflate: () => require("fflate"),
  saxen: () => require("saxen"),
  numfmt: () => require("numfmt"),
  "bidi-js": () => require("bidi-js"),
};

usePlatform({
  crc32: (data, soFar) =>
    (bytesBeforeZlib -= data.length) > 0
      ? crc32(data, soFar)
      : (require("node:zlib") as typeof Zlib).crc32(data, soFar),
  toLatin1: (data) => Buffer.from(data.buffer, data.byteOffset, data.length).toString("latin1"),
  fromLatin1: (text) => Buffer.from(text, "latin1"),
  fontPage: (name) => require(`${FONTS}/${name}.json`),
  library: (name) => LOADERS[name](),
  treeSitter: {
    library: () => require("@vscode/tree-sitter-wasm"),
    wasm: (name) => require("node:fs/promises").readFile(require.resolve(`#grammars/${name}.wasm`)),
  },
});
