import { describe, expect, test } from "vitest";
import { applyEdits } from "../../server/src/checks/source-fix";
import { diagnosticsOf, expectFix, job, problemsOf, raw, spelt } from "../support/jobs";

const at = (field) => job(`␛H50␛V50${field}`);

/** The first problem names the cause, and its first fix gives a job with none. */
function expectSlip(before, cause, after, model?) {
  const [{ message, fixes }] = problemsOf(before, model).sort((a, b) => a.severity.localeCompare(b.severity));
  expect(message).toMatch(cause);
  expect(applyEdits(spelt(before), fixes[0].sourceEdits)).toBe(spelt(after));
  expect(problemsOf(after, model)).toEqual([]);
}

describe("a beginner's slip is named, and mended", () => {
  test.each([
    ["␛L0202HELLO", /no font command/, "␛L0202␛XMHELLO"],
    ["␛L0202SALE", /no font command/, "␛L0202␛XMSALE"],
    ["␛L02024711", /"4711" follows L/, "␛L0202␛XM4711"],
    ["␛V80Lot 7", /no font command/, "␛V80␛XMLot 7"],
    ["␛$A,50,50,0Big", /no font command/, "␛$A,50,50,0␛$=Big"],
    ["␛V80XMHELLO", /ESC is missing before XM/, "␛V80␛XMHELLO"],
    ["␛H90 V80 L0202XMHi", /before V, and before 2 more/, "␛H90␛V80␛L0202␛XMHi"],
    ["␛L0202B103050*A*", /ESC is missing before B/, "␛L0202␛B103050*A*"],
    ["␛XMOneH50V90XMTwo", /lack their ESC/, "␛XMOne␛H50␛V90␛XMTwo"],
    ["␛FW0202H760", /two thicknesses/, "␛FW02H760"],
    ["␛FW03V100H200", /one thickness/, "␛FW0303V100H200"],
    ["␛FW22V100H200", /one thickness/, "␛FW0202V100H200"],
    ["␛BG380>HLOT", /take 2 and 3 digits, with zeros/, "␛BG03080>HLOT"],
    ["␛BG2100>HLOT", /take 2 and 3 digits/, "␛BG02100>HLOT"],
    ["␛BG38012345", /take 2 and 3 digits/, "␛BG0308012345"],
    ["␛B1380*A*", /take 2 and 3 digits/, "␛B103080*A*"],
    ["␛FW4H0100", /it takes 2/, "␛FW04H0100"],
  ])("%s", (before, cause, after) => expectSlip(at(before), cause, at(after)));

  test("text that starts as font S does may also have lost its ESC", () => {
    expectFix(at("␛L0202SATO"), at("␛L0202␛SATO"));
  });

  test("a Q that has run into the text", () => {
    expectSlip("␛A␛H50␛V50␛XMHiQ1␛Z", /lacks an ESC/, at("␛XMHi"));
  });

  test.each([
    ["AH50V50XMHelloQ1Z", at("␛XMHello")],
    ["␛AH50V50XMHelloQ1␛Z", at("␛XMHello")],
    ["A V50 P2 H50 XMHello Q1 Z", job("␛V50␛P2␛H50␛XMHello")],
    ["␛A\nH50\nV50\nXMHello\nQ1\n␛Z\n", "␛A\n␛H50\n␛V50\n␛XMHello\n␛Q1\n␛Z\n"],
    [`${at("␛XMOne")}AH50V50XMTwoQ1Z`, at("␛XMOne") + at("␛XMTwo")],
  ])("%j, whose commands lack their ESC, is an error", (before, after) => {
    expect(diagnosticsOf(before).map(({ severity }) => severity)).toContain("error");
    expectSlip(before, /ESC/, after);
  });

  test.each([
    ["ESC A ESC H50 ESC V50 ESC XMHi there ESC Q1 ESC Z", "lost-escapes"],
    ["ESC+AESC+H50ESC+V50ESC+XMHi thereESC+Q1ESC+Z", "lost-escapes"],
    ["1B 41 1B 48 35 30 1B 56 35 30 1B 58 4D 48 69 20\n74 68 65 72 65 1B 51 31 1B 5A", "escapes-as-text"],
    ["0x1b, 0x41, 0x1b, 0x4835301b563530, 0x1b584d4869207468657265, 0x1b51311b5a", "escapes-as-text"],
  ])("%j, which only spells its ESC, is an error whose fix gives the job", (text, code) => {
    const [{ fixes, ...found }] = diagnosticsOf(text);
    expect(found).toMatchObject({ code, severity: "error" });
    expect(applyEdits(text, fixes[0].sourceEdits)).toBe("<ESC>A<ESC>H50<ESC>V50<ESC>XMHi there<ESC>Q1<ESC>Z");
  });

  test("a job in small letters is an error, since nothing of it prints", () => {
    expect(diagnosticsOf("␛a␛h50␛v50␛xmhi␛q1␛z")[0]).toMatchObject({ code: "unknown-command", severity: "error" });
  });

  test("a small a with no small z is a warning, and many of them take no time", () => {
    const started = performance.now();
    expect(diagnosticsOf(raw("␛a".repeat(40_000)))[0].severity).toBe("warning");
    expect(performance.now() - started).toBeLessThan(10_000);
  });

  test("text that has run into the A is an error", () => {
    expect(diagnosticsOf("␛AHello␛Q1␛Z")[0]).toMatchObject({ code: "unknown-command", severity: "error" });
  });

  test("prose between jobs is not taken for one", () => {
    const found = diagnosticsOf(raw(`Made for Q3\r\nSee H2 and V8\r\n${at("␛XMHi")}`));
    expect(found.map(({ code }) => code)).toEqual(["stray-bytes"]);
  });

  test("ZPL can be emulated", () => {
    expect(diagnosticsOf("^XA^FO50,50^FDHi^FS^XZ")[0].message).toMatch(/Newer SATO printers .* emulate/);
  });
});

describe("a fix ends in the label that was meant", () => {
  const titlesOf = (text, model) =>
    diagnosticsOf(raw(text), model).flatMap(({ fixes }) => fixes.map(({ title }) => title));

  test("a position past the head moves to where its fields fit", () => {
    const lines = (h) => job(`␛H${h}␛V0050␛FW04H0100␛V0090␛FW04H0200`);
    expectSlip(lines("1300"), /past the CL4NX-305's print width/, lines("1049"), "CL4NX-305");
  });

  test("or the model changes to one that takes it", () => {
    const wide = job("␛H1100␛V0050␛XMFar");
    const [{ fixes }] = diagnosticsOf(`// sbpl: model=CL4NX-203\n${wide}`);
    expect(fixes.map(({ title }) => title).join()).toMatch(/Switch to the CL6NX/);
  });

  test.each([
    ["CX208", job("␛XMHi", 70000)],
    ["CX208", job("␛L9901␛XMHi")],
    ["CL408e", job("␛GR000")],
  ])("%s: no nearby value stands in for that of %s", (model, text) => expect(titlesOf(text, model)).toEqual([]));

  test("a field before the job is taken into it", () => {
    expectSlip(`␛H50␛V90␛XMLost${at("␛XMHi")}`, /outside any job/, job("␛H50␛V90␛XMLost␛H50␛V50␛XMHi"));
  });
});
