import { describe, expect, test } from "vitest";
import { expectDiagnostics, expectFix, job, placed } from "../support/jobs";
import { expectSameLabel } from "../support/labels";
import { sizeOf, textOf } from "./support";

const at = (commands) => job(`␛H0050␛V0050${commands}`);

describe("a line before text", () => {
  const ruled = "␛L0202␛FW02H0200␛V0100«␛XMLarge»␛V0200␛XMAgain";

  test.each(["CX208", "CX400", "GT408e", "MB200i"])("may undo L on the %s", (model) => {
    expectDiagnostics(model, at(ruled), ["warning line-before-text"]);
  });

  test.each([
    ["generic", "␛L0202␛FW02H0200␛V0100␛XMLarge"],
    ["CL408e", "␛L0202␛FW02H0200␛V0100␛XMLarge"],
    ["CX400", "␛FW02H0200␛L0202␛V0100␛XMLarge"],
    ["CX400", "␛L0101␛FW02H0200␛V0100␛XMPlain"],
    ["CX400", "␛L0202␛FW02H0200␛V0100␛$A,080,080,0␛$=Outline"],
    ["CX400", "␛E010␛XMOne<CR>Two␛V0200␛FW02H0200"],
  ])("is harmless on the %s in %s", (model, commands) => void expectDiagnostics(model, at(commands), []));

  test("is mended by another L", () => {
    expectFix(at("␛L0202␛FW02H0200␛V0100␛XMA"), at("␛L0202␛FW02H0200␛V0100␛L0202␛XMA"), "CX400");
  });

  test("must wait for the lines of E on a CX", () => {
    expectDiagnostics("CX208", at("␛E010«␛FW02H0200»␛V0100␛XMOne<CR>Two"), ["warning line-before-text"]);
  });
});

describe("dates", () => {
  const dates = (count) => Array.from({ length: count }, (_, index) => `␛V0${index + 1}00␛XM␛WAYY`).join("");

  test("are six at most", () => {
    expectDiagnostics("CL408e", at(dates(6)), []);
    expectDiagnostics("CL408e", at(`${dates(6)}␛V0700␛XM«␛WAYY»`), ["warning date-limit"]);
  });

  test.each([
    ["␛V0090«␛(0100,0050»", "␛V0300␛(0100,0050"],
    ["␛V0300«␛WDH0050V0090X0100Y0050»", "␛V0300␛WDH0050V0200X0100Y0050"],
  ])("cannot lie under %s on the e-series", (over, beside) => {
    expectDiagnostics("CL408e", at(dates(1) + over), ["warning date-limit"]);
    expectDiagnostics("CL408e", at(dates(1) + beside), []);
  });

  test("that run on are placed with their font", () => {
    expectFix(placed("␛MOn ␛M␛WAYY"), placed("␛MOn ␛H0146␛V0051␛M␛WAYY"));
  });
});

test("an e-series journal takes no field but a reverse area", () => {
  expectDiagnostics("CL408e", job("␛JOne<CR>␛H0050␛V0200«␛XMTwo»"), ["warning journal-with-fields"]);
  expectDiagnostics("CL408e", job("␛JOne<CR>␛H0001␛V0001␛(0200,0050"), []);
});

describe("K on a model with no kanji", () => {
  test.each(["CX208", "CX400", "GT408e"])("has slots 21 to 52 on the %s", (model) => {
    for (const slot of ["H9053", "H9020", "H90219053", "B<0x90>S"]) {
      expectDiagnostics(model, at(`␛K1${slot}`), ["error bad-value"]);
    }
    expectDiagnostics(model, at("␛K1H9052"), ["warning not-stored"]);
  });

  test("draws no kanji", () => {
    const [{ message }] = expectDiagnostics("CX208", at("␛K1H3021"), ["warning missing-character"]);
    expect(message).toMatch(/no kanji/);
    expectSameLabel(at("␛K1H3021"), at("␛K1H3F74"), { model: "CX208" });
  });
});

