import { describe, expect, test } from "vitest";
import { applyEdits } from "../../server/src/checks/source-fix";
import { toReadable } from "../../server/src/core/to-readable";
import { encodeText } from "../../server/src/language/source/encoding";
import { headerEdit } from "../../server/src/language/source/header";
import { analysisOf, documentOf, fileOf, placed, problemsOf, raw, spelt } from "../support/jobs";
import { expectSameLabel } from "../support/labels";

const wireOf = (content) => documentOf(content).wire.bytes.replaceAll("\x1b", "␛");

describe("the compiled notations", () => {
  test.each([
    ["names in any case", "<esc>A<Stx><gs><SP><0x1b><0X3C>", "␛A\x02\x1d ␛<"],
    ["any other < is text", "␛XMa<b> <<ESC>Z <0xZZ>", "␛XMa<b> <␛Z <0xZZ>"],
    ["line breaks and indentation are layout", "  ␛A\r\n\t␛XMa \r  b\n\n␛Z\n", "␛A␛XMa b␛Z"],
    ["a comment takes a whole line", "// one\n␛A\n  // <ESC>two\n␛XMa // b\n//", "␛A␛XMa // b"],
    ["brackets", "[STX][ESC]A[esc]XM[x] <CR>[0x5B]", "\x02␛A␛XM[x] <CR>["],
    ["tags", "<A><H>100<2D30>,L<$=>x<CR><Q>1<Z>", "␛A␛H100␛2D30,L␛$=x\r␛Q1␛Z"],
    ["a tag that is a byte or a command", "<A><XM><NUL>1<BS><Q>4\n<NUL>2<Z>", "␛A␛XM\x001\b␛Q4␛\x002␛Z"],
    ["text is UTF-8", "␛XMé", "␛XM\xc3\xa9"],
    ["or as the header says", "// sbpl: encoding=cp858\n␛XMé€", "␛XM\x82\xd5"],
  ])("%s", (_, source, wire) => expect(wireOf(source)).toBe(wire));

  test("every parameter maps back to its text", () => {
    const text = spelt("// 🙂\r\n␛A␛XM部品🙂\r\n  ␛H01\r\n00␛V0200");
    const { commands, wire } = analysisOf(text);
    const spans = commands.flatMap(({ start, reading }) =>
      reading.args.map((each) => wire.map.toSource({ start: start + each.start, end: start + each.end })),
    );
    expect(spans.map(({ start, end }) => text.slice(start, end))).toEqual(["部品🙂", "01\r\n00", "0200"]);
    expect(wire.map.toWire(text.indexOf("V0200"))).toBe(wire.bytes.indexOf("V0200"));
  });
});

describe("a job saved another way gives the same label", () => {
  const clean = placed("␛XMDock 7␛H0101␛V0151␛B103100*D7*");
  const lines = spelt(clean.replaceAll("␛", "\n␛"));
  const spool = (type, payload) => `␛##${type}${String.fromCharCode(payload.length, 0)}${payload}`;
  test.each([
    ["raw, framed, between status requests", raw(`\x05\x02${clean}\x03\x01\x05*****\x12PG`)],
    ["raw with CRLF and blank lines", raw(clean.replaceAll("␛", "\r\n\r\n␛"))],
    ["raw with a BOM", raw(`\xef\xbb\xbf${clean}`)],
    ["in spool records", raw(spool("\x01", "\0\0␛Z\xff") + clean + spool("\x05", ""))],
    ["CR alone", lines.replaceAll("\n", "\r")],
    ["UTF-16 LE", Buffer.from(`\ufeff${lines}`, "utf16le")],
    ["UTF-16 BE", Buffer.from(`\ufeff${lines}`, "utf16le").swap16()],
    ["UTF-16 with no BOM", Buffer.from(lines, "utf16le")],
    ["raw in UTF-16", Buffer.from(`\ufeff${raw(clean)}`, "utf16le")],
    ["non-standard codes", `{${clean.replaceAll("␛", "^")}}\r\n`],
    ["codes changed by LD", `␛A␛LD,{,},7C,@,!,~,],0,0,D5␛Z{${clean.replaceAll("␛", "|")}}`],
  ])("%s", (_, content) => {
    expect(problemsOf(content)).toEqual([]);
    expectSameLabel(content, clean);
  });

  test("Windows-1252 and Shift_JIS are decoded before they are sent", () => {
    expect(wireOf(Buffer.from(spelt("␛XMCaf\xe9"), "latin1"))).toBe("␛XMCaf\xc3\xa9");
    const japanese = spelt("// sbpl: encoding=shift_jis\n␛K9B部品表");
    expect(wireOf(Buffer.from(encodeText(japanese, "shift_jis"), "latin1"))).toBe(wireOf(japanese));
  });
});

describe("the header comment", () => {
  test("overrides the settings, in any letter case", () => {
    const { model, stock } = documentOf("// SBPL: Model = cl4nx-305, size=100x50mm\n␛A␛Z");
    expect([model.id, stock.width, stock.height]).toEqual(["CL4NX-305", 1200, 600]);
  });

  test("gives way to a flag", () => {
    expect(documentOf("// sbpl: model=CX208\n", "GT408e").model.id).toBe("GT408e");
  });

  test.each([
    ["<ESC>A\r\n", '// sbpl: data="my list.csv"\r\n<ESC>A\r\n'],
    ["// sbpl: model=CX208\n", '// sbpl: model=CX208 data="my list.csv"\n'],
    ["// sbpl: data=old.csv size=4x6in\n", '// sbpl: data="my list.csv" size=4x6in\n'],
  ])("takes a new value: %j", (before, after) => {
    expect(applyEdits(before, [headerEdit(before, "data", "my list.csv")])).toBe(after);
  });
});

describe("the readable form of a raw job", () => {
  test("has a field a line, and keeps what layout would lose", () => {
    const capture = raw("\x02␛A␛H10␛V10␛XMa<CR> ␛GB001001\x1bZ\r\n\0\xff<>␛Q1␛Z\x03\r\n");
    expect(toReadable(fileOf(capture)).split("\n")).toEqual([
      "<STX><ESC>A",
      "<ESC>H10<ESC>V10<ESC>XMa<0x3C>CR><SP>",
      "<ESC>GB001001<0x1B><0x5A><0x0D><0x0A><0x00><0xFF><0x3C><0x3E>",
      "<ESC>Q1",
      "<ESC>Z<ETX><CR><LF>",
      "",
    ]);
  });

  test("shows UTF-8 as text, and says so in the header", () => {
    expect(toReadable(fileOf(raw("␛XM\xc3\xa9")))).toBe("// sbpl: encoding=utf-8\n<ESC>XMé\n");
  });
});
