// bwip-js lints GS1 data by the same dictionary with code of its own, so it is the judge here.
import bwip from "bwip-js";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { hover } from "../../server/src/editing/hover";
import { toPlainText } from "../../server/src/editing/markup";
import { checkGs1Data } from "../../server/src/label/barcodes/gs1/check-data";
import { identifierAt } from "../../server/src/label/barcodes/gs1/identifiers";
import { checkDigitOf } from "../../server/src/label/barcodes/rules/check-digit";
import { fileOf, diagnosticsOf, expectDiagnostics, expectFix, job, placed, spelt } from "../support/jobs";
import { dotsOf } from "../support/labels";
import { scanSymbols } from "../support/scan";
import { dn } from "./support";

/** The name of the fault that bwip-js finds, if any. */
function theirFault(text, lintreqs = false) {
  try {
    bwip.raw({ bcid: "gs1-128", text, lintreqs, parse: true });
  } catch (error) {
    return /bwipp\.GS1(\w+)/.exec(String(error))?.[1];
  }
}

const theyAccept = (digits, value) =>
  !theirFault(`(${digits})${value.replace(/[()^]/g, (each) => `^0${each.charCodeAt(0)}`)}`);

function weAccept(digits, value) {
  const [text, problems] = [digits + value, []];
  const { gs1 } = checkGs1Data({ text, offsets: [...text].map((_, at) => at) }, (each) => problems.push(each));
  return problems.length === 0 && gs1.identifiers.length === 1;
}

const numbers = (digits) => Array.from({ length: 10 ** digits }, (_, at) => String(at).padStart(digits, "0"));
const ALL = [2, 3, 4].flatMap(numbers).filter((digits) => identifierAt(digits)?.digits === digits);
/** The measures and amounts that differ only in their decimal places have one format. */
const KINDS = ALL.filter((digits) => !/^3\d\d[1-9]$/.test(digits));

const withCheck = (digits) => digits + checkDigitOf(digits);
const SPECIAL = {
  4307: "JP",
  4317: "DE",
  4309: "02790858483015297971",
  4330: "001250-",
  7041: "PX",
  7241: "01",
  7250: "19800229",
  7251: "198002292359",
  7258: "1/2",
  8001: "12341234512311",
  8003: `0${withCheck("952123454321")}A1`,
  8006: "095212345432130102",
  8026: "095212345432130102",
  8007: "GB82WEST12345698765432",
  8013: "1987654Ad4X4bL5ttr2310c2K",
  8014: "1987654Ad4X4bL5ttr2310c2K",
  8110: "106141416543213500110000310123196000",
  8112: "0106141416543210123456",
};

/** A valid value, as long as can be. */
function valueOf(digits) {
  const fillers = ["2402291230", "392", "0101", "1", "95212345"];
  const partOf = ({ most, rules, endsInCheckDigit }) => {
    const texts = fillers.map((filler) => "".padEnd(most, filler));
    const text = texts.find((each) => rules.every((rule) => !rule(each))) ?? "-";
    return endsInCheckDigit ? withCheck(text.slice(0, -1)) : text;
  };
  return SPECIAL[digits] ?? identifierAt(digits).parts.map(partOf).join("");
}

test("the same identifiers exist", () => {
  const isTheirs = (digits) => theirFault(`(${digits})1`) !== "unknownAI";
  const candidates = [
    ...numbers(2),
    ...numbers(3),
    ...numbers(4).filter((digits) => /^(?:3|43|7[0-2]|8[0-2])/.test(digits)),
  ];
  expect(ALL).toEqual(candidates.filter(isTheirs));
});

test("each identifier takes the same lengths", () => {
  for (const digits of KINDS) {
    const whole = valueOf(digits);
    expect([theyAccept(digits, whole), weAccept(digits, whole)], digits + whole).toEqual([true, true]);
    const lengths = Array.from(`${whole}1`, (_, at) => at + 1).filter(
      (length) => length < 20 || length >= whole.length,
    );
    for (const value of lengths.map((length) => `${whole}1`.slice(0, length)))
      expect(weAccept(digits, value), `(${digits})${value}`).toBe(theyAccept(digits, value));
  }
});

