import { describe, expect, test } from "vitest";
import { job } from "../support/jobs";
import { after, expectEdit, moveBy } from "./support";

const expectMove = (before, [x, y], expected) => expectEdit(job(before), moveBy(x, y), job(expected));
const LINE = "␛FW02H0050";

describe("only the digits change", () => {
  test.each([
    ["four digits", "␛H0100␛V0050", [5, -10], "␛H0105␛V0040"],
    ["a short number keeps its width", "␛H100␛V50", [-95, 1], "␛H005␛V51"],
    ["it grows only if it must", "␛H99␛V9", [1, 0], "␛H100␛V9"],
    ["V before H", "␛V0050␛H0100", [1, 2], "␛V0052␛H0101"],
    ["H0 acts as H1", "␛H0000␛V0000", [10, 0], "␛H0011␛V0000"],
    ["the H in force, not one that it replaced", "␛H0010␛H0100␛V0050", [1, 0], "␛H0010␛H0101␛V0050"],
    ["under %", "␛%1␛H0100␛V0200", [5, 7], "␛%1␛H0105␛V0207"],
    ["under AL", "␛AL5␛H0100␛V0200", [5, 7], "␛AL5␛H0105␛V0207"],
    ["under A3", "␛A3H0040V0020␛H0100␛V0200", [5, 7], "␛A3H0040V0020␛H0105␛V0207"],
    ["under R, which turns the axes", "␛R␛H0100␛V0200", [5, 7], "␛R␛H0093␛V0205"],
  ])("%s", (_, before, by, expected) => expectMove(`${before}▸${LINE}`, by, expected + LINE));

  test("comments, indentation and line endings stay", () => {
    const lines = (h) => `␛A\r\n  ␛H${h}\r\n  // the rule\r\n  ␛V0050▸${LINE}\r\n␛Q1␛Z\r\n`;
    expectEdit(lines("0100"), moveBy(3, 0), lines("0103").replace("▸", ""));
  });

  test("a mirrored field goes the way that it is seen to", () =>
    expectMove(`␛H100␛V50▸${LINE}␛V90␛RM`, [5, 1], `␛H095␛V51${LINE}␛H100␛V90␛RM`));

  test("a QR code is one field with its set-up and all its data", () => {
    const qr = "␛2D30,M,04,0,0␛DS1,123␛DS2,ABC";
    expectMove(`␛H0100␛V0050▸${qr}`, [1, 1], `␛H0101␛V0051${qr}`);
  });
});

describe("fields that share a position stay where they were", () => {
  test("a later one gets the H that it inherited", () =>
    expectMove(`␛H0100␛V0050▸${LINE}␛V0090${LINE}`, [20, 0], `␛H0120␛V0050${LINE}␛H0100␛V0090${LINE}`));

  test("the one that inherits gets its own, and the next is put back", () =>
    expectMove(
      `␛H100␛V10${LINE}␛V20▸${LINE}␛V30${LINE}␛V40${LINE}`,
      [5, 0],
      `␛H100␛V10${LINE}␛H105␛V20${LINE}␛H100␛V30${LINE}␛V40${LINE}`,
    ));

  test("fields that move together go on sharing", () =>
    expectMove(`␛H100␛V10▸${LINE}␛V20▸${LINE}`, [5, 1], `␛H105␛V11${LINE}␛V21${LINE}`));

  test("a field with no position gets one", () =>
    expectMove(`▸${LINE}${LINE}`, [9, 19], `␛H0010␛V0020${LINE}␛H0001␛V0001${LINE}`));

  test("a faulty field keeps its place for when it is mended", () =>
    expectMove(`␛H100␛V10▸${LINE}␛V20␛FW02H`, [5, 0], `␛H105␛V10${LINE}␛H100␛V20␛FW02H`));

  test("a new H does not part a QR code's set-up from its data", () =>
    expectMove(`␛H100␛V10▸${LINE}␛2D30,M,04,0,0␛DS1,1`, [5, 0], `␛H105␛V10${LINE}␛H100␛2D30,M,04,0,0␛DS1,1`));

  test("with a command a line, a new one gets a line", () =>
    expectMove(`\n␛H100\n␛V10\n▸${LINE}\n␛V20\n${LINE}`, [5, 0], `\n␛H105\n␛V10\n${LINE}\n␛H100\n␛V20\n${LINE}`));

  test("the next job is left alone", () =>
    expectEdit(job(`␛H100▸${LINE}`) + job(LINE), moveBy(5, 0), job(`␛H105${LINE}`) + job(LINE)));
});

test.each([
  ["brackets", (text) => text.replaceAll("␛", "[ESC]")],
  ["tags", (text) => text.replace(/␛(FW|.)/g, "<$1>")],
  ["raw", (text) => text.replaceAll("␛", "\x1b")],
  ["non-standard codes", (text) => `{${text.replaceAll("␛", "^")}}`],
])("an edit is written in the file's notation: %s", (_, written) => {
  const [before, expected] = [`␛H100␛V10▸${LINE}␛V20${LINE}`, `␛H105␛V11${LINE}␛H100␛V20${LINE}`];
  expectEdit(written(job(before)), moveBy(5, 1), written(job(expected)));
});

test("text beyond ASCII before a field does not throw its offsets out", () =>
  expectMove(`␛XMé日本😀␛H100␛V10▸${LINE}`, [5, 0], `␛XMé日本😀␛H105␛V10${LINE}`));

test("a field whose data is a placeholder moves", () =>
  expectMove("␛H100␛V10▸␛XM{name}", [5, 0], "␛H105␛V10␛XM{name}"));

test.each([
  ["a placeholder position", job(`␛H{x}␛V10▸${LINE}`), /placeholder: H\{x\}/],
  ["an inherited placeholder", job(`␛H10␛V{y}${LINE}␛H20▸${LINE}`), /placeholder: V\{y\}/],
  ["past the print area", job(`␛H3␛V10▸${LINE}`), /outside the print area/],
  ["an offset that is no field's", `▸${job(LINE)}`, /no longer in the text/],
  [
    "a raw file whose text has lost bytes",
    job(`␛H100▸${LINE}␛XM\ufffd`).replaceAll("␛", "\x1b"),
    /Convert to Readable/,
  ],
])("refused: %s", (_, text, reason) => expect(() => after(text, moveBy(-5, 1))).toThrow(reason));
