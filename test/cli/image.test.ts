import { encode as encodeJpeg } from "jpeg-js";
import { PNG } from "pngjs";
import { expect, test } from "vitest";
import { saved, sbpl } from "../support/cli";
import { bmpFile } from "../support/pictures";

/** `colourAt` gives red, green, blue and alpha. */
function pixels(width, height, colourAt) {
  const data = Buffer.from(
    Array.from({ length: width * height }, (_, at) => colourAt(at % width, Math.floor(at / width))).flat(),
  );
  return { width, height, data };
}
const png = (...args) => PNG.sync.write(pixels(...args));
const image = async (content, ...flags) => (await sbpl(["image", saved(content, ".picture"), ...flags])).stdout.trim();
const [BLACK, WHITE, CLEAR] = [
  [0, 0, 0, 255],
  [255, 255, 255, 255],
  [0, 0, 0, 0],
];
const leftHalf = (width) => (x) => (x < width / 2 ? BLACK : WHITE);
const LEFT_HALF = `<ESC>GH001001${"F0".repeat(8)}`;

test("transparency is white, and the graphic is padded with white", async () => {
  expect(await image(png(9, 2, (x, y) => (x >= 7 && y === 1 ? BLACK : CLEAR)))).toBe(
    `<ESC>GH002001${"00000180".padEnd(32, "0")}`,
  );
});

test.each([
  ["a PNG, scaled down", png(40, 40, leftHalf(40))],
  ["a PNG, scaled up", png(2, 2, leftHalf(2))],
  ["a JPEG", encodeJpeg(pixels(32, 32, leftHalf(32)), 90).data],
  ["a 24-bit BMP", bmpFile({ width: 2, depth: 24, rows: Array(2).fill([0, 0, 0, 255, 255, 255]) })],
  ["a 4-bit BMP", bmpFile({ width: 2, depth: 4, palette: [0xffffff, 0, 0x000080], rows: Array(2).fill([0x20]) })],
])("%s", async (_, content) => expect(await image(content, "--width", "8")).toBe(LEFT_HALF));

test("a JPEG is turned as its Exif tag says", async () => {
  const exif = Buffer.from("ffe100224578696600004d4d002a00000008000101120003000000010006000000000000", "hex");
  const { data } = encodeJpeg(pixels(32, 32, leftHalf(32)), 90);
  const turned = Buffer.concat([data.subarray(0, 2), exif, data.subarray(2)]);
  expect(await image(turned, "--width", "8")).toBe("<ESC>GH001001FFFFFFFF00000000");
});

test("dithering keeps a grey's darkness, where the threshold loses it", async () => {
  const grey = png(64, 64, () => [191, 191, 191, 255]);
  const inked = async (...flags) =>
    BigInt(`0x${(await image(grey, ...flags)).slice(13)}`)
      .toString(2)
      .replaceAll("0", "").length;
  expect(await inked()).toBe(0);
  expect((await inked("--dither")) / 64 ** 2).toBeCloseTo(0.25, 1);
});

test.each([
  ["orange and red are ink, and yellow and a pale tint are not", [], "F0"],
  ["a high threshold takes them all", ["--threshold", "240"], "FF"],
  ["a low one parts the red from the orange", ["--threshold", "80"], "C0"],
])("%s", async (_, flags, row) => {
  const stripes = ["c80000", "ffa500", "ffff00", "c8dcff"].map((hex) => [...Buffer.from(`${hex}ff`, "hex")]);
  const logo = png(8, 8, (x) => stripes[x >> 1]);
  expect(await image(logo, ...flags)).toBe(`<ESC>GH001001${row.repeat(8)}`);
});

test("a grey is black if it is below the threshold", async () => {
  const greys = png(8, 8, (x) => [124 + x, 124 + x, 124 + x, 255]);
  expect([await image(greys), await image(greys, "--threshold", "125")]).toEqual([
    LEFT_HALF,
    `<ESC>GH001001${"80".repeat(8)}`,
  ]);
});

test.each([
  [["--threshold", "256"], /from 1 to 255/],
  [["--threshold", "90", "--dither"], /cannot be used with/],
])("%j is refused", async (flags, cause) => {
  const picture = saved(png(8, 8, leftHalf(8)), ".png");
  expect(await sbpl(["image", picture, ...flags])).toMatchObject({ status: 2, stderr: expect.stringMatching(cause) });
});

const claiming = (width) => {
  const file = png(1, 1, () => BLACK);
  for (const at of [16, 20]) file.writeUInt32BE(width, at);
  return file;
};

test.each([
  ["text", "hello", /not a PNG, JPEG or BMP/],
  ["half a PNG", png(8, 8, () => BLACK).subarray(0, 50), /PNG file cannot be read/],
  ["an enormous PNG", claiming(60000), /60000 × 60000/],
  ["a picture wider than any head", png(9000, 1, () => BLACK), /smaller width/],
])("%s is refused", async (_, content, cause) => {
  expect(await sbpl(["image", saved(content, ".png")])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(cause),
  });
});
