import { PNG } from "pngjs";
import { expect, test } from "vitest";
import { hover } from "../../server/src/editing/hover";
import { toMarkdown, toPlainText } from "../../server/src/editing/markup";
import { fileOf, job, placed } from "../support/jobs";
import { atCursor } from "./support";

function hoverAt(marked, model?) {
  const { text, offset } = atCursor(marked);
  const found = hover(fileOf(text, model), offset);
  return found && { ...found, text: toPlainText(found.blocks), covers: text.slice(found.start, found.end) };
}

test("a value is decoded, with its range on the model", () => {
  expect(hoverAt("␛H0¦100", "CX208").text).toContain("100 dots, 12.5 mm, 0.49 in | 1–832 dots");
  expect(hoverAt("␛H0¦120", "CX212").text).toContain("120 dots, 10 mm, 0.39 in | 1–1230 dots");
  expect(hoverAt("␛B¦103100*A*").text).toContain("1 | Code 39");
  expect(hoverAt("␛G¦H001001FF00000000000001").text).toMatch(/hex \| H, B\n.*1 block of 8 dots \|/);
  expect(hoverAt("␛FC¦,100,8", "CX208").text).toContain("Not on CX208.");
});

test("a field has its state and its size", () => {
  const { text } = hoverAt(job("␛H0200␛V0400␛%1␛L0203␛PR␛P00␛X¦MAB"), "CL4NX-203");
  expect(text).toContain("Position: H 200, V 400 (25, 50 mm)");
  expect(text).toContain("Field size: 72 × 96 dots (9 × 12 mm");
  expect(text).toContain("Expansion in force: 2 × 3");
  expect(text).toContain("Rotation: 90° counter-clockwise");
});

test("a barcode has what it reads and its check digit", () => {
  const { text } = hoverAt(placed("␛B3¦03100490123456789"));
  expect(text).toContain("4901234567894");
  expect(text).toMatch(/Check digit: 4/);
  expect(hoverAt(placed("␛2D3¦0,M,05,1,0␛DN0005,HELLO")).text).toMatch(/reads: HELLO[^]*105 × 105 dots/);
});

test.each(["␛G¦H001001FF00000000000001", "␛G¦IH001001005FF00000000000001"])("%s has a picture", (graphic) => {
  const { png } = hoverAt(job(graphic)).blocks.find(({ kind }) => kind === "picture");
  const { width, height, data } = PNG.sync.read(Buffer.from(png));
  const isBlack = (x, y) => data[4 * (y * width + x)] === 0;
  expect([width, height, isBlack(0, 0), isBlack(0, 63), isBlack(63, 63)]).toEqual([64, 64, true, false, true]);
});

test("a job's text is never Markdown", () => {
  const markdown = toMarkdown(hoverAt(placed("␛X¦M![a](http://b) <i>|`*c*` $(bug) www.d.e<LF># f")).blocks);
  expect(markdown).toContain("!\\[a\\](http\\://b) \\<i\\>\\|\\`\\*c\\*\\` \\$(bug) www\\.d.e");
  expect(markdown).not.toMatch(/[^\\]\[a|\n# f/);
});

test("it covers the command, in every notation, and nothing between commands", () => {
  expect(hoverAt("␛XM😀é\r\n<E¦SC>L0302\r\n␛Z").covers).toBe("<ESC>L0302");
  expect(hoverAt("<A><¦L>0302<Z>").covers).toBe("<L>0302");
  expect(hoverAt("{^A^L03¦02^Z}").covers).toBe("^L0302");
  expect(hoverAt("␛A\n// a ¦note\n␛Z")).toBeUndefined();
});

test("directives are explained", () => {
  expect(hoverAt("// sbpl: model=C¦X208\n␛A␛Z").text).toContain("203 dpi");
  expect(hoverAt("// sbpl-file: not-¦stored\n␛A␛Z").text).toContain("already holds it");
});
