import { describe, expect, test } from "vitest";
import { finished } from "../../server/src/base/steps";
import { readDestination } from "../../server/src/transport/destination";
import { chosenJobs, excerpt } from "../../server/src/transport/outgoing/excerpt";
import { inspect } from "../../server/src/transport/outgoing/inspect";
import { fileOf, job, raw, spelt } from "../support/jobs";
import { BINARY, BOX, bytesOf, filled, framed, inspected } from "./printers";

const piecesOf = (content, query = "") => [...inspected(fileOf(content), `tcp://dock?${query}`).parcel().pieces()];
const packed = (content, query = "") =>
  piecesOf(content, query)
    .map(({ bytes }) => bytes)
    .join("");

test.each([
  [BOX + BOX, "", [true, true]],
  [`\x02${BOX}${BOX}\x03${BOX}`, "", [false, true, true]],
  [`\x02${BOX}${BOX}\x03${BOX}`, "frame=off", [false, true, true]],
  [`\x02${BOX}`, "frame=off", [false]],
  [`\x02${BOX}=\x03\r\n`, "frame=off", [true]],
  [`${BOX}␛A␛H0100`, "", [true, false]],
  [`${BOX}␛A␛LD,{,},%,#,&,*,~,0,0,D5␛Z${BOX}`, "", [true, false, false]],
])("status may be asked only outside a job and its frame (%#)", (content, query, expected) => {
  expect(piecesOf(raw(content), query).map(({ isSealed }) => isSealed)).toEqual(expected);
});

describe("framing", () => {
  test.each([
    [BOX + BOX, framed(BOX) + framed(BOX)],
    [`\x02${BOX}\x03`, framed(BOX)],
    [`\x02${BOX}`, framed(BOX)],
    [`${BOX}\x03`, framed(BOX)],
    [`\x02${BOX}${BOX}\x03`, framed(BOX + BOX)],
    [`\x02${BOX}\x03${BOX}`, framed(BOX) + framed(BOX)],
    [`${BOX}\x02${BOX}\x03`, framed(BOX) + framed(BOX)],
    [`\x02\r\n${BOX}\r\n\x03\r\n`, `${framed(`\r\n${BOX}\r\n`)}\r\n`],
    [`${BOX}\r\n\x05${BOX}\r\n`, `${framed(BOX)}\r\n\x05${framed(BOX)}\r\n`],
    [BINARY, framed(BINARY)],
    ["^A^H0100^Q1^Z", "{^A^H0100^Q1^Z}"],
    ["{^A^H0100^Q1^Z}", "{^A^H0100^Q1^Z}"],
  ])("adds only what is lacking (%#)", (content, expected) => {
    expect(packed(raw(content))).toBe(expected);
    expect(packed(raw(content), "frame=off")).toBe(bytesOf(content));
  });
});

describe("control codes", () => {
  test("are translated both ways, but not in counted data", () => {
    const [standard, other] = [framed("␛A␛GB001001^\x1b{}\x02\x03@!␛Q1␛Z"), "{^A^GB001001^\x1b{}\x02\x03@!^Q1^Z}"];
    expect(packed(raw(standard), "codes=non-standard")).toBe(other);
    expect(packed("{^A^H0100^XMa^Q1^Z}", "codes=standard")).toBe(framed("␛A␛H0100␛XMa␛Q1␛Z"));
  });

  test("are not translated where text would turn into a command", () => {
    expect(() => packed("␛A\n␛XM2^8\n␛Q1␛Z", "codes=non-standard")).toThrow('Line 2 holds "^", which is ESC');
  });
});

test("a 7-bit serial line refuses bytes that it would change", () => {
  expect(inspected(fileOf(raw(BINARY)), "serial://COM1?dataBits=7").parcel).toThrow("7 data bits");
});

