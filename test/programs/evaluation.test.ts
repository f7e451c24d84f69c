import { describe, expect, test } from "vitest";
import { variantNames } from "../../server/src/language/programs/jobs/find-jobs";
import { samplesFrom } from "../../server/src/language/programs/jobs/samples";
import { read, visible } from "./programs";

const r = String.raw;
const LABEL = "␛A␛H0100␛V0100␛XMHi␛Q1␛Z";
const COMMANDS = ["A", "H0100", "V0100", "XMHi", "Q1", "Z"];
const each = (write, between = "") => COMMANDS.map(write).join(between);

describe("ESC under any name or spelling", () => {
  test.each([
    ["cs", `var j = "${each((c) => r`\U0000001B${c}`)}";`],
    ["cs", `var j = "${each((c) => r`\x001B${c}`)}";`],
    ["cs", `var j = "${each((c) => r`\e${c}`)}"u8;`],
    ["cs", `var j = @"${each((c) => `\x1b${c}`)}";`],
    ["cs", `char e = Convert.ToChar(27); var j = $$"""${each((c) => `{{e}}${c}`)}""";`],
    ["cs", `var j = string.Concat(${each((c) => `Ascii.ESC, "${c}"`, ", ")});`],
    [
      "cs",
      `foreach (var c in new[] { ${each((c) => `"${c}"`, ", ")} }) { port.Write(new byte[] { 27 }, 0, 1); port.Write(c); }`,
    ],
    [
      "java",
      `class A { byte[] j = { ${each((c) => ["0x1B", ...Array.from(c, (x) => `'${x}'`)].join(", "), ", ")} }; }`,
    ],
    ["java", `class A { String j = """\n    ${each((c) => r`\33${c}`, "\\\n    ")}"""; }`],
    ["py", `j = "${each((c) => r`\N{ESCAPE}${c}`)}"`],
    ["py", `j = bytes([27]).join([b"", ${each((c) => `b"${c}"`, ", ")}])`],
    ["py", `j = bytes.fromhex("1b41 1b4830313030 1b5630313030 1b584d4869 1b5131 1b5a")`],
    ["py", r`s.send("<A><H>0100<V>0100<XM>Hi<Q>1<Z>".replace("<", "\x1b").replace(">", "").encode())`],
    ["js", `const j = "${each((c) => r`\u{1b}${c}`)}";`],
    ["js", r`const j = "${each((c) => `~${c}`)}".replace(/~/g, "\x1b"); // "H1" "V1"`],
    ["ts", `const j = Buffer.concat([${each((c) => `Buffer.from([0x1b]), Buffer.from("${c}")`, ", ")}]);`],
    ["php", `<?php $j = "${each((c) => r`\033${c}`)}";`],
    ["php", `<?php $j = str_replace(['<ESC>'], [chr(27)], '${each((c) => `<ESC>${c}`)}');`],
    [
      "kt",
      `val E = "\\u001B"\nval j = """\n    ${each((c) => `\${E}${c}`, "\n    ")}\n""".trimIndent().replace("\\n", "")`,
    ],
    ["vb", `Dim j = ${each((c) => `ChrW(&H1B) + "${c}"`, " +\n")}`],
    ["bas", `Sub P()\n  MSComm1.Output = ${each((c) => `Chr$(27) & "${c}"`, " & _\n")}\nEnd Sub`],
  ])("%s: %s", async (language, code) => {
    expect(await read(language, code)).toMatchObject({ jobs: [LABEL], marks: [] });
  });
});

describe("helpers", () => {
  test.each([
    [
      "bas",
      `Sub Add(job As String, command As String)\n  job = job & Chr(27) & command\nEnd Sub\nSub P()\n  Dim j As String\n${each((c) => `  Add j, "${c}"\n`)}End Sub`,
    ],
    [
      "ts",
      r`const text = ({ font = "XM", words }: Options) => "\x1bH0100\x1bV0100\x1b" + font + words; send("\x1bA" + text({ words: "Hi" }) + "\x1bQ1\x1bZ");`,
    ],
    [
      "cs",
      r`class F {
        static Dictionary<string, char> Codes() { var all = new Dictionary<string, char>(); all.Add("[ESC]", '\u001B'); return all; }
        string Swapped(string data) { var codes = Codes(); foreach (string key in codes.Keys) data = data.Replace(key, codes[key].ToString()); return data; }
        void Click() { printer.Send(Utils.StringToByteArray(Swapped("${each((c) => `[ESC]${c}`)}"))); }
      }`,
    ],
  ])("%s: %s", async (language, code) =>
    expect(await read(language, code)).toMatchObject({ jobs: [LABEL], marks: [], notes: "" }),
  );

  test("a method whose body is elsewhere is a gap", async () => {
    const code = r`abstract class L { abstract string End(); string Job() { var j = "\u001BA\u001BH1\u001BV1\u001BXMHi"; j += End(); return j + "\u001BZ"; } }`;
    expect(await read("cs", code)).toMatchObject({ marks: [], notes: expect.stringContaining("What End() gives") });
  });
});

