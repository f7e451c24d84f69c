import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readLiterals } from "../../server/src/language/program-source/read-literals";
import { writeLiteral } from "../../server/src/language/program-source/write-literal";

const read = (code, languageId?) => readLiterals(code, languageId).bytes.replaceAll("\x1b", "␛");

describe("reading a job from program source", () => {
  test.each([
    [
      "csharp",
      String.raw`var job = "\u001BA" + "\u001BXM" + item.Name + (char)27 + "Z"; // "no"`,
      "␛A␛XM{item.Name}␛Z",
    ],
    [
      "csharp",
      'const char E = (char)0x1B;\nsb.Append(E).Append("A");\nsb.Append($"{E}XM{lot}");\nsb.Append(@"\\""");',
      '␛A␛XM{lot}\\"',
    ],
    ["java", String.raw`s = s + "\033A" + ESC + "Z\r\n";`, "␛A␛Z\r\n"],
    [
      "python",
      String.raw`job = (b"\x1bA" # start` + "\n" + String.raw` b'\x1bXM\xe9' + chr(27) + "Z").encode("ascii")`,
      "␛A␛XM\xe9␛Z",
    ],
    ["javascript", "const job = `\\x1bA\\x1bXM${name}é` + String.fromCharCode(27) + 'Z';", "␛A␛XM${name}\xc3\xa9␛Z"],
    ["php", String.raw`$job = "\eA" . "\eXM" . $name . "\eZ";`, "␛A␛XM{name}␛Z"],
    ["vb", 'job = Chr(27) & "A" & _\n  Chr$(&H1B) & "XM\\""" & vbCrLf \' it\'s done', '␛A␛XM\\"\r\n'],
    ["", String.raw`\u001BA\x1bXMit's\033Z`, "␛A␛XMit's␛Z"],
  ])("%s: %s", (languageId, code, bytes) => expect(read(code, languageId)).toBe(bytes));

  test("C# makes one character of \\x1BA, and the user is told", () => {
    const { bytes, warning } = readLiterals(String.raw`"\x1BA\x1BH1"`, "csharp");
    expect(bytes).toBe("\xc6\xba\x1bH1");
    expect(warning).toContain(String.raw`"\u001BA"`);
    expect(readLiterals(String.raw`"\x1BA"`, "python")).toEqual({ bytes: "\x1bA" });
  });
});

describe("writing a job as a literal", () => {
  const anyBytes = fc.uint8Array({ maxLength: 300 }).map((bytes) => `\x1bA${Buffer.from(bytes).toString("latin1")}`);

  test("JavaScript evaluates to the same bytes", () => {
    const evaluate = (code) => new Function("Buffer", `return ${code}`)(Buffer).toString("latin1");
    fc.assert(
      fc.property(anyBytes, (bytes) => evaluate(writeLiteral(bytes, "javascript")) === bytes),
      { seed: 1 },
    );
  });

  test.each(["csharp", "java", "python", "javascript"])("%s reads back", (language) => {
    const property = fc.property(
      anyBytes,
      (bytes) => readLiterals(writeLiteral(bytes, language), language).bytes === bytes,
    );
    fc.assert(property, { seed: 1 });
  });

  test("no escape can run into the byte after it", () => {
    expect(writeLiteral("\x1bA\n1", "csharp")).toContain(String.raw`"\u001BA\u000A1"`);
    expect(writeLiteral("\x1bA\n1", "java")).toContain(String.raw`"\033A\0121"`);
  });
});
