import { describe, expect, test } from "vitest";
import { diagnosticsOf, expectDiagnostics, expectFix, job, placed, raw } from "../support/jobs";

const HI = "␛A␛H0100␛V0100␛XMHi␛Q1␛Z";
const codesOf = (content) => diagnosticsOf(content).map(({ severity, code }) => `${severity} ${code}`);

describe("a file that holds no job names the cause", () => {
  test.each([
    ["^XA^FO50,50^A0N,40,40^FDHello^FS^XZ", "error other-language"],
    ["SIZE 4,3\nGAP 0,0\nCLS\nPRINT 1", "error other-language"],
    ['(version 1)\n(deny default)\n(allow file-read* (subpath "/usr"))', "info other-language"],
    ["AH0100V0100L0202XMHelloQ1Z", "error lost-escapes"],
    [HI.replaceAll("␛", " "), "error lost-escapes"],
    ["Dear reader", "warning stray-bytes"],
  ])("%j", (text, diagnostic) => expect(codesOf(text)).toEqual([diagnostic]));

  test.each(["\\u001B", "\\x1b", "\\033", "\\e", "&#27;", "{ESC}", "?", "←", "^[", "\ufffd"])(
    "%s for ESC is mended",
    (mark) => {
      expect(diagnosticsOf(HI.replaceAll("␛", mark))[0].message).toContain("ESC");
      expectFix(HI.replaceAll("␛", mark), HI);
    },
  );

  test("a file of comments is fine", () => expect(codesOf("// nothing yet\n")).toEqual([]));
});

describe("damage within a job", () => {
  test("a tag among other commands", () => {
    expectFix("␛A␛H0100<V>0100␛XMHi␛Q1␛Z", HI);
    expect(codesOf(raw("␛A␛H0100␛XMHi<V>0100␛Q1␛Z"))).toEqual(["warning mixed-notation"]);
  });

  test("markup in text is not a tag", () => expectDiagnostics("generic", placed("␛XM<S>a<B>b<0x3C>ESC>Z"), []));

  test("the character that C# makes of \\x1BA", () => expectFix("ƺ␛H0100␛V0100␛XMHi␛Q1␛Z", HI));

  test("U+FFFD in a graphic", () => {
    expect(codesOf(raw(placed("␛GB001001\xef\xbf\xbd\0\0\0\0\0\0\0")))).toContain("error damaged-bytes");
  });

  test("bytes after Z", () => expectDiagnostics("generic", `${HI}«1»`, ["warning stray-bytes"]));

  test("text that the encoding lacks", () => {
    expectDiagnostics("generic", `// sbpl: encoding=cp858\n${placed("␛XMé«部»")}`, ["error unencodable-text"]);
  });

  test("a file that is not UTF-8", () => {
    expect(codesOf(Buffer.from(placed("␛CEUTF-8␛XMCafé").replaceAll("␛", "<ESC>"), "latin1"))).toEqual([
      "warning guessed-encoding",
    ]);
  });
});

describe("directive comments", () => {
  const faulty = "␛%4";

  test("faults in them are named", () => {
    expectDiagnostics(
      undefined,
      `// sbpl: model=«CX209» «sise»=1 size=«big» encoding=«utf-16»\n${HI}`,
      Array(4).fill("bad-directive"),
    );
    expectFix(`// sbpl-file: out-of-rang\n${HI}`, `// sbpl-file: out-of-range\n${HI}`);
  });

  test("switch a code off for one line", () => {
    expectDiagnostics("generic", job(`\n// sbpl-next-line: out-of-range\n// why\n${faulty}\n␛%«5»␛XMHi`), [
      "out-of-range",
    ]);
  });

  test("change a severity for the file, over the settings", () => {
    const severities = (text) =>
      diagnosticsOf(text, undefined, { severities: { "out-of-range": "warning" } }).map(({ severity }) => severity);
    expect(severities(placed(faulty))).toEqual(["warning"]);
    expect(severities(`// sbpl-file: out-of-range=hint\n${placed(faulty)}`)).toEqual(["hint"]);
  });
});
