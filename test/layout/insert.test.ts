import { expect, test } from "vitest";
import { editFor } from "../../server/src/editing/layout/gesture";
import { symbologyOffers } from "../../server/src/editing/layout/new-fields";
import { MODELS } from "../../server/src/language/models/models";
import { analysisOf, fileOf, job, jobsOf, problemsOf, spelt } from "../support/jobs";
import { after, boxesOf, expectEdit } from "./support";

const insert =
  (what, turns = 0) =>
  ([job]) => ({ kind: "insert", what: { kind: what }, at: { x: 100, y: 150 }, turns, job });
const NEW_LINE = "␛H0101␛V0151␛FW03H0200";

test.each([
  ["after the other fields, so that none inherits from it", job("␛H10␛XMA"), job(`␛H10␛XMA${NEW_LINE}`)],
  ["on a line of its own, where fields have one", "␛A\r\n␛XMA\r\n␛Q1␛Z", `␛A\r\n␛XMA\r\n${NEW_LINE}\r\n␛Q1␛Z`],
  ["indented as its neighbours are", "␛A\n  ␛XMA\n  ␛Q1\n␛Z", `␛A\n  ␛XMA\n  ${NEW_LINE}\n  ␛Q1\n␛Z`],
  ["in the job that is shown", `${job("␛XMA")}▸${job("␛XMB")}`, job("␛XMA") + job(`␛XMB${NEW_LINE}`)],
  ["at the end of a half-typed job", "␛A␛XMA", `␛A␛XMA${NEW_LINE}`],
  ["in a new job, if there is none", "// Empty", `// Empty\n␛A\n${NEW_LINE}\n␛Q1\n␛Z\n`],
  ["in the file's notation", "<A><XM>A<Q>1<Z>", "<A><XM>A<H>0101<V>0151<FW>03H0200<Q>1<Z>"],
  ["with a turn that was left in force undone", job("␛%1␛V99␛XMA"), job(`␛%1␛V99␛XMA␛%0${NEW_LINE}`)],
])("a field goes %s", (_, before, expected) => expectEdit(before, insert("line"), expected));

test.each(["␛%2", "␛AL9", "␛A3H0040V0020", "␛A1V0400H0600␛R", "␛L0303"])("it lands on the point after %s", (state) => {
  const [plain, changed] = ["", state].map((each) => after(job(`${each}␛H300␛V300␛XMA`), insert("text")));
  expect(boxesOf(changed).at(-1)).toEqual({ ...boxesOf(plain).at(-1), x: 100, y: 150 });
});

test("in a turned view it is upright as seen", () =>
  expectEdit(job(""), insert("line", 2), job("␛%2␛H0101␛V0151␛FW03H0200")));

test("the new field is named in the edited text", () => {
  const { added } = editFor(fileOf(job("␛XMA")), insert("text")([undefined]) as never);
  expect(after(job("␛XMA"), insert("text")).slice(added[0])).toBe(spelt("␛XMText␛Q1␛Z"));
});

test.each([
  ["box", { width: 120, height: 60 }, "␛FW0303V0060H0120"],
  ["line", { width: 0, height: 60 }, "␛FW03V0060"],
])("a %s that is drawn by a drag has that size", (kind, size, field) => {
  const drawn = () => ({ kind: "insert", what: { kind, size }, at: { x: 100, y: 150 }, turns: 0 });
  expectEdit(job(""), drawn, job(`␛H0101␛V0151${field}`));
});

test("an image is not enlarged by the L before it, and its hex is wrapped", () => {
  const picture = { width: 1, height: 1, data: Uint8Array.of(0, 0, 0, 255) };
  const what = { kind: "image", options: { width: 24, threshold: 128, dither: false } } as const;
  const { edits } = editFor(
    fileOf("␛A\n␛L0303␛XMA\n␛Q1␛Z"),
    { kind: "insert", what, at: { x: 9, y: 99 }, turns: 0 },
    picture,
  );
  expect(edits[0].text).toBe(spelt(`␛H0010␛V0100␛L0101␛GH003003\n  ${"F".repeat(96)}\n  ${"F".repeat(48)}\n`));
});

test("a point that H and V cannot reach is refused", () =>
  expect(() => after(job("␛A3H0200V0000"), insert("line"))).toThrow(/outside the print area/));

/** Models of one series differ here only by their resolution. */
const SOME_MODELS = new Map(MODELS.map(({ id, series, dpi }) => [`${series} ${series === "NX" && dpi}`, id]));

test.each([...SOME_MODELS.values()])("all that the %s is offered goes in with no problem", (model) => {
  const barcodes = symbologyOffers(analysisOf(job(""), model)).map(({ id, suitsCaption }) => ({
    kind: "barcode",
    symbology: id,
    hasCaption: suitsCaption,
  }));
  expect(barcodes.length).toBeGreaterThan(5);
  for (const what of [{ kind: "text" }, { kind: "line" }, { kind: "box" }, ...barcodes]) {
    const text = after(job(""), () => ({ kind: "insert", what, at: { x: 250, y: 50 }, turns: 0 }), model);
    expect(
      problemsOf(text, model).filter(({ code }) => !["off-label", "quiet-zone"].includes(code)),
      text,
    ).toEqual([]);
    expect(jobsOf(text, model)[0].fields[0].placement.origin).toEqual({ x: 250, y: 50 });
  }
});

test("a barcode that the model lacks is refused", () => {
  const qr = () => ({ kind: "insert", what: { kind: "barcode", symbology: "qr" }, at: { x: 9, y: 9 }, turns: 0 });
  expect(() => after(job(""), qr, "CX208")).toThrow("The CX208 has no command for QR Code.");
});

test("a stock size goes into the header comment", () => {
  const stock = (size) => () => ({ kind: "stock", size });
  expectEdit(`// sbpl: model=CX208\n${job("")}`, stock("4x6in"), `// sbpl: model=CX208 size=4x6in\n${job("")}`);
  expect(() => after(spelt(job("")), stock("big"))).toThrow(/"big" is not a label size/);
});
