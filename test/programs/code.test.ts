import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readCode } from "../../server/src/core/programs/read-code";
import { writeCode } from "../../server/src/language/programs/write-code";
import { visible } from "./programs";

const r = String.raw;
const read = async (...args) => visible((await readCode(...args)).bytes);

describe("a piece of code", () => {
  test.each([
    ["csharp", r`var job = "\u001BA" + "\u001BXM" + item.Name + (char)27 + "Z"; // "no"`, "␛A␛XM{item.Name}␛Z"],
    [
      "csharp",
      'const char E = (char)0x1B;\nsb.Append(E).Append("A");\nsb.Append($"{E}XM{lot}");\nsb.Append(@"\\""");',
      '␛A␛XM{lot}\\"',
    ],
    ["csharp", r`"\u001BH0100" + "\u001BXM" + lot`, "␛H0100␛XM{lot}"],
    ["csharp", r`+ ESC + "H0100" + ESC + "XMHi"); } else {`, "␛H0100␛XMHi"],
    ["java", r`s = s + "\033A" + ESC + "Z\r\n";`, "␛A␛Z\r\n"],
    ["python", r`job = (b"\x1bA" # start` + "\n" + r` b'\x1bXM\xe9' + chr(27) + "Z").encode("ascii")`, "␛A␛XM\xe9␛Z"],
    ["javascript", "const job = `\\x1bA\\x1bXM${name}é` + String.fromCharCode(27) + 'Z';", "␛A␛XM{name}\xc3\xa9␛Z"],
    ["php", r`$job = "\eA" . "\eXM" . $name . "\eZ";`, "␛A␛XM{name}␛Z"],
    ["vb", 'job = Chr(27) & "A" & _\n  Chr$(&H1B) & "XM\\""" & vbCrLf \' it\'s done', '␛A␛XM\\"\r\n'],
    ["", '10 E$ = CHR$(27)\n20 LPRINT E$; "A"; E$; "XM"; N$; E$; "Z";', "␛A␛XM{N}␛Z"],
    ["", r`\u001BA\x1bXMit's\033Z`, "␛A␛XMit's␛Z"],
    ["", r`\\u001BA\\u001BXMHi` + "\n  " + r`\\u001BZ`, "␛A␛XMHi␛Z"],
    ["", r`sb.Append("\u001BA"); sb.Append("\u001BXM" + lot); sb.Append("\u001BZ");`, "␛A␛XM{lot}␛Z"],
    [
      "sql",
      "SELECT CHR(27) || 'A' || CHR(27) || 'XM' || p.name || CHR(27) || 'Z' FROM parts p; -- it's",
      "␛A␛XM{p.name}␛Z",
    ],
    [
      "sql",
      "DECLARE @e CHAR(1) = CHAR(27);\nSET @job = @e + 'A' + @e + 'XMit''s' + @lot\n  + @e + 'Z'",
      "␛A␛XMit's{lot}␛Z",
    ],
    ["c", '#define E "\\033"\nconst char *job = E "A" E "XMHi"\n  E "Z";', "␛A␛XMHi␛Z"],
    ["c", r`fprintf(out, "%cA%cH%04d", 27, 27, 100); fprintf(out, "\033XM%s\033Z", name);`, "␛A␛H0100␛XM{name}␛Z"],
    ["c", r`strcpy(job, "\033A"); strcat(job, "\033XM"); strcat(job, name); strcat(job, "\033Z");`, "␛A␛XM{name}␛Z"],
    ["cpp", r`out << "\033A" << "\033XM" << name << "\033Z";`, "␛A␛XM{name}␛Z"],
    ["pascal", "Job := #27'A' + #$1B + 'XM' + Lot + #27'Z';", "␛A␛XM{Lot}␛Z"],
    ["go", r`job := "\x1bA" + fmt.Sprintf("\x1bH%04d", 100) + "\x1bZ"`, "␛A␛H0100␛Z"],
    ["ruby", r`job = "\eA\eXM#{lot}\eZ"`, "␛A␛XM{lot}␛Z"],
    ["powershell", '$e = [char]27\n$job = "${e}A$($e)XM$lot" + $e + "Z"', "␛A␛XM{lot}␛Z"],
    ["rust", r`let job = "<ESC>A<ESC>XMHi<ESC>Z";`, "␛A␛XMHi␛Z"],
  ])("%s: %s", async (languageId, code, bytes) => expect(await read(code, languageId)).toBe(bytes));

  test("a selection sees the constants and helpers outside it", async () => {
    const text =
      'L = chr(27)\ndef at(x): return f"{L}H{x}{L}V{x}"\none = L + "A" + at(1) + L + "Z"\ntwo = L + "A" + at(2) + L + "Z"';
    expect(await read(text, "python", { start: text.indexOf("two"), end: text.length })).toBe("␛A␛H2␛V2␛Z");
  });

  test.each([
    ["csharp", r`"\u001BA"`],
    ["c", r`"\033A"`],
  ])("%s makes one character of \\x1BA, and the user is told", async (language, remedy) => {
    const { bytes, notes } = await readCode(r`"\x1BA\x1BH1"`, language);
    expect(bytes).toBe("\xc6\xba\x1bH1");
    expect(notes[0]).toContain(remedy);
  });
});

describe("a job as code", () => {
  const anyBytes = fc
    .uint8Array({ maxLength: 300 })
    .map((bytes) => `\x02\x1bA\x1bH1\x1bV1\x1bXM{sku:D5}@lot@${Buffer.from(bytes).toString("latin1")}\x1bQ1\x1bZ\x03`);

  test("JavaScript evaluates to the same bytes", () => {
    const evaluate = (code) => new Function("Buffer", `return ${code}`)(Buffer).toString("latin1");
    fc.assert(
      fc.property(anyBytes, (bytes) => evaluate(writeCode(bytes, "javascript")) === bytes),
      { seed: 1 },
    );
  });

  test.each(["csharp", "java", "python", "javascript", "php", "vb"])(
    "%s reads back, selected or pasted",
    async (language) => {
      const property = fc.asyncProperty(anyBytes, fc.constantFrom(language, ""), async (bytes, told) => {
        expect((await readCode(writeCode(bytes, language), told)).bytes).toBe(bytes);
      });
      await fc.assert(property, { seed: 1, numRuns: 40 });
    },
  );

  test("no escape can run into the byte after it", () => {
    expect(writeCode("\x1bA\n1", "csharp")).toContain(r`"\u001BA\u000A1"`);
    expect(writeCode("\x1bA\n1", "java")).toContain(r`"\033A\0121"`);
    expect(writeCode('\x1b$="', "php")).toContain(r`"\x1b\$=\""`);
    expect(writeCode('\x02\x1bXM"', "vb")).toContain('ChrW(2) & ChrW(27) & "XM"""');
  });
});