test("each identifier takes the same contents", () => {
  const ruled = KINDS.filter((digits) => identifierAt(digits).parts.some(({ rules }) => rules.length > 0));
  const slip = fc.tuple(fc.nat(), fc.constantFrom(..."00112233445566778899AZaf%=-/#_ ~"));
  const identifier = fc.oneof(...[KINDS, ruled, ["8110", "8112"]].map((some) => fc.constantFrom(...some)));
  fc.assert(
    fc.property(identifier, fc.array(slip, { minLength: 1, maxLength: 2 }), (digits, slips) => {
      const characters = [...valueOf(digits)];
      for (const [at, character] of slips) characters[at % characters.length] = character;
      const value = characters.join("");
      // bwip-js lacks two new currencies, and lets any birth sequence pass.
      fc.pre(!/^(?:39[13]\d92[46]|7258)/.test(digits + value));
      expect(weAccept(digits, value), `(${digits})${value}`).toBe(theyAccept(digits, value));
    }),
    { numRuns: 4000, seed: 82 },
  );
});

test("the same countries exist", () => {
  for (const value of numbers(3)) expect(weAccept("422", value), value).toBe(theyAccept("422", value));
});

const inMatrix = (digits, index) =>
  `␛H${50 + 180 * (index % 4)}␛V${50 + 180 * Math.floor(index / 4)}␛2D51,02,02,000,000${dn(`␛1${digits}${valueOf(digits)}`)}`;

test("identifiers in barcodes of their own pair as they do in one", () => {
  const spelling = (pattern) =>
    ALL.find(
      (digits) =>
        new RegExp(`^${pattern.replaceAll("n", ".")}$`).test(digits) && (digits === pattern || digits.endsWith("1")),
    );
  const closure = (some) => {
    const more = some.flatMap((digits) => identifierAt(digits).needs[0] ?? []).map(spelling);
    return more.every((digits) => some.includes(digits)) ? some : closure([...new Set([...some, ...more])]);
  };
  const cases = KINDS.flatMap((digits) => {
    const { needs, excludes } = identifierAt(digits);
    const others = [...needs, ...excludes.map((each) => [each]), ["00"], ["01"], ["02"]];
    return [[digits], ...others.map((group) => closure(group.map(spelling)).concat(digits))];
  });
  // The dictionary has let (03) stand for (01) in more pairs since bwip-js took it in.
  for (const some of cases.filter((each) => !each.includes("03")).map((each) => [...new Set(each)])) {
    const theirs = theirFault(some.map((digits) => `(${digits})${valueOf(digits)}`).join(""), true);
    const ours = diagnosticsOf(job(some.map(inMatrix).join(""))).map(({ code }) => code);
    expect([...new Set(ours)], `${some} ${theirs}`).toEqual(theirs ? ["gs1-pairing"] : []);
  }
});

const GTIN = "0109521234543213";
const bars = (data, line = 0) => `␛H0050␛V${50 + 100 * line}␛BG01060>I>F${data}`;