describe("an escape that the language does not read", () => {
  const rest = r`\u001BH0100\u001BV0100\u001BXMHi\u001BQ1\u001BZ`;
  test.each([
    ["cs", r`var j = "«\x1BA»${rest}";`],
    ["cs", r`var j = "«\033»A${rest}";`],
    ["cs", r`var j = @"«\x1B»A" + "${rest}";`],
    ["py", r`j = "«\e»A${rest}"`],
    ["py", r`j = r"«\x1b»A" + "${rest}"`],
    ["js", r`const j = "«\e»A${rest}";`],
    ["kt", r`val j = """«\u001B»A""" + "${rest}"`],
    ["php", r`<?php $j = '«\x1B»A' . "${rest.replaceAll("u001B", "e")}";`],
    ["vb", r`Dim j = "«\x1B»A" & "${rest.replaceAll(r`\u001B`, "\x1b")}"`],
  ])("%s: %s is marked, and its fix gives the job", async (language, marked) => {
    const { program, marks } = await read(language, marked.replace(/[«»]/g, ""));
    expect(marks).toEqual([`unread-escape ${/«(.*)»/.exec(marked)[1]}`]);
    const mended = program.withEdits(program.diagnostics()[0].fixes[0].sourceEdits);
    expect(await read(language, mended.text)).toMatchObject({ jobs: [LABEL], marks: [] });
  });

  test("is no fault if the program swaps it itself", async () => {
    const code = r`var j = @"${each((c) => r`\x1B${c}`)}".Replace(@"\x1B", "\u001B");`;
    expect(await read("cs", code)).toMatchObject({ jobs: [LABEL], marks: [] });
  });
});

describe("formats and arithmetic", () => {
  const JOIN = { php: ".", vb: "&" };
  const field = async (language, value) => {
    const [start, end] = ["\x1bA\x1bH0100\x1bV0100\x1bXM[", "]\x1bQ1\x1bZ"].map((text) => `"${text}"`);
    const sum = [start, value, end].join(` ${JOIN[language] ?? "+"} `);
    const lead = { php: "<?php $j", py: "j", kt: "val j", vb: "Dim j", java: "String j" }[language] ?? "var j";
    return /\[(.*)\]/.exec(
      (await read(language, `${lead} = ${sum}${/cs|php|java/.test(language) ? ";" : ""}`)).jobs[0],
    )[1];
  };
  test.each([
    ["cs", '$"{42:D5}|{255:X4}|{2.5:F2}|{7,3}|{"a",-3}|"', "00042|00FF|2.50|  7|a  |"],
    ["cs", '(7 / 2).ToString("0000") + (7 / 2.0) + "x".PadLeft(3, \'-\')', "00033.5--x"],
    ["cs", 'string.Format("{1:000}{{{0}}}", "a", 5) + "abcdef".Substring(1, 2)', "005{a}bc"],
    ["cs", "('A' + 'B')", "131"],
    [
      "py",
      'f"{42:05d}|{7:>3}|{2.5:.2f}|{5:0{2}}" + "%-3s|%03d" % ("a", 9) + str(7 // 2).zfill(3)',
      "00042|  7|2.50|05a  |009003",
    ],
    ["py", '"{1}{0}{n:03}".format("a", "b", n=4) + "abcdef"[1:-2] + "-" * 3', "ba004bcd---"],
    ["js", 'String(Math.round(25.4 * 8)).padStart(4, "0") + (2.5).toFixed(2) + ("000" + 7).slice(-3)', "02032.50007"],
    ["php", "sprintf('%2$s%1$04d', 7, 'a') . str_pad('x', 3, '-') . strlen('é')", "a0007x--2"],
    ["java", 'String.format("%04d%-3s|", 10 / 4, "a") + "ab".repeat(2)', "0002a  |abab"],
    ["kt", "\"%03d\".format(5 * 2) + 7.toString().padStart(2, '0')", "01007"],
    ["vb", 'Format(7 \\ 2, "000") & Mid("abcdef", 2, 2) & Right("000" & 12, 3) & StrDup(2, "-")', "003bc012--"],
    [
      "cs",
      'count.ToString("D5") + row["Lot"] + Total(items) + (count + 1)',
      "{count:D5}{row.Lot}{Total.items}{count_plus_1}",
    ],
  ])("%s: %s", async (language, code, text) => expect(await field(language, code)).toBe(text));

  test("an unknown offset plus a constant is drawn with the offset at 0", async () => {
    const code = r`def f(x, y): return f"\x1bA\x1bH{x + 10:04d}\x1bV{y:04d}\x1bXMa\x1bH{x + 10}\x1bV{y + 2 * 25}\x1bXMb\x1bQ1\x1bZ"`;
    expect(await read("py", code)).toMatchObject({
      jobs: ["␛A␛H0010␛V0000␛XMa␛H10␛V50␛XMb␛Q1␛Z"],
      notes: "Positions are drawn with x and y at 0.",
      marks: [],
    });
  });
});

