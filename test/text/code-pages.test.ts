import { decode } from "iconv-lite";
import { describe, expect, test } from "vitest";
import { codePageNamed } from "../../server/src/label/text/code-pages";
import { CODE_PAGES } from "../../server/src/language/commands/text/code-pages";
import { diagnosticsOf, expectDiagnostics, expectFix, job, placed, raw } from "../support/jobs";
import { dotsOf, inkBox } from "../support/labels";
import { fieldsOf, textOf } from "./support";

const UPPER_HALF = Buffer.from(Array.from({ length: 128 }, (_, index) => 128 + index));

test("our code page 858 is the library's", () => {
  expect(codePageNamed("858").decode(UPPER_HALF.toString("latin1"))).toBe(decode(UPPER_HALF, "cp858"));
});

test.each([
  ["", "D5", "€"],
  ["␛CE850", "D5", "ı"],
  ["␛CE1252", "80", "€"],
  ["␛CE88592", "A3", "Ł"],
  ["␛CE737", "97", "Ω"],
  ["␛CE1251", "C6", "Ж"],
  ["␛CE201", "B6", "ｶ"],
])("after '%s', byte %s is %s", (page, byte, character) => expect(textOf(`${page}␛XM<0x${byte}>`)).toBe(character));

test("the code page outlives its job", () => {
  expect(fieldsOf("␛A␛CEUTF-8␛Z" + job("␛XMÆ"))[0].shape.text).toBe("Æ");
});

test("LD moves the euro sign", () => {
  expect(fieldsOf("␛A␛LD,02,03,1B,05,18,00,40,0,0,80␛Z" + job("␛XM<0x80>"))[0].shape.text).toBe("€");
});

test.each(Object.keys(CODE_PAGES).filter((name) => name !== "UTF-8"))("every font has the letters of CE%s", (name) => {
  const letters = [...UPPER_HALF.toString("latin1")].filter((byte) =>
    /[\p{Lu}\p{Ll}\p{Lo}]/u.test(codePageNamed(name).decode(byte)),
  );
  const fonts = ["U", "S", "M", "WB0", "WL0", "XS", "XM", "XB0", "XL0", "RDA00,20,20,", "RDB03,20,20,"];
  const fields = fieldsOf(raw(job(`␛CE${name}${fonts.map((font) => `␛${font}${letters.join("")}`).join("")}`)));
  expect(fields.map(({ shape }) => shape["missing"])).toEqual(fonts.map(() => []));
});

describe("the wrong code page", () => {
  test("shows as it will print, with a warning", () => {
    expect(textOf("␛XMGrün")).toBe("Gr├╝n");
    const [{ message }] = expectDiagnostics("generic", job("␛XM«Grün»"), ["warning wrong-code-page"]);
    expect(message).toMatch(/UTF-8.*858.*"Grün" will print as "Gr├╝n"/);
  });

  test("is mended by CE where there is one, and else by the bytes", () => {
    expectFix(job("␛XMGrün"), job("␛CEUTF-8␛XMGrün"), "CL4NX-203");
    expectFix(job("␛XMGrün"), job("␛XMGr<0x81>n"), "CX400");
  });

  test("is seen in a raw file that holds UTF-8", () => {
    expect(diagnosticsOf(raw(job("␛XMGr\xc3\xbcn"))).map(({ code }) => code)).toEqual(["wrong-code-page"]);
  });

  test.each([
    job("␛XMGr<0x81>n"),
    job("␛CEUTF-8␛XMGrün"),
    job("␛RDB@0,030,030,Grün"),
    `// sbpl: encoding=cp858\n${job("␛XMGrün")}`,
    `// sbpl: encoding=windows-1251\n${job("␛CE1251␛XMЦена")}`,
  ])("is not claimed of %s", (text) => void expectDiagnostics("generic", text, []));
});

describe("a missing character", () => {
  test("is a box of the cell's size", () => {
    expect(inkBox(dotsOf(placed("␛CEUTF-8␛L0202␛M品")))).toEqual([100, 50, 125, 89]);
  });

  test.each([
    ["generic", "␛CEUTF-8␛XMLot «品» 7"],
    ["generic", "␛CEUTF-8␛OB12«é»"],
    ["MB200i", "␛OAAB«c»"],
    ["generic", "␛XMa«<HT>»b"],
    ["generic", "␛CEUTF-8␛XM«Gr<0x81>n»"],
    ["generic", "␛KC1␛K2H«9594FF»"],
  ])("on the %s is a warning in %s", (model, commands) => {
    expectDiagnostics(model, job(commands), ["warning missing-character"]);
  });

  test("is only a note where the printer's font may have it", () => {
    expectDiagnostics("generic", job("␛RG0,13,0,040,040,«م»"), ["info not-drawn"]);
  });
});

test("a font command with no text is a hint", () => {
  expectDiagnostics("generic", job("«␛XM»␛MText"), ["hint empty-text"]);
});
