import { toBuffer, toBytes, viewOf } from "../../../base/bytes";
import { library } from "../../../base/platform";
import { Refusal } from "../../../base/refusal";
import { decodeBmp } from "./decode-bmp";
import { MOST_MEGAPIXELS, refuseIfEnormous, type Pixels } from "./pixels";

const FORMATS = [
  { name: "PNG", start: "\x89PNG", decode: decodePng },
  { name: "JPEG", start: "\xff\xd8", decode: decodeJpeg },
  { name: "BMP", start: "BM", decode: decodeBmp },
];

export function decodePicture(file: Uint8Array): Pixels {
  const format = FORMATS.find(({ start }) => toBytes(file.subarray(0, start.length)) === start);
  if (!format) throw new Refusal("The picture is not a PNG, JPEG or BMP file.");
  try {
    return format.decode(file);
  } catch (error) {
    if (error instanceof Refusal) throw error;
    const cause = error instanceof RangeError ? "it is cut short" : (error as Error).message;
    throw new Refusal(`The ${format.name} file cannot be read: ${cause}.`);
  }
}

function decodePng(file: Uint8Array): Pixels {
  refuseIfEnormous(viewOf(file).getUint32(16), viewOf(file).getUint32(20));
  // The library needs the platform's own kind of buffer.
  return library<{ PNG: { sync: { read(file: Uint8Array): Pixels } } }>("pngjs").PNG.sync.read(
    toBuffer(toBytes(upToEnd(file))),
  );
}

/** Some programs leave bytes after a PNG's last chunk, which viewers pass over and the library refuses. */
function upToEnd(file: Uint8Array): Uint8Array {
  for (let at = 8; at + 12 <= file.length; at += 12 + viewOf(file).getUint32(at)) {
    if (toBytes(file.subarray(at + 4, at + 8)) === "IEND") return file.subarray(0, at + 12);
  }
  return file;
}

function decodeJpeg(file: Uint8Array): Pixels {
  const options = { useTArray: true, maxResolutionInMP: MOST_MEGAPIXELS, maxMemoryUsageInMB: 1024 } as const;
  const picture = library<{ decode(file: Uint8Array, options: object): Pixels }>("jpeg-js").decode(file, options);
  refuseIfEnormous(picture.width, picture.height);
  return upright(picture, orientationOf(file));
}

/** Cameras store a picture as the sensor saw it, with an Exif tag that says how to turn it: 1 to 8. */
function orientationOf(file: Uint8Array): number {
  const exif = /Exif\0\0[^]{8,4000}?(?:\x12\x01\x03\0\x01\0\0\0([\x01-\x08])|\x01\x12\0\x03\0\0\0\x01\0([\x01-\x08]))/;
  const [, little, big] = exif.exec(toBytes(file.subarray(0, 8192))) ?? [];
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