describe("across a label", () => {
  const LOT = bars("1042");

  test.each([
    ["a count with a GTIN", bars("3712") + bars(GTIN, 1), 2],
    ["a lot alone", LOT, 1],
    ["a lot beside a barcode that is not GS1's", `␛H0050␛V0200␛BG01060>I${GTIN}${LOT}`, 1],
  ])("%s", (_, fields, count) => {
    expect(diagnosticsOf(job(fields)).map(({ code }) => code)).toEqual(Array(count).fill("gs1-pairing"));
  });

  test.each([
    ["an item made to order", "␛BG02060>I>F0309521234543213"],
    ["an EAN-13", "␛B302060952123454321"],
    ["an ITF-14", "␛B20206009521234543213"],
    ["GS1 DataBar", "␛EU01020952123454321"],
    ["a GS1 QR Code", `␛2D34,M,03,1,0${dn(GTIN)}`],
    ["a placeholder", "␛BG02060{other}"],
    ["a barcode that has a fault of its own", "␛BG02060>I>F010952"],
  ])("%s may give a lot its GTIN", (_, field) => {
    expect(diagnosticsOf(job(`${LOT}␛V0200${field}`)).map(({ code }) => code)).not.toContain("gs1-pairing");
  });

  test("an SSCC from BI completes a pallet label", () => {
    expectDiagnostics("generic", job(`${bars("02095212345432133712")}␛V0200␛BI02060009521234000000001`), []);
  });

  test("another label's barcodes do not count", () => {
    expectDiagnostics("generic", job(bars(GTIN)) + job(LOT), ["warning gs1-pairing"]);
  });

  test("an overlay is judged with the label that recalls it", () => {
    const overlay = `␛A${LOT}␛&␛Z`;
    expectDiagnostics("generic", overlay + job(`${bars(GTIN, 1)}␛/`), []);
    expectDiagnostics("generic", overlay + job(`${bars(GTIN, 1)}␛/`) + job("␛/").repeat(2), ["gs1-pairing"]);
  });

  test("two labels side by side may have two serial numbers", () => {
    expectDiagnostics("generic", job(bars(`${GTIN}2101`) + bars(`${GTIN}2102`, 1)), []);
  });
});

test.each([
  [`${GTIN}7003260101«2561»`, /\(7003\).* a time as HHMM/],
  [`${GTIN}>D422«999»>F1042`, /\(422\).* country/],
  [`${GTIN}«3580»000100`, /starts "3580"/],
  [`${GTIN}>D«4233921»`, /takes 3, 6, 9, 12 or 15 digits/],
  [`${GTIN}1042>F«1043»`, /already has another value/],
  [`8018${withCheck("95212345432100000")}>F>D7259A>F7258«3/2»`, /a place and a total/],
  [`${GTIN}>D10A«#»`, /cannot hold "#"/],
])("%s", (data, message) => {
  expect(expectDiagnostics("generic", job(bars(data)), ["warning gs1-data"])[0].message).toMatch(message);
});

test("each wrong value is told, but only the first wrong length", () => {
  expectDiagnostics("generic", job(bars(`${GTIN}11«261301»17«260230»`)), ["gs1-data", "gs1-data"]);
  expectDiagnostics("generic", job(bars(`${GTIN}«112613»>F17260230`)), ["gs1-data"]);
});

test("a GS1-128 holds 48 characters", () => {
  expectDiagnostics("generic", job(bars(`${GTIN}91${"1".repeat(30)}`)), []);
  expectDiagnostics("generic", job(bars(`${GTIN}91${"1".repeat(32)}`)), ["gs1-data"]);
});

test.each([
  ["␛BG02060>I>F", "", `␛BG02060>I>F${GTIN}10>DA1>C>F2112>D3`],
  ["␛BG02060>H", "", `␛BG02060>I>F${GTIN}10>DA1>C>F2112>D3`],
  ["␛EU060222", "", `␛EU060222${GTIN}10A1#21123`],
  ["␛2D51,04,04,000,000␛DN0031,", "CL4NX-203", `␛2D51,04,04,000,000␛DN0029,␛1${GTIN}10A1␛121123`],
])("a caption as the data of %s is encoded by a fix", async (start, model, mended) => {
  const caption = "(01)09521234543213(10)A1(21)123";
  expectFix(placed(start + caption), placed(mended), model || undefined);
  expect(await scanSymbols(dotsOf(placed(mended)))).toMatchObject([{ text: caption, contentType: "GS1" }]);
});

test("the hover names each element", () => {
  const content = spelt(placed(`␛BG01060>I>F${GTIN}31030012501727033110>DA1`));
  const shown = toPlainText(hover(fileOf(content), content.indexOf("3103")).blocks);
  for (const fact of [
    "(01) GTIN: 09521234543213",
    "(3103) net weight: 1.250 kg",
    "(17) expiry date: 270331",
    "(10) batch or lot: A1",
  ])
    expect(shown).toContain(fact);
});
