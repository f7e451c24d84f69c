// Counters, stored formats and templates draw a barcode again with other data.
import { createRequire } from "node:module";
import { describe, expect, test } from "vitest";
import { diagnosticsOf, job, placed, raw } from "../support/jobs";
import { dotsOf } from "../support/labels";
import { scan } from "../support/scan";
import { dn, fieldOf } from "./support";

const EVERY_KIND = [
  ...["B002050", "B102050", "B202050", "B302050", "BD402050", "B502050", "B602050", "BA02050", "BE02050", "BH02050"],
  ...["BG02050", "BG02050>I", "BI020502", "BF02050", "BMH02050", "BP", "BS", "BT102050205␛BW01050", "BC02050{n}"],
  ...[
    "EU0102",
    "EU0502",
    "EU060204",
    "EU0802",
    "EU0902",
    "EU1102030",
    "BQ2004,1",
    "BK0206200000009",
    "BV1,1,2,1,840,001,",
  ],
  ...["2D10,02,06,2,00,00", "2D12,02,04,1,11", "2D20,4", "2D30,L,04,1,0", "2D32,Q,04,1"].map(
    (setUp) => `${setUp}␛DN{n},`,
  ),
  ...["2D50,04,04,010,010", "2D51,04,04,000,000", "2D70,1,0,0,0,N,"].map((setUp) => `${setUp}␛DN{n},`),
  ...["2D30,L,04,0,0␛DS1,", "2D30,L,04,0,0␛DS3,", "BX01200505000000001␛DC"],
];

// First, since other tests load the library.
test("checking a job leaves bwip-js unloaded, and so does drawing the common barcodes", () => {
  const matrices = [
    "2D10,02,06,2,00,00",
    "2D12,02,04,2,11",
    "2D20,4",
    "2D32,L,04,1",
    "2D50,04,04,000,000",
    "2D70,1,0,0,0,N,",
  ];
  for (const setUp of matrices) expect(diagnosticsOf(placed(`␛${setUp}${dn("Part 42")}`))).toEqual([]);
  for (const field of ["BG02050A", "B102050*A*", "BD302050952123454321", `2D30,L,04,1,0${dn("A")}`])
    dotsOf(placed(`␛${field}`));
  const isLoaded = () => Object.keys(createRequire(import.meta.url).cache).some((path) => path.includes("bwip-js"));
  expect(isLoaded()).toBe(false);
  dotsOf(placed(`␛2D20,4${dn("A")}`));
  expect(isLoaded()).toBe(true);
});

describe("counters", () => {
  test.each([
    ["␛F001+001␛B102050*A0998*", "A1000"],
    ["␛F001+001␛B302050952123454321", "9521234543237"],
    ["␛F001+001␛BC020500400A9", "01A1"],
    ["␛F002-005␛BI02050009521234000000016", "00095212340000000112"],
    ["␛F001+001␛EU01020952123454321", "0109521234543237"],
    [`␛F001+010␛2D30,L,04,1,0${dn("LOT 0085")}`, "LOT 0105"],
    ["␛F001+001␛2D30,L,04,0,0␛DS2,A1-␛DS1,99", "A1-01"],
    [`␛F001+001␛2D50,04,04,000,000${dn("LOT 08")}`, "LOT 10"],
    ["␛FX001+001002003␛BX01200505000000001␛DC70997", "71017"],
  ])("the third label of %s", async (field, text) => {
    expect(await scan(dotsOf(placed(field, 3), { label: 3 }))).toEqual([text]);
  });

  test("a counter does not pass from a barcode that is dropped to the next field", () => {
    expect(fieldOf(`␛F001+001␛2D50,04,04,011,011${dn("1")}␛BG020501`, undefined, 2).data).toBe("1");
  });
});

test.each(["␛B102050", "␛2D30,L,04,1,0␛DN0006,", "␛2D50,04,04,000,000␛DN0006,", "␛BX01200505000000001␛DC"])(
  "a stored format gives %s its data",
  async (field) => {
    const stored = `␛A␛A1V0400H0800␛Z␛A␛CC1␛YS,001␛/N,01,06␛H0101␛V0051${field}␛Z`;
    const content = stored + job("␛CC1␛YR,001␛/D,01,*AB12*");
    expect(diagnosticsOf(content)).toEqual([]);
    expect(await scan(dotsOf(content))).toEqual([expect.stringContaining("AB12")]);
  },
);

test.each(EVERY_KIND)("%s shows a sample for a placeholder", (start) => {
  const codes = diagnosticsOf(placed(`␛${start}{value}`)).map(({ code }) => code);
  expect(new Set(codes)).toEqual(new Set(["unfilled-placeholder"]));
  expect(fieldOf(`␛${start}{value}`).box.width).toBeGreaterThan(10);
});

// prettier-ignore
test.each([
  ...["B", "B1", "B103", "BD", "D3", "BG", "BG02", "BC", "BI", "BF", "BMH", "BZ", "EU", "EU06", "EU11", "BT101030103␛BW"],
  ...["BQ", "BQ20", "BQ2004,", "BQ2004,3", "BK", "BK0306", "BV", "BV1,1,2,", "BV1,1,3,"],
  ...["2D10,02,06,2,00,00", "2D12,02,04,1,11", "2D20,4", "2D30,L,04,1,0", "2D31,L,04,1,0", "2D32,L,04,1", "2D34,M,04,1,0",
    "2D50,04,04,000,000", "2D51,04,04,000,000", "2D70,1,0,0,0,N,"].map((setUp) => `${setUp}␛DN`),
  "2D30,L,04,0,0␛DS",
].map((start) => `␛${start}{rest}`).concat(
  ["2D10", "2D12", "2D20", "2D30", "2D30,", "2D30,M,", "2D32", "2D50", "2D51", "2D70"].map((start) => `␛${start}{rest}␛DN0004,9142`),
  ["␛BX{rest}␛DC1234", "␛BT{rest}␛BW02100*1*"],
))("%s, whose placeholder fits no one parameter, is still drawn", (field) => {
  const codes = diagnosticsOf(placed(field)).map(({ code }) => code);
  expect(codes.filter((code) => !/unfilled-placeholder|guessed-symbol|gs1-data/.test(code))).toEqual([]);
  expect(fieldOf(field).box.width).toBeGreaterThan(10);
  expect(fieldOf(field).box.height).toBeGreaterThan(10);
});

test.each(EVERY_KIND.filter((start) => !/\{n\}|^BK/.test(start)))("%s refuses a megabyte of data", (start) => {
  const found = diagnosticsOf(raw(placed(`␛${start}${"1234567\n".repeat(150_000)}`)));
  expect(found.map(({ code }) => code)).toContain("barcode-capacity");
});
