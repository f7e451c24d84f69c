import type * as Jpeg from "jpeg-js";
import type * as Png from "pngjs";
import { Refusal } from "../../../language/refusal";
import { decodeBmp } from "./decode-bmp";
import { MOST_MEGAPIXELS, refuseIfEnormous, type Pixels } from "./pixels";

const FORMATS = [
  { name: "PNG", start: "\x89PNG", decode: decodePng },
  { name: "JPEG", start: "\xff\xd8", decode: decodeJpeg },
  { name: "BMP", start: "BM", decode: decodeBmp },
];

export function decodePicture(file: Buffer): Pixels {
  const format = FORMATS.find(({ start }) => file.toString("latin1", 0, start.length) === start);
  if (!format) throw new Refusal("The picture is not a PNG, JPEG or BMP file.");
  try {
    return format.decode(file);
  } catch (error) {
    if (error instanceof Refusal) throw error;
    const cause = error instanceof RangeError ? "it is cut short" : (error as Error).message;
    throw new Refusal(`The ${format.name} file cannot be read: ${cause}.`);
  }
}

function decodePng(file: Buffer): Pixels {
  refuseIfEnormous(file.readUInt32BE(16), file.readUInt32BE(20));
  return (require("pngjs") as typeof Png).PNG.sync.read(file);
}

function decodeJpeg(file: Buffer): Pixels {
  const options = { useTArray: true, maxResolutionInMP: MOST_MEGAPIXELS, maxMemoryUsageInMB: 1024 } as const;
  const picture = (require("jpeg-js") as typeof Jpeg).decode(file, options);
  refuseIfEnormous(picture.width, picture.height);
  return upright(picture, orientationOf(file));
}

/** Cameras store a picture as the sensor saw it, with an Exif tag that says how to turn it: 1 to 8. */
function orientationOf(file: Buffer): number {
  const exif = /Exif\0\0[^]{8,4000}?(?:\x12\x01\x03\0\x01\0\0\0([\x01-\x08])|\x01\x12\0\x03\0\0\0\x01\0([\x01-\x08]))/;
  const [, little, big] = exif.exec(file.toString("latin1", 0, 8192)) ?? [];
  return (little ?? big)?.charCodeAt(0) ?? 1;
}

function upright(picture: Pixels, orientation: number): Pixels {
  if (orientation === 1) return picture;
  const isSideways = orientation >= 5;
  const [width, height] = isSideways ? [picture.height, picture.width] : [picture.width, picture.height];
  const [flipsX, flipsY] = [[2, 3, 6, 7].includes(orientation), [3, 4, 7, 8].includes(orientation)];
  const data = new Uint8Array(picture.data.length);
  for (let at = 0; at < width * height; at++) {
    const x = flipsX ? width - 1 - (at % width) : at % width;
    const y = flipsY ? height - 1 - Math.floor(at / width) : Math.floor(at / width);
    const from = 4 * (isSideways ? x * picture.width + y : y * picture.width + x);
    for (let channel = 0; channel < 4; channel++) data[4 * at + channel] = picture.data[from + channel]!;
  }
  return { width, height, data };
}
