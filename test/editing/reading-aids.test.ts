import { describe, expect, test } from "vitest";
import { applyEdits } from "../../server/src/checks/source-fix";
import { colourings } from "../../server/src/editing/colours";
import { parameterHints, positionHints } from "../../server/src/editing/inlay-hints";
import { findDefinition, findReferences } from "../../server/src/editing/memory-links";
import { foldableSpans, outline } from "../../server/src/editing/outline";
import { fileOf, job, spelt } from "../support/jobs";
import { atCursor } from "./support";

const WHOLE = { start: 0, end: 1000 };

describe("colours", () => {
  const coloured = (text, alternates = true) =>
    colourings(fileOf(text), WHOLE, alternates)
      .map(({ start, end, kind }) => `${kind}:${spelt(text).slice(start, end)}`)
      .join(" ");

  test.each([
    ["␛B103100*A*", "code:B value:1 other value:03 value:100 data:*A*"],
    ["<A><L>0203", "code:A code:L value:02 other value:03"],
    ["␛A1V0400H0800", "code:A1 punctuation:V value:0400 punctuation:H other value:0800"],
    [
      "␛XM😀{lot}<CR>a\r\n  // b\r\n  <c>␛H{x}",
      "code:XM data:😀 placeholder:{lot} data:a data:<c> code:H placeholder:{x}",
    ],
    ["\x1bXMa\nb\x1b??", "code:XM data:a data:b"],
  ])("%j", (text, expected) => expect(coloured(text)).toBe(expected));

  test("need not alternate", () => expect(coloured("␛L0203", false)).toBe("code:L value:02 value:03"));
});

describe("hints", () => {
  const hinted = (hints, text) => {
    const edits = hints(fileOf(text), WHOLE).map(({ offset, text }) => ({
      start: offset,
      end: offset,
      text: `(${text})`,
    }));
    return applyEdits(spelt(text), edits);
  };

  test("by default, one for each field", () => {
    expect(hinted(positionHints, "␛A␛A1V0400H0800\n␛H0100␛V0200␛XM😀\n␛H{x}␛XMb␛Q1␛Z")).toBe(
      spelt("␛A␛A1V0400H0800(100 × 50 mm)\n␛H0100␛V0200␛XM😀(at 12.5, 25 mm)\n␛H{x}␛XMb␛Q1␛Z"),
    );
  });

  test("a stored field has one, however often it is recalled", () => {
    const text = `␛A␛YS,1␛/N,01,08␛H80␛V80␛XM␛Z${job("␛YR,1␛/D,01,a").repeat(2)}`;
    expect(positionHints(fileOf(text), WHOLE).map((hint) => hint.text)).toEqual(["at 10, 10 mm"]);
  });

  test("all", () => {
    expect(hinted(parameterHints, "␛H80␛B103100*A*")).toBe(
      spelt("␛H80(10 mm)␛B(symbology:)1(narrow bar:)03(0.38 mm)(height:)100(12.5 mm)(data:)*A*"),
    );
  });
});

test("the outline names jobs and fields by their content", () => {
  const text = spelt(`␛A␛CS3␛Z${job("␛A1V0400H0800␛H1␛FW04H0200␛V50␛XMLot 12␛H300␛2D30,M,05,1,0␛DN0002,Hi", 3)}`);
  const [setUp, label] = outline(fileOf(text));
  expect([setUp.name, setUp.detail]).toEqual(["Job 1: Print speed", "no label"]);
  expect([label.name, label.detail]).toEqual(["Job 2: Lot 12", "3 labels, 100 × 50 mm"]);
  expect(label.children.map(({ name, kind, start, end }) => [name, kind, text.slice(start, end)])).toEqual([
    ["Line", "line", spelt("␛H1␛FW04H0200")],
    ["Lot 12", "text", spelt("␛V50␛XMLot 12")],
    ["Hi", "barcode", spelt("␛H300␛2D30,M,05,1,0␛DN0002,Hi")],
  ]);
});

test("a job whose quantity is a placeholder is given no count of labels", () => {
  const [template] = outline(fileOf(spelt("␛A␛A1V0400H0800␛XMLot␛Q{copies}␛Z")));
  expect(template.detail).toBe("variable quantity, 100 × 50 mm");
});

test("jobs and graphics fold", () => {
  const text = spelt("␛A\n␛GH001001\n00000000\nFFFFFFFF\n␛Z");
  const folds = foldableSpans(fileOf(text)).map(({ start, end }) => text.slice(start, end));
  expect(folds).toEqual([text, spelt("␛GH001001\n00000000\nFFFFFFFF")]);
});

describe("stores and recalls", () => {
  const found = (find, marked) => {
    const { text, offset } = atCursor(marked);
    const marks = find(fileOf(text), offset, true).map((span) => ({
      ...span,
      text: `«${text.slice(span.start, span.end)}»`,
    }));
    return applyEdits(text, marks);
  };

  test.each([
    "␛GIH001001001FFFFFFFFFFFFFFFF«␛GIH001001001»0000000000000000␛YS,1␛G¦R1",
    "␛&S,01«␛&»␛XMa␛/¦",
    "␛YS,1«␛/N,01,08»␛XM␛YS,2␛/N,01,08␛XM␛YR,01␛/¦D,1,a",
  ])("the definition in %s", (marked) => {
    expect(found(findDefinition, marked.replace(/[«»]/g, ""))).toBe(spelt(marked.replace("¦", "")));
  });

  test("references", () => {
    expect(found(findReferences, "␛Y¦S,1␛YR,001␛YR,2␛GR1␛YR,1")).toBe(spelt("«␛YS,1»«␛YR,001»␛YR,2␛GR1«␛YR,1»"));
  });
});
