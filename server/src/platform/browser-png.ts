// pngjs for a browser. It reads only from a Buffer, which there is a library's stand-in.
import { Buffer } from "buffer";
import { PNG as Decoder } from "pngjs/browser";

export const PNG = { sync: { read: (file: Uint8Array): unknown => Decoder.sync.read(Buffer.from(file)) } };
