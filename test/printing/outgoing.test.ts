import { describe, expect, test } from "vitest";
import { diagnose } from "../../server/src/checks/diagnose";
import { readDestination } from "../../server/src/transport/destination";
import { concernsOf } from "../../server/src/transport/outgoing/concerns";
import { excerpt } from "../../server/src/transport/outgoing/excerpt";
import { pack } from "../../server/src/transport/outgoing/parcel";
import { analysisOf, job, raw, spelt } from "../support/jobs";
import { BINARY, BOX, bytesOf, framed } from "./printers";

const packed = (content, query = "") =>
  pack(analysisOf(content), readDestination({ url: `tcp://dock?${query}` })).bytes;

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
  const destination = readDestination({ url: "serial://COM1?dataBits=7" });
  expect(() => pack(analysisOf(raw(BINARY)), destination)).toThrow("7 data bits");
});

describe("part of a file", () => {
  /** The cursor is at |, and a selection is between « and ». */
  function part(kind, marked) {
    const text = spelt(marked);
    const scope = { kind, offset: text.indexOf("|"), start: text.indexOf("«"), end: text.indexOf("»") - 1 };
    const { wire } = excerpt(analysisOf(text.replace(/[|«»]/g, "")), scope, undefined);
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
});

describe("the user is asked first", () => {
  test.each([
    [job("␛XMa", 50), "generic", []],
    [job("␛XMa", 30) + job("␛XMb", 21), "generic", [["label-count", "51 labels"]]],
    [job("␛H0900␛XMa"), "CX208", [["errors", "1 error on the CX208.\nLine 1"]]],
    [job("␛XM{name}"), "generic", [["placeholders", "{name}"]]],
    ["␛A␛*G␛Z", "generic", [["hazard", "erases memory"]]],
    ["␛A␛*␛Z", "CL4NX-203", []],
    ["␛A␛*␛Z", "CX208", [["hazard", "erases memory"]]],
    ["␛A␛LD,{,},%,#,&,*,~,0,0,D5␛Z", "generic", [["hazard", "protocol settings"]]],
  ])("about %s on %s", (content, model, expected) => {
    const analysis = analysisOf(content, model);
    expect(concernsOf(analysis, diagnose(analysis), 50)).toEqual(
      expected.map(([kind, words]) => ({ kind, message: expect.stringContaining(words) })),
    );
  });
});
