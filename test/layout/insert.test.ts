import { describe, expect, test } from "vitest";
import { editFor } from "../../server/src/editing/layout/gesture";
import { MODELS } from "../../server/src/language/models/models";
import { analysisOf, job, problemsOf, spelt } from "../support/jobs";
import { after, boxesOf, expectEdit } from "./support";

const insert =
  (what, turns = 0) =>
  ([job]) => ({ kind: "insert", what, at: { x: 100, y: 150 }, turns, job });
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

test("its sample data is offered to type over", () => {
  const gesture = insert("barcode")([undefined]);
  const { sample } = editFor(analysisOf(job("")), gesture as never);
  expect(after(job(""), () => gesture).slice(sample.start, sample.end)).toBe("ABC123");
});

test("a point that H and V cannot reach is refused", () =>
  expect(() => after(job("␛A3H0200V0000"), insert("line"))).toThrow(/outside the print area/));

describe.each(MODELS.map(({ id }) => id))("on the %s", (model) => {
  test.each(["text", "barcode", "qr", "line", "box"])("%s is a command that it has, or is refused", (what) => {
    let text;
    try {
      text = after(job(""), () => ({ kind: "insert", what, at: { x: 40, y: 50 }, turns: 0 }), model);
    } catch (error) {
      return expect(error.message).toBe(`The ${model} has no command for a QR code.`);
    }
    expect(problemsOf(text, model).filter(({ severity }) => severity === "error")).toEqual([]);
    expect(boxesOf(text, model)).toMatchObject([{ x: 40, y: 50 }]);
  });
});

test("a stock size goes into the header comment", () => {
  const stock = (size) => () => ({ kind: "stock", size });
  expectEdit(`// sbpl: model=CX208\n${job("")}`, stock("4x6in"), `// sbpl: model=CX208 size=4x6in\n${job("")}`);
  expect(() => after(spelt(job("")), stock("big"))).toThrow(/"big" is not a label size/);
});
