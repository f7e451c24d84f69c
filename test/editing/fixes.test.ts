import { describe, expect, test } from "vitest";
import { applyEdits } from "../../server/src/checks/source-fix";
import { fixAll } from "../../server/src/editing/fix-all";
import { changedLines } from "../../server/src/base/difference";
import { silencingFixes } from "../../server/src/editing/silence";
import { diagnosticsOf, documentOf, expectFix, job, placed, spelt } from "../support/jobs";

test.each([
  ["add A", "␛H50␛V50␛XMa␛Q1␛Z", job("␛H50␛V50␛XMa")],
  ["add Q", "␛A␛H50␛V50␛XMa␛Z", job("␛H50␛V50␛XMa")],
  ["add Z", "␛A␛H50␛V50␛XMa␛Q1", job("␛H50␛V50␛XMa")],
  ["clamp", job("␛H50␛V50␛L1301␛XMa"), job("␛H50␛V50␛L1201␛XMa"), "GT408e"],
  ["pad", placed("␛L202␛XMa"), placed("␛L0202␛XMa")],
  ["recount DN", placed("␛2D30,L,05,1,0␛DN0003,HELLO"), placed("␛2D30,L,05,1,0␛DN0005,HELLO")],
  ["recount BC", placed("␛BC0310007123"), placed("␛BC0310003123")],
  ["recount G", placed(`␛GH001001${"F0".repeat(16)}`), placed(`␛GH001002${"F0".repeat(16)}`)],
  ["Code 39", placed("␛B103100AB"), placed("␛B103100*AB*")],
  ["Codabar", placed("␛B003100123"), placed("␛B003100A123A")],
  ["check digit", placed("␛B3031004901234567890"), placed("␛B3031004901234567894")],
  ["smoothing digit", placed("␛WBSATO"), placed("␛WB0SATO")],
  ["swap A1", "␛A␛A104001200␛Z", "␛A␛A112000400␛Z", "CL408e"],
  ["add EX0", job("␛H50␛V3000␛XMa"), `␛A␛EX0␛Z${job("␛H50␛V3000␛XMa")}`, "CL408e"],
  ["nearest command", placed("␛FV04H0200"), placed("␛FW04H0200")],
])("%s", (_, before, after, model = undefined) => expectFix(before, after, model));

test("switch to a model that has the command", () => {
  const text = spelt(`// sbpl: model=CX208\n${job("␛H200␛V200␛FC,100,8")}`);
  const mended = diagnosticsOf(text).flatMap(({ fixes }) => fixes.map((fix) => applyEdits(text, fix.sourceEdits)));
  expect(diagnosticsOf(mended.find((each) => !each.includes("CX208")))).toEqual([]);
});

test("Fix all applies the safe fixes, in order, and no other", () => {
  const text = spelt("␛A\n␛H50␛V50␛B103100AB\n␛V200␛2D30,L,05,1,0␛DN0003,HELLO\n␛L9901\n␛Q1");
  expect(fixAll(text, diagnosticsOf(text), diagnosticsOf)).toBe(
    spelt("␛A\n␛H50␛V50␛B103100*AB*\n␛V200␛2D30,L,05,1,0␛DN0005,HELLO\n␛L9901\n␛Q1\n␛Z"),
  );
});

test("Fix all leaves the lines before and after its changes alone", () => {
  expect(changedLines("a\r\n😀b\r\nc\r\nd", "a\r\n😁b\r\nc\r\nd")).toEqual({ start: 3, end: 8, text: "😁b\r\n" });
  expect(changedLines("a\n", "a\na\n")).toEqual({ start: 2, end: 2, text: "a\n" });
  expect(changedLines("a\n  b", "a  b")).toEqual({ start: 0, end: 5, text: "a  b" });
});

describe("silencing", () => {
  const silenced = (text) =>
    silencingFixes(documentOf(text), diagnosticsOf(text)[0]).map((fix) => applyEdits(spelt(text), fix.sourceEdits));

  test.each([
    ["␛A\r\n␛GR1␛Q1␛Z", "␛A\r\n// sbpl-next-line: not-stored\r\n␛GR1␛Q1␛Z"],
    ["␛A\n␛GR1␛Q1␛Z", "// sbpl-file: not-stored\n␛A\n␛GR1␛Q1␛Z"],
    ["// sbpl: size=4x6in\n␛A␛GR1␛Q1␛Z", "// sbpl: size=4x6in\n// sbpl-file: not-stored\n␛A␛GR1␛Q1␛Z"],
    ["// sbpl-file: off-label\n␛A␛GR1␛Q1␛Z", "// sbpl-file: off-label not-stored\n␛A␛GR1␛Q1␛Z"],
  ])("%j", (before, after) => {
    expect(silenced(before)).toContain(spelt(after));
    expect(diagnosticsOf(after)).toEqual([]);
    expect(documentOf(after).wire.bytes).toBe(documentOf(before).wire.bytes);
  });

  test("a raw file gets no comment", () => expect(silenced("\x1bA\x1bGR1\x1bQ1\x1bZ")).toEqual([]));
});