const python = (...lines) => read("py", ['E = "\\x1b"', 'AT = E + "H0100" + E + "V0100"', ...lines].join("\n"));

describe("gaps", () => {
  test.each([
    ['def f(lot): return E + "A" + AT + E + "XM" + lot + E + "Z"', ["missing-quantity Z"], ""],
    ['def f(rest): return E + "A" + AT + E + "XMHi" + E + "L0101" + rest + E + "Z"', [], "What rest gives on line 3"],
    [
      'def f():\n j = E + "A" + AT + E + "XMHi"\n j += ending()\n return j + E + "Z"',
      [],
      "What ending() gives on line 5",
    ],
    ['def f():\n j = [E + "A", AT, E + "XMHi"]\n finish(j)\n return "".join(j) + E + "Z"', [], "What finish(j) gives"],
    ['def f(font): return E + "A" + AT + E + font + "Hi" + E + "Z"', [], "What font gives"],
    ['def f(rest): return E + "A" + rest + AT + E + "L0199" + E + "Z"', ["out-of-range 99"], "What rest gives"],
    ['def f(lot): return E + "A" + AT + E + "XM" + lot + codes.ONE_COPY + E + "Z"', [], ""],
    ['def f(): return E + "A" + AT + E + "XMHi"', [], "does not end the job"],
    ['def f(raw): return E + "A" + AT + E + "GB002002" + raw + E + "Q1" + E + "Z"', [], "What raw gives"],
    ['T = E + "A" + AT + E + "B3031000JAN_CODE" + E + "Q[COPIES]" + E + "Z"', [], ""],
  ])("%s", async (code, marks, note) => {
    const found = await python(code);
    expect(found.marks).toEqual(marks);
    expect(found.notes).toEqual(note ? expect.stringContaining(note) : "");
  });

  test("a helper that no job here uses is checked, but is no job", async () => {
    expect(await python('def text(t): return AT + E + "L9901" + E + "XM" + t')).toMatchObject({
      jobs: [],
      marks: ["out-of-range 99"],
    });
  });
});

