import { describe, expect, test } from "vitest";
import { analysisOf, commandsOf, raw } from "../support/jobs";

/** Each command as its code and its parameters. */
const read = (content, model?) =>
  commandsOf(content, model).map(({ spec, reading }) =>
    [spec?.code, ...reading.args.map(({ text }) => text)].join("|"),
  );
const faultsOf = (content) => commandsOf(content).flatMap(({ reading }) => reading.faults.map(({ kind }) => kind));

describe("codes that are prefixes of one another", () => {
  test.each([
    ["␛MONE", "M|ONE"],
    ["␛SSATO", "S|SATO"],
    ["␛XM1", "XM|1"],
    ["␛XB1", "XB|1|"],
    ["␛DE03100123456", "D|E|03|100|123456"],
    ["␛BD102100*A*", "BD|1|02|100|*A*"],
    ["␛B102100*A*", "B|1|02|100|*A*"],
    ["␛A104000800", "A1|0400|0800"],
    ["␛AR", "AR"],
    ["␛P02", "P|02"],
    ["␛PS", "PS"],
    ["␛CZ9", ""],
  ])("%s", (source, reading) => expect(read(source)).toEqual([reading]));
});

describe("counted data", () => {
  test("may hold ESC, framing and line breaks", () => {
    expect(read(raw("␛GB001001␛Z\x03\x02␛A\r\n␛Q1"))).toEqual(["G|B|001|001|\x1bZ\x03\x02\x1bA\r\n", "Q|1"]);
  });

  test("with too large a count does not swallow the rest of the job", () => {
    expect(read("␛DN0100,ABC␛Q1␛Z")).toEqual(["DN|0100|ABC", "Q|1", "Z"]);
    expect(read(raw("␛GB001008ab␛\x01cdef␛Q1␛Z")).slice(1)).toEqual(["Q|1", "Z"]);
  });

  test("whose count happens to end on the job's Z is miscounted, unless the job goes on", () => {
    expect(read("␛DN0010,HELLO␛Q1␛Z")).toEqual(["DN|0010|HELLO", "Q|1", "Z"]);
    expect(read("␛DN0010,HELLO␛Q1␛Z␛A")).toEqual(["DN|0010|HELLO", "Q|1", "Z", "A"]);
    expect(read("␛DN0010,HELLO␛Q1␛Z␛Q2")).toEqual(["DN|0010|HELLO\x1bQ1\x1bZ", "Q|2"]);
  });

  test("that runs past the end is awaited", () => {
    expect(analysisOf(raw("␛A␛GB001001ab␛Z")).awaitingFrom).toBe(2);
    expect(analysisOf(raw("␛A␛GB001001ab␛Zcdef␛Z")).awaitingFrom).toBeUndefined();
  });

  test("ends at the next command while a placeholder is unfilled", () => {
    expect(read("␛DN0012,{a}␛H0300␛XMLot")).toEqual(["DN|0012|{a}", "H|0300", "XM|Lot"]);
  });

  test("that is binary holds no placeholder", () => {
    expect(commandsOf("␛GB001001{abcdef}")[0].reading.placeholders).toEqual([]);
  });
});

test.each([
  ["␛L202", "digit-count"],
  ["␛H01000", "digit-count"],
  ["␛H", "malformed"],
  ["␛H10 ", "blank"],
  ["␛RDA00,P10, P10,a", "blank"],
  ["␛%4", "bad-choice"],
  ["␛Q0", "out-of-range"],
  ["␛GH001001FFFFFFFFFFFFFFZZ", "bad-hex"],
  ["␛DN0002,ABC", "wrong-count"],
])("%s has one fault: %s", (source, kind) => expect(faultsOf(source)).toEqual([kind]));
