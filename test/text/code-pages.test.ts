import { decode, encode } from "iconv-lite";
import { describe, expect, test } from "vitest";
import { codePageNamed } from "../../server/src/language/code-pages/code-pages";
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

describe("raw text that is not UTF-8", () => {
  const bytesOf = (text, encoding) => encode(text, encoding).toString("latin1");
  const found = (commands, model = "CL4NX-203") => diagnosticsOf(raw(job(commands)), model);
  const tokens = (bytes) =>
    bytes.replace(/[\x80-\xff]/g, (byte) => `<0x${byte.charCodeAt(0).toString(16).toUpperCase()}>`);

  test.each([
    [
      "latin1",
      /Latin-1.*Send CE1252/,
      "Müller Café|Größe|Käse|Menü|über|äöüß|MÜNCHEN|Français|Qté|5°C|£5|España|Málaga|São Paulo|Rødgrød",
    ],
    [
      "shift_jis",
      /Shift_JIS.*no kanji.*K9B, after KC1/,
      "賞味期限|東京|品名|部品|ありがとう|テスト|ロットNo.123|100円|出荷先：大阪",
    ],
    ["shift_jis", /Shift_JIS.*Send CE201/, "ｶﾀｶﾅ|ｼｮｳﾋﾝﾒｲ"],
    ["cp949", /CP949.*no Hangul.*K9B, after KS6 and KC5/, "한글|안녕하세요|제품명|수량|유통기한|품번 A-1|가격 500원"],
    ["gbk", /another encoding/, "产品名称|生产日期"],
  ])("in %s gets the advice %s", (encoding, advice, texts) => {
    for (const text of texts.split("|")) {
      const expected = { code: "wrong-code-page", severity: "warning", message: expect.stringMatching(advice) };
      expect(found(`␛XM${bytesOf(text, encoding)}`), text).toMatchObject([expected]);
    }
  });

  test.each([
    [
      "858",
      "cp858",
      "Müller Café|Straße|STRAßE|ÄÖÜ|élève|N° lot|5°C|5 €|Camões|Informação|MÚSICA|Ø10|10 m³|¿Qué?|20×30|┌────┐|│ Lot │",
    ],
    ["1252", "cp1252", "Müller Café|Þór|«Lot»|½ kg|PRÉPARÉ LE"],
    ["852", "cp852", "příští týden|Zażółć gęślą jaźń|Výrobce|Árvíztűrő"],
    ["857", "cp857", "Ağırlık|İstanbul|ışık"],
    ["1251", "cp1251", "Срок годности|ООО «Ромашка»|№ 5"],
    ["737", "cp737", "Βάρος 5kg|10 μm|5 kΩ"],
  ])("is left alone where it reads well under CE%s", (page, encoding, texts) => {
    for (const text of texts.split("|")) expect(found(`␛CE${page}␛XM${bytesOf(text, encoding)}`), text).toEqual([]);
  });

  test.each([
    ["CL4NX-203", "␛XM", "latin1", "Müller", "␛CE1252␛XM", "latin1"],
    ["CX400", "␛XM", "latin1", "Müller", "␛XM", "cp858"],
    ["CL4NX-203", "␛RH0,a.ttf,0,40,40,", "latin1", "Müller", "␛RH0,a.ttf,0,40,40,", "utf8"],
    ["CL4NX-203", "␛XS", "shift_jis", "数量 5", "␛KC1␛K8B", "shift_jis"],
    ["CL4NX-203", "␛RDB00,040,040,", "cp949", "수량", "␛KS6␛KC5␛KDB", "cp949"],
    ["CL4NX-203", "␛KC0␛K2B", "shift_jis", "数量", "␛KC0␛KC1␛K2B", "shift_jis"],
    ["CL408e", "␛XM", "shift_jis", "数量", "␛KC1␛K2B", "shift_jis"],
  ])("on the %s, %s with %s has a fix that prints %s", (model, font, encoding, text, mended, sentIn) => {
    const written = sentIn === "utf8" ? text : tokens(bytesOf(text, sentIn));
    expectFix(job(font + tokens(bytesOf(text, encoding))), job(mended + written), model);
    expect(textOf(mended + written, model)).toBe(text);
  });

  test("is sent to a graphic where the model has no font for it", () => {
    const [{ message, fixes }] = found(`␛XM${bytesOf("数量", "shift_jis")}`, "CX400");
    expect([message, fixes]).toEqual([expect.stringMatching(/as a graphic/), []]);
  });
});

test("Japanese in a Latin font is not mended by a code page alone", () => {
  expectFix(job("␛XM数量"), job("␛KC6␛K9B数量"), "CL4NX-203");
  expectFix(job("␛XM数量"), job("␛KC1␛K2B<0x90><0x94><0x97><0xCA>"), "CL408e");
});

test("the MB reads RD in ISO 8859-1", () => expect(textOf("␛RDA00,040,040,<0xE9>", "MB400i")).toBe("é"));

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
    expectDiagnostics("generic", job("␛RG0,0,0,040,040,«क»"), ["info not-drawn"]);
  });
});

test("a font command with no text is a hint", () => {
  expectDiagnostics("generic", job("«␛XM»␛MText"), ["hint empty-text"]);
});