describe("conditions and loops", () => {
  const sized = [
    "def f(big, n):",
    ' j = E + "A" + AT',
    ' if big: j += E + "L0303"',
    ' else: j += E + "L0199"',
    ' j += E + "XMHi"',
    ' if n > 1: j += E + "Q%d" % n',
    ' if n <= 1: j += E + "Q1"',
    ' return j + E + "Z"',
  ];

  test("each arm is a variant, a fault in any is marked, and tests of one value agree", async () => {
    const { program, variants, marks } = await python(...sized);
    expect(variants[0].map((bytes) => /L(\d+).*Hi(.*)␛Z/.exec(bytes).slice(1).join(""))).toEqual([
      "0303␛Q{n}",
      "0199␛Q{n}",
      "0303␛Q1",
    ]);
    expect(variantNames(program.jobs[0])).toEqual(["big, n > 1", "not (big)", "not (n > 1)"]);
    expect(marks).toEqual(["out-of-range 99"]);
  });

  test("samples settle the conditions", async () => {
    const { program } = await python(...sized);
    const view = program.viewWith(program.jobs[0].variants[0], samplesFrom(["Big", "n"], ["false", "1"]));
    expect(visible(view.job.bytes)).toBe("␛A␛H0100␛V0100␛L0199␛XMHi␛Q1␛Z");
  });

  test("a setting that is left blank does not hide the job", async () => {
    const lines = [
      'HOST = ""',
      "def f():",
      " if not HOST: raise ValueError()",
      ' send(E + "A" + AT + E + "XMHi" + E + "Q1" + E + "Z")',
    ];
    expect((await python(...lines)).jobs).toEqual([LABEL]);
  });

  test("a variant that may never happen raises no alarm", async () => {
    const { marks } = await python(
      "def f(a, b):",
      ' j = E + "A" + AT + E + "XMHi"',
      ' if a: j += E + "Q1"',
      ' if b: j += E + "Q2"',
      ' return j + E + "Z"',
    );
    expect(marks).toEqual([]);
  });

  test("a small loop is read in full, and any other once", async () => {
    const loop = (over) =>
      python('j = E + "A"', `for i in ${over}: j += AT + E + "XM%s" % i`, 'j += E + "Q1" + E + "Z"');
    expect((await loop("range(3)")).jobs[0].match(/XM\d/g)).toEqual(["XM0", "XM1", "XM2"]);
    expect(await loop("items")).toMatchObject({
      jobs: [LABEL.replace("Hi", "{i}")],
      notes: "The loop on line 4 is read once.",
    });
  });

  test.each([
    ["recursion", 'def more(n): return AT + E + "XMx" + more(n + 1) + more(n + 2)', 'j = E + "A" + more(0) + E + "Z"'],
    ["a huge loop", 'j = E + "A"', 'for i in range(10 ** 9): j += AT + E + "XMx"\nj += E + "Q1" + E + "Z"'],
    [
      "loops within loops",
      'j = E + "A" + AT',
      "for a in range(99):\n for b in range(99):\n  for c in range(99): n = a + b + c\nj += E + 'Z'",
    ],
    ["a program over 2 MiB", 'j = E + "A" + AT + E + "XMx" + E + "Q1" + E + "Z"', `# ${"-".repeat(2 << 20)}`],
    ["a text that doubles", 'j = E + "A" + AT', "for a in range(99): j += j\nj += E + 'Z'"],
  ])("%s ends in a note", async (_, ...lines) => {
    const { program } = await python(...lines);
    expect(program.diagnostics().map(({ code, severity }) => `${severity} ${code}`)).toEqual(["info limit-reached"]);
  });
});

describe("a DN count", () => {
  const qr = (count, encoding) =>
    python(
      `def f(text): s.send((E + "A" + AT + E + "2D30,L,05,1,0" + E + "DN%04d," % ${count} + text + E + "Q1" + E + "Z").encode("${encoding}"))`,
    );
  test("in characters is marked when UTF-8 is sent", async () =>
    expect((await qr("len(text)", "utf-8")).marks).toEqual(["count-in-characters %04d"]));
  test("in bytes is not", async () => expect((await qr("len(text.encode())", "utf-8")).marks).toEqual([]));
  test("in characters is right for an encoding of single bytes", async () =>
    expect((await qr("len(text)", "cp1252")).marks).toEqual([]));
});

describe("the header comment", () => {
  const wide = '"\x1bA\x1bH0900\x1bV0100\x1bXMHi\x1bQ1\x1bZ"';
  test.each([
    ["py", "# sbpl: model=CX208\nj = $"],
    ["cs", "/* sbpl: model=CX208 */\nvar j = $;"],
    ["vb", "' sbpl: model=CX208\nDim j = $"],
    ["php", "<?php // sbpl: model=CX208\n$j = $;"],
  ])("names the model in %s", async (language, code) => {
    expect((await read(language, code.replace(/\$(?!j)/, wide))).marks).toEqual(["out-of-range 0900"]);
  });

  test("silences a code, and has its own faults marked", async () => {
    const code = `# sbpl: model=CX208 sise=2x2in\n# sbpl-next-line: out-of-range\nj = ${wide}`;
    expect((await read("py", code)).marks).toEqual(["bad-directive sise"]);
  });
});

