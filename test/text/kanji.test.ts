import { describe, expect, test } from "vitest";
import { expectDiagnostics, expectFix, job, placed } from "../support/jobs";
import { dotsOf, expectSameLabel, inkBox } from "../support/labels";
import { inkCount, sizeOf, textOf } from "./support";

test.each([
  ["1", 16],
  ["2", 24],
  ["3", 22],
  ["4", 32],
  ["5", 40],
])("K%s has cells of %i dots, in a row or in a column", (font, size) => {
  expect(sizeOf(`␛L0203␛K${font}H3F744E4C`)).toEqual([2 * (2 * size + 2), 3 * size]);
  expect(sizeOf(`␛L0203␛k${font}H3F744E4C`)).toEqual([2 * size, 3 * (2 * size + 2)]);
});

test.each([
  ["8", 16],
  ["9", 24],
  ["A", 22],
  ["B", 32],
  ["D", 40],
])("K%s gives letters and kana half of %i dots", (font, size) => {
  expect(sizeOf(`␛KC1␛P00␛K${font}H909441B6`)).toEqual([2 * size, size]);
  expectDiagnostics("generic", placed(`␛KC1␛K${font}H909441B6`), []);
});

test.each([
  ["JIS", "␛KC0␛K2H3F744E4C"],
  ["JIS as bytes", "␛KC0␛K2B?tNL"],
  ["Shift_JIS", "␛KC1␛K2H909497CA"],
  ["UTF-16", "␛KC2␛K2H657091CF"],
  ["UTF-8", "␛KC6␛K2B数量"],
  ["JIS with no KC", "␛K2H3F744E4C"],
  ["Shift_JIS with no KC", "␛K2B<0x90><0x94><0x97><0xCA>"],
])("reads %s", (_, commands) => expect(textOf(commands)).toBe("数量"));

test("has Chinese and Korean", () => expectDiagnostics("generic", placed("␛KC6␛K2B语體한␛V0101␛K5B语體한"), []));
test("byte 5C is a yen sign", () => expect(textOf("␛KC1␛K9B\\500")).toBe("¥500"));
test("a placeholder shows even in hex", () => expect(textOf("␛KC0␛K2H{name}")).toBe("{name}"));

test("bold thickens the strokes, up to five times the size", () => {
  const ink = (commands) => inkCount(dotsOf(placed(`${commands}3F74`)));
  expect(ink("␛K2J")).toBeGreaterThan(ink("␛K2H"));
  expect(ink("␛L0606␛K2J")).toBe(ink("␛L0606␛K2H"));
});

test("text in another code than the printer's gets the KC that it needs", () => {
  expectFix(job("␛KC1␛K9B数量"), job("␛KC1␛KC6␛K9B数量"), "CL4NX-203");
  const header = "// sbpl: encoding=shift_jis\n";
  expectFix(header + job("␛KC0␛K2B数量"), header + job("␛KC0␛KC1␛K2B数量"), "CL408e");
});

describe("custom characters", () => {
  /** The top row and the left column. */
  const CORNER = `FFFF${"8000".repeat(15)}`;
  const store = (code, rows = CORNER) => `␛A␛T1H${code}${rows}␛Z`;

  test.each([
    ["CX208", "21", "␛K1H9021"],
    ["CX208", "52", "␛K1B<0x90>R"],
    ["CL408e", "45", "␛K1H9045"],
    ["CL408e", "80", "␛KC1␛K1HF080"],
    ["CL4NX-203", "05", "␛KC2␛K1HE005"],
  ])("on the %s, code %s prints by %s", (model, code, recall) => {
    const dots = dotsOf(store(code) + placed(`␛L0203${recall}`), { model });
    expect(inkBox(dots)).toEqual([100, 50, 131, 97]);
    expect(inkCount(dots)).toBe(31 * 2 * 3);
  });

  test("one of 24 dots may be sent as bytes", () => {
    const dots = dotsOf(`␛A␛T2B!${"<0xFF>".repeat(72)}␛Z` + placed("␛K2H9021"));
    expect([inkBox(dots), inkCount(dots)]).toEqual([[100, 50, 123, 73], 24 * 24]);
  });

  test("a label keeps the character that it printed", () => {
    const first = store("21") + placed("␛K1H9021");
    expectSameLabel(first + store("21", "FFFF".repeat(16)) + placed("␛K1H9021"), first);
  });

  test.each(["", `${store("21")}␛A␛*T␛Z`, store("22")])("one that is not stored is a warning after '%s'", (before) => {
    expectDiagnostics("CX400", before + job("␛K1H«9021»"), ["warning not-stored"]);
  });
});
