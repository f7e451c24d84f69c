// Importing this makes Node the core's platform.
import { crc32 } from "node:zlib";
import { usePlatform, type LibraryName } from "../base/platform";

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
  crc32,
  toLatin1: (data) => Buffer.from(data.buffer, data.byteOffset, data.length).toString("latin1"),
  fromLatin1: (text) => Buffer.from(text, "latin1"),
  fontPage: (name) => require(`#fonts/${name}.json`),
  library: (name) => LOADERS[name](),
  treeSitter: {
    library: () => require("@vscode/tree-sitter-wasm"),
    wasm: (name) => require("node:fs/promises").readFile(require.resolve(`#grammars/${name}.wasm`)),
  },
});
