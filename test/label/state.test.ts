import { describe, expect, test } from "vitest";
import { labelAt } from "../../server/src/label/printer/labels";
import { renderLabel } from "../../server/src/label/printer/render";
import { analysisOf, expectDiagnostics, fileOf, job, jobsOf, placed } from "../support/jobs";
import { expectSameLabel, inkBox } from "../support/labels";

const countOf = (content, model?) => fileOf(content, model).labelCount;
const textsOn = (content, label, model?) =>
  fileOf(content, model)
    .label(label)
    .fields.map(({ data }) => data);

describe("how many labels", () => {
  test.each([
    ["Q", placed("␛MA", 3), 3],
    ["Q times the cut", "␛A␛MA␛Q3␛~0002␛Z", 6],
    ["a cut of 0", "␛A␛MA␛Q3␛~0000␛Z", 3],
    ["a set-up job", "␛A␛A1V0100H0100␛Z", 0],
    ["a stored job", "␛A␛MA␛&␛Z", 0],
    ["a repeat", `${placed("␛MA", 2)}␛A␛C␛Z`, 3],
    ["a half-typed job is shown", "␛A␛MA", 1],
    ["so is one that lacks its A", "␛MA␛Q2␛Z", 2],
    ["a stray field between jobs is not", `␛MStray${placed("␛MA")}`, 1],
  ])("%s", (_, content, count) => expect(countOf(content)).toBe(count));
});

describe("counters", () => {
  test.each([
    ["␛F001+005␛M1000", 3, "1010"],
    ["␛F002+001␛M1001", 4, "1002"],
    ["␛F001-001,04,03␛M004321321", 2, "004320321"],
    ["␛F001+001␛MA9-9B", 2, "A0-0B"],
    ["␛F001-001,02␛M500", 2, "599"],
    ["␛F001+001,08,00,1␛M0F", 3, "11"],
    ["␛F001+001␛M0000001", 999999, "0999999"],
  ])("%s on label %i", (field, label, text) =>
    expect(textsOn(placed(field, 999999), label, "CL4NX-203")).toEqual([text]),
  );

  test("last for one field", () => expect(textsOn(placed("␛F001+001␛M1␛M1", 2), 2)).toEqual(["2", "1"]));
  test("stand still in a repeat", () => expect(textsOn(`${placed("␛F001+001␛M1", 3)}␛A␛C␛Z`, 4)).toEqual(["3"]));
});

test("A3 with -V moves the origin up", () => {
  expectSameLabel(job("␛A3H0010-V0020␛H0001␛V0071␛MA"), job("␛H0011␛V0051␛MA"), { model: "CX400" });
});

test("each page of a journal is a label, as long as its break says", () => {
  const receipt = job("␛H10␛V10␛XMone␛z0,300␛XMtwo␛z0␛XMthree", 2);
  const { jobs, labelCount } = analysisOf(receipt, "MB400i").printout;
  const pages = [1, 2, 3, 4].map((number) => labelAt(jobs, number));
  expect(labelCount).toBe(6);
  expect(pages.map(({ fields }) => fields.map(({ data }) => data))).toEqual([["one"], ["two"], ["three"], ["one"]]);
  expect(pages.map(({ size }) => size.height)).toEqual([300, 33, 33, 300]);
});

test("position, expansion and rotation end with their job", () => {
  expectSameLabel(placed("␛L0303␛%2␛MA") + job("␛MB"), job("␛A1V0400H0800␛MB"), { label: 2 });
});

describe("overlays", () => {
  const store = (fields, how) => `␛A␛A1V0400H0800␛H0101␛V0051${fields}␛${how}␛Z`;
  test("are added to a later label", () => {
    expectSameLabel(store("␛MFIXED", "&S,07") + placed("␛V0151␛MNEW␛&R,07"), placed("␛MFIXED␛V0151␛MNEW"));
  });

  test("are images, so their reverse areas leave the later label alone", () => {
    expectSameLabel(store("␛(0100,0040", "&") + placed("␛FW10H0200␛/"), placed("␛FW40H0100␛FW10H0200"));
  });

  test("with a window are cut to it, and go to H,V", () => {
    expectSameLabel(store("␛FW10H0200", "&S,01,0150,0100") + placed("␛&R,01"), placed("␛H0201␛V0101␛FW10H0050"));
  });

  test("can be cleared", () => {
    expectDiagnostics("generic", `${store("␛MA", "&")}␛A␛*&␛Z${placed("␛MB«␛/»")}`, ["not-stored"]);
  });
});

describe("formats", () => {
  const format = "␛A␛A1V0400H0800␛YS,001␛H0101␛V0051␛MLot␛/N,01,04␛V0151␛L0202␛M␛Z";
  test("take their data at each recall", () => {
    const jobs = format + job("␛YR,001␛/D,01,AB") + job("␛YR,001␛/D,01,CD");
    expectSameLabel(jobs, placed("␛MLot␛V0151␛L0202␛MCD"), { label: 2 });
  });

  test("cut off surplus data", () => {
    expectDiagnostics("generic", format + job("␛YR,001␛/D,01,«ABCDE»␛/D,«02»,X"), ["format-field", "format-field"]);
    expect(textsOn(format + job("␛YR,001␛/D,01,ABCDE"), 1)).toEqual(["Lot", "ABCD"]);
  });

  test("report a barcode's fault at its data", () => {
    const jobs = `␛A␛YS,001␛/N,01,09␛H0101␛V0051␛B103100␛Z${job("␛YR,001␛/D,01,*A«_»B*")}`;
    expectDiagnostics("generic", jobs, ["error barcode-character"]);
  });
});

test("a partial edit replaces only what it covers", () => {
  const jobs = placed("␛MOLDER␛V0151␛MKEPT") + job("␛0␛H0101␛V0051␛MNEW");
  expectSameLabel(jobs, placed("␛MNEWER␛V0151␛MKEPT"), { label: 2 });
});

test("red goes to its own plane", () => {
  const jobs = jobsOf(job("␛FW02H0010␛2S1␛V0011␛FW02H0020"), "MB200i");
  const { black, red } = renderLabel(labelAt(jobs, 1));
  expect([inkBox(black), inkBox(red)]).toEqual([
    [0, 0, 9, 1],
    [0, 10, 19, 11],
  ]);
});