test.each([
  ["0", "80", ["warning character-slot"]],
  ["1", "21", ["warning character-slot"]],
  ["0", "7F", []],
  ["1", "9E", []],
])("under KC%s, T's code %s gives %j", (kanjiCode, code, expected) => {
  expectDiagnostics("CL408e", `␛A␛KC${kanjiCode}␛T1H${code}${"00".repeat(32)}␛Z`, expected);
});

describe("an error needs a source", () => {
  test.each(["generic", "CX208", "CL4NX-203"])("L with 00 is a warning on %s, and acts as 01", (model) => {
    expectDiagnostics(model, at("␛L02«00»␛SAB"), ["warning out-of-range"]);
    expectSameLabel(at("␛L0303␛L0200␛SAB"), at("␛L0201␛SAB"), { model });
    expectDiagnostics(model, at("␛L02«99»␛SAB"), ["error out-of-range"]);
  });

  test.each(["XB", "XL", "WB", "WL", "X23"])("a blank before the smoothing digit of %s is a warning", (font) => {
    expectDiagnostics("generic", at(`␛${font}« »1AB`), ["warning stray-blank"]);
    expectSameLabel(at(`␛${font} 1AB`), at(`␛${font}1AB`));
  });

  test.each([
    ["generic", "RDC00,040,040,Text", []],
    ["SG112-ex", "RDD00,040,040,Text", []],
    ["CL4NX-203", "RDC00,040,040,Text", ["warning out-of-range"]],
    ["CL408e", "RDC00,040,040,Text", ["error out-of-range"]],
    ["CL4NX-203", "RDB00,003,040,Text", ["warning out-of-range"]],
    ["CL4NX-203", "RH0,SATO0.ttf,4,040,040,Text", ["warning out-of-range"]],
    ["GT408e", "WPD000␛XM␛WAYY", ["warning out-of-range"]],
    ["GT408e", "WPW00␛XM␛WAYY", []],
    ["CL408e", "WPD000␛XM␛WAYY", []],
    ["GT408e", "WPY10␛XM␛WAYY", ["error out-of-range"]],
    ["GT408e", "WT2602301200␛XMSet", ["warning bad-value"]],
    ["GT408e", "WT2602321200␛XMSet", ["error bad-value"]],
    ["CX208", "CC1␛BJT,11,01,01,00,00,0001,A", ["warning out-of-range", "not-drawn"]],
    ["CX208", "CC1␛BJT,11,01,01,02,05,0001,A", ["warning out-of-range", "not-drawn"]],
    ["GT408e", "CC1␛BJT01010100020001A", ["not-drawn"]],
    ["GT408e", "CC1␛BJR00101010001A", ["error out-of-range"]],
  ])("on %s, %s gives %j", (model, commands, expected) => void expectDiagnostics(model, at(`␛${commands}`), expected));
});

test.each([
  "XB{name}",
  "WL{name}",
  "X23,{name}",
  "X24{name}",
  "RD{name}",
  "RDB00,{name}",
  "RDB00,{size},{name}",
  "RH0,{name}",
  "RH{name}",
  "RG{name}",
  "K2{name}",
  "k9{name}",
  "${font}␛$={name}",
  "XM␛WA{name}",
])("%s shows its placeholder", (commands) => expect(textOf(`␛${commands}`)).toBe("{name}"));

test("one placeholder may give both sizes", () => expect(textOf("␛RDB00,{size},Text")).toBe("Text"));

test("PS leaves half-width kana their cells", () => {
  expect(sizeOf("␛CE201␛PS␛XM<0xB6><0xC4>")).toEqual([24 + 2 + 24, 24]);
});

test("the e-series' PG sets the pitch and the kanji code", () => {
  const block = "000002000000004103000001000001059003400000000000000000001800".replace(/../g, "<0x$&>");
  expectSameLabel(`␛A␛PG${block}␛Z${at("␛XMill␛K2H9094")}`, at("␛PS␛XMill␛KC1␛K2H9094"), { model: "CL408e" });
});