describe("what is not SBPL", () => {
  test.each([
    ["terminal colours", "py", r`print("\x1b[31m" + "A" + "\x1b[H", "\x1bM", "H1", "V1", "Z")`],
    [
      "VT52",
      "js",
      r`const keys = ["\x1bA", "\x1bB", "\x1bC", "\x1bH", "\x1bZ"]; for (const key of keys) out.write(key);`,
    ],
    ["ESC/POS", "js", r`const j = "\x1b@\x1bV\x01\x1bZ\x00" + "\x1bV" + turn + "\x1bH" + n + "\x1ba\x01\x1dV\x00";`],
    [
      "ESC/P",
      "py",
      r`E = "\x1b"` + "\n" + r`j = E + "@" + E + "A" + chr(8) + E + "Q" + chr(n) + E + "H" + "a" + E + "Z" + chr(1)`,
    ],
    ["PCL", "py", r`j = "\x1bE\x1b&l1O\x1b(s12V\x1b&a100H\x1b&a100V\x1bZ\x1bA"`],
    ["ZPL", "cs", r`const char ESC = (char)27; var j = "^XA^FO50,50^A" + "H1" + "V1" + "^FD" + name + "^FS^XZ";`],
    ["a comment", "cs", r`// var j = "\u001BA\u001BH9\u001BV9\u001BL99\u001BZ";`],
    ["a docstring", "py", r`"""\x1bA\x1bH0100\x1bV0100\x1bL99\x1bZ"""`],
    ["a log line", "java", r`class A { void f() { log.info("\033A\033H0100\033V0100\033L99\033Z"); } }`],
    ["help", "py", 'HELP = "Start with <ESC>A then <ESC>H100 and <ESC>V100, and end with <ESC>Z"'],
    ["a pattern that reads SBPL", "py", r`FIELD = r"\x1bA\x1bH(\d+)\x1bV(\d+)\x1bH1\x1bV1"`],
  ])("%s gets no job and no diagnostic", async (_, language, code) => {
    const { program, marks } = await read(language, code);
    expect([program.jobs, marks]).toEqual([[], []]);
  });
});

describe("a conversion of a number", () => {
  const [START, END] = [r`"\u001BA\u001BH0100\u001BV0100\u001BXM"`, r`"\u001BQ1\u001BZ"`];
  const PROGRAMS = {
    py: (code) => `port.write(${START} + str(${code}) + ${END})`,
    js: (code) => `port.write(${START} + ${code} + ${END});`,
    cs: (code) => `port.Write(${START} + ${code} + ${END});`,
    vb: (code) => `port.Write(${each((c) => `Chr(27) & "${c}"`, " & ").replace('Hi"', `" & ${code}`)})`,
  };
  const textOf = async (language, code) => /XM(.*)␛Q/.exec((await read(language, PROGRAMS[language](code))).jobs[0])[1];

  test.each([
    ["py", "round(12.347, 2)", "12.35"],
    ["py", "round(12.347, ndigits=1)", "12.3"],
    ["py", "round(2.5)", "2"],
    ["py", "round(3.5)", "4"],
    ["py", 'int("1b", 16)', "27"],
    ["py", 'int("10", base=2)', "2"],
    ["js", "Math.round(2.5)", "3"],
    ["js", 'parseInt("10", 16)', "16"],
    ["js", 'parseInt("10", 10)', "10"],
    ["js", '"ABC".charCodeAt(2)', "67"],
    ["cs", "Math.Round(2.5)", "2"],
    ["cs", "Convert.ToInt32(2.7)", "3"],
    ["cs", "(int)2.7", "2"],
    ["cs", 'Convert.ToInt32("10", 16)', "16"],
    ["vb", "CInt(2.5)", "2"],
  ])("%s: %s is %s", async (language, code, expected) => expect(await textOf(language, code)).toBe(expected));

  test.each([
    ["py", "round(2.675, 2)"],
    ["js", '"ABC".charCodeAt(place)'],
    ["js", 'parseInt("10", radix)'],
    ["cs", "Math.Round(2.5, MidpointRounding.AwayFromZero)"],
  ])("%s: %s is not guessed", async (language, code) => expect(await textOf(language, code)).toMatch(/^\{.+\}$/));
});