describe("part of a file", () => {
  /** The cursor is at |, and a selection is between « and ». */
  function part(kind, marked, copies?) {
    const text = spelt(marked);
    const scope = { kind, copies, offset: text.indexOf("|"), start: text.indexOf("«"), end: text.indexOf("»") - 1 };
    const { wire } = excerpt(fileOf(text.replace(/[|«»]/g, "")), scope).document;
    return wire.bytes.replaceAll("\x1b", "␛");
  }
  const SIZE = "␛A␛A1V0400H0800␛Z";
  const STORE = "␛A␛GIH001001001FFFFFFFFFFFFFFFF␛Z";

  test.each([
    ["job", `${job("␛XMa")}\n␛A␛XM|b␛Q2␛Z\n${job("␛XMc")}`, "␛A␛XMb␛Q2␛Z"],
    ["job", `${job("␛XMa")}|\n${job("␛XMb")}`, job("␛XMa")],
    ["job", `${job("␛XMa")}\n// next|\n${job("␛XMb")}`, job("␛XMb")],
    ["job", `${SIZE}\n${job("␛XM|b")}`, SIZE + job("␛XMb")],
    ["job", `${job("␛LH1␛XM0")}\n${job("␛XM|0")}`, `␛A␛LH1␛Z${job("␛XM0")}`],
    ["job", `${job("␛A1V0400H0800␛XMa")}\n${job("␛XM|b")}`, SIZE + job("␛XMb")],
    ["job", `␛A␛*␛Z\n${STORE}\n${job("␛XM|b")}`, job("␛XMb")],
    ["job", `␛A␛*␛Z\n${STORE}\n${job("␛GR001|")}`, STORE + job("␛GR001")],
    ["job", `${SIZE}\n␛A␛*|␛Z`, "␛A␛*␛Z"],
    ["test-copy", `|${SIZE}\n␛A␛XMa␛Q500␛~0002␛Z`, SIZE + job("␛XMa")],
    ["selection", `${job("␛XMa")}\n«${job("␛XMb")}»\n${job("␛XMc")}`, job("␛XMb")],
    ["selection", "␛A␛XMh«ello␛H0»100␛Z", "␛XMhello␛H0100"],
  ])("%s of %j", (kind, marked, expected) => {
    expect(part(kind, marked)).toBe(expected);
  });

  test("copies replace the quantity, or are added where there is none", () => {
    for (const text of ["␛A␛XM|a␛Q500␛~0002␛Z", "␛A␛XM|a␛Z"]) expect(part("job", text, 7)).toBe(job("␛XMa", 7));
  });

  test("chosen jobs keep their numbers, and come after their set-ups in the file's order", () => {
    const [other, a, b, c] = ["␛A␛A1V0200H0300␛Z", job("␛XMa"), job("␛XMb"), job("␛XMc")];
    const cargo = chosenJobs(fileOf(raw(`\x02${SIZE}${a}${other}\x03${b}\x02${c}\r\n\x03`)), [
      [3, 3],
      [5, 5],
    ]);
    const parcel = finished(inspect(cargo, readDestination({ url: "tcp://dock" }))).parcel();
    expect(parcel.numbers).toEqual([
      [3, 3],
      [5, 5],
    ]);
    expect(Array.from(parcel.pieces(), ({ bytes, endsRecord }) => [bytes, endsRecord])).toEqual([
      [framed(SIZE), false],
      [framed(other), true],
      [framed(`${c}\r\n`), true],
    ]);
  });
});

describe("the user is asked first", () => {
  test.each([
    [job("␛XMa", 50), "generic", []],
    [job("␛XMa", 30) + job("␛XMb", 21), "generic", [["label-count", "51 labels"]]],
    [job("␛H0900␛XMa"), "CX208", [["errors", "1 error on the CX208.\nLine 1"]]],
    [job("␛XM{name}"), "generic", [["placeholders", "{name}"]]],
    ["␛A␛*G␛Z", "generic", [["hazard", "erases memory"]]],
    ["␛A␛*␛Z", "CL4NX-203", []],
    [`\x12DB,CA${BOX}\x12PG`, "CL4NX-203", [["hazard", "DC2 DB restores"]]],
    ["␛A␛*␛Z", "CX208", [["hazard", "erases memory"]]],
    ["␛A␛LD,{,},%,#,&,*,~,0,0,D5␛Z", "generic", [["hazard", "protocol settings"]]],
  ])("about %s on %s", (content, model, expected) => {
    expect(inspected(fileOf(content, model), undefined, { confirmAbove: 50 }).concerns).toEqual(
      expected.map(([kind, words]) => ({ kind, message: expect.stringContaining(words) })),
    );
  });
});

describe("records that will print amiss", () => {
  const amiss = (fields, ...rows) =>
    inspected(filled(fileOf(job(`␛A1V0200H0400␛V0010${fields}`), "CL4NX-203"), rows.join("\n"))).concerns.find(
      ({ kind }) => kind === "records",
    )?.message;
  const LONG = "x".repeat(60);

  test.each([
    ["too long for the label", "␛H0010␛XM{a}", ["a", "ok", LONG, LONG, "ok", LONG], "records 2–3 and 5."],
    ["as the placeholder itself is", `␛H0010␛XM{${LONG}}`, [LONG, "ok", LONG.slice(1)], "record 2."],
    ["placed too far", "␛H{a}␛XMSome fixed text", ["a", "0010", "0380", "0010", "0380"], "records 2 and 4."],
    ["in the wrong code page", "␛H0010␛XM{a}", ["a", "plain", "Müller"], "record 2."],
  ])("are named when a value is %s", (_, fields, rows, named) => {
    expect(amiss(fields, ...rows)).toContain(named);
  });

  test("are named when a spreadsheet has spoilt them", () => {
    expect(amiss("␛H0010␛XM{a}", "a", "ok", "#N/A")).toContain("record 2.");
  });

  test("are counted past the diagnostics that are shown", () => {
    expect(amiss("␛H0010␛XM{a}", "a", ...Array(1200).fill(LONG))).toContain("1200 records may print amiss");
  });

  test("are none where the fault is the template's own", () => {
    expect(amiss(`␛H0010␛XM{a}␛H0010␛V0100␛XM${LONG}`, "a", "ok", "ok")).toBeUndefined();
  });
});
