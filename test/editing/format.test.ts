import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { applyEdits } from "../../server/src/checks/source-fix";
import { format } from "../../server/src/editing/format";
import { saved, sbpl } from "../support/cli";
import { documentOf, fileOf, raw, spelt } from "../support/jobs";
import { propertyOver } from "../support/properties";

const formatted = (text) => applyEdits(spelt(text), format(fileOf(text)));

test.each([
  ["␛A␛H1␛V1␛XMa␛H2␛2D30,M,05,1,0␛DN0001,b␛Q1␛Z", "␛A\n␛H1␛V1␛XMa\n␛H2␛2D30,M,05,1,0␛DN0001,b\n␛Q1\n␛Z\n"],
  ["\n\n␛A\n  ␛H1\n  ␛V1\n  ␛XMa\n\n\n␛Z\n\n\n", "␛A\n␛H1␛V1␛XMa\n\n␛Z\n"],
  ["<STX>␛A␛Z<ETX><STX>␛A␛Z<ETX>", "<STX>␛A\n␛Z<ETX>\n\n<STX>␛A\n␛Z<ETX>\n"],
  [
    "// a\r\n␛A␛H1\r\n  // b \r\n␛XMc␛Z\r\n// d\r\n␛A␛Z\r\n// e",
    "// a\r\n␛A\r\n␛H1\r\n// b\r\n␛XMc\r\n␛Z\r\n\r\n// d\r\n␛A\r\n␛Z\r\n// e\r\n",
  ],
  ["␛A␛XMa  ␛XMb \n  c\t␛Z", "␛A\n␛XMa <SP>\n␛XMb<SP>\n  c<HT>\n␛Z\n"],
  ["[ESC]A[ESC]XMa [ESC]Z", "[ESC]A\n[ESC]XMa[SP]\n[ESC]Z\n"],
  ["<A><H>1<XM>a<Z>", "<A>\n<H>1<XM>a\n<Z>\n"],
  ["␛A␛DN0003,a␛b␛Z", "␛A\n␛DN0003,a␛b\n␛Z\n"],
  ["␛A\n// sbpl-next-line: x\n␛XMa␛GR1␛H1\n␛XMb␛Z", "␛A\n// sbpl-next-line: x\n␛XMa␛GR1␛H1\n␛XMb\n␛Z\n"],
  ["\x1bA\x1bXMa \x1bZ", "\x1bA\x1bXMa \x1bZ"],
  ["{^A^XMa^Q1^Z}", "{^A^XMa^Q1^Z}"],
  ["(version 1)\n  (deny default) \n", "(version 1)\n  (deny default) \n"],
])("%j", (before, after) => expect(formatted(before)).toBe(spelt(after)));

const commands = ["A", "Z", "Q1", "H10", "V", "XM", "DN0006,", "GH001001", "2D30,M,05,1,0", "CS3", "?", ""];
const others = ["<STX>", "<ETX>", "<CR>", "<SP>", "<ENQ>", " ", "\t", "\n", "\r\n", "\r", "/", "<", "a", "1", "é😀"];
const comments = ["\n// note \n", "\n// sbpl-next-line: a\n", "//"];
const piece = fc.constantFrom(...commands.map((command) => `␛${command}`), ...others, ...comments);
const notation = fc.constantFrom(
  spelt,
  (text) => spelt(text).replace(/<(\w{2,3})>/g, "[$1]"),
  (text) => text.replace(/␛(2D30|[A-Z]+|)/g, (_, code) => (code ? `<${code}>` : "<V>1")),
);

propertyOver(3000)(
  "it is idempotent, keeps comments and changes no byte, even if trailing blanks are then trimmed",
  fc.array(piece, { maxLength: 30 }),
  fc.array(piece, { maxLength: 10 }),
  notation,
  (before, after, respell) => {
    const text = respell([...before, "\n␛A", ...after].join(""));
    const once = formatted(text);
    expect(formatted(once)).toBe(once);
    expect(once.split("// note").length).toBe(text.split("// note").length);
    expect(documentOf(once).wire.bytes).toBe(documentOf(text).wire.bytes);
    expect(documentOf(once.replace(/[ \t]+$/gm, "")).wire.bytes).toBe(documentOf(text).wire.bytes);
  },
);

describe("sbpl format", () => {
  const [before, after] = [spelt("␛A␛XM日本語␛Z"), spelt("␛A\n␛XM日本語\n␛Z\n")];

  test.each([
    ["UTF-8 with a BOM", (text) => Buffer.from(`\ufeff${text}`)],
    ["UTF-16", (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
    ["Shift_JIS", (text) => Buffer.from(text.replace("日本語", "\x93\xfa\x96\x7b\x8c\xea"), "latin1")],
  ])("keeps %s", async (_, encode) => {
    const path = saved(encode(before));
    expect((await sbpl(["format", path])).status).toBe(0);
    expect(readFileSync(path)).toEqual(encode(after));
  });

  test("--check changes nothing, and names the files that would change", async () => {
    const [untidy, tidy, capture] = [saved(before), saved(after), saved(raw("␛A␛XM\xff␛Z"))];
    const { status, stdout } = await sbpl(["format", "--check", untidy, tidy, capture]);
    expect([status, stdout, readFileSync(untidy, "utf8")]).toEqual([1, `${untidy} is not formatted.\n`, before]);
    expect((await sbpl(["format", "--check", tidy, capture])).status).toBe(0);
  });

  test("filters standard input", async () => {
    expect((await sbpl(["format", "-"], before)).stdout).toBe(after);
    expect((await sbpl(["format", "-"], raw("␛A␛XM\xff␛Z"))).bytes).toEqual(raw("␛A␛XM\xff␛Z"));
  });
});
