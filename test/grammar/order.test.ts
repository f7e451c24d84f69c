import { describe, expect, test } from "vitest";
import { diagnosticsOf, expectDiagnostics, expectFix, job } from "../support/jobs";

const COUNTER = "␛H0050␛V0050␛F001+001␛XM100";
const DOTS = "FF".repeat(8);

test("too-many-counters", () => {
  expectDiagnostics("generic", job(COUNTER.repeat(8)) + job(COUNTER.repeat(8)), []);
  expectDiagnostics("generic", job(`${COUNTER.repeat(8)}␛V0100«␛F001+002»␛XM200`), ["warning too-many-counters"]);
  expectFix(job(`${COUNTER.repeat(8)}␛F001+002␛XM200`), job(`${COUNTER.repeat(8)}␛XM200`));
});

test("idle-counter", () => {
  expectDiagnostics("generic", job("«␛F001+001»␛XMLOT"), ["warning idle-counter"]);
  expectDiagnostics("generic", job("␛XM100«␛F001+001»"), ["warning idle-counter"]);
  expectDiagnostics("generic", job("␛F001+001␛H0050␛L0202␛XMLOT 1"), []);
  expectDiagnostics("generic", job("␛F001+001␛XM{serial}"), ["unfilled-placeholder"]);
  expectFix(job("␛F001+001␛XMLOT"), job("␛XMLOT"));
});

describe("forbidden-combination", () => {
  const COPY = "␛V0200␛WDH0050V0050X0100Y0030";
  const [COVERING, BESIDE] = ["␛(0100,0040", "␛V0200␛(0100,0040"];
  const MIRRORED = "␛A1V0400H0400␛V0100␛XMGlass␛RM";

  test.each([
    ["CX400", COUNTER + COPY, ["warning F001+001", `warning ${COPY.slice(7)}`]],
    ["GT408e", COUNTER + COPY, []],
    ["CX400", `␛E010${COUNTER}`, ["warning E010", "warning F001+001"]],
    ["CX208", COUNTER + BESIDE, ["warning F001+001", "warning (0100,0040"]],
    ["CL408e", COUNTER + BESIDE, []],
    ["CL408e", COUNTER + COVERING, ["warning F001+001", "warning (0100,0040"]],
    ["generic", COUNTER + BESIDE, ["info F001+001", "info (0100,0040"]],
    ["CX208", "␛%0␛R␛H0100␛V0100␛MUP", ["warning %0", "warning R"]],
    ["GT408e", MIRRORED, []],
    ["GT408e", `${MIRRORED}␛RM`, ["warning RM"]],
    ["GT408e", COUNTER + MIRRORED, ["warning F001+001", "warning RM"]],
    ["CX400", `␛GIH001001001${DOTS}␛GIH001001002${DOTS}`, [`warning GIH001001002${DOTS}`]],
    ["CX400", "␛BT101030103␛BW02100*1*␛V0300␛BT102050205␛BW01100*2*", ["warning BT102050205"]],
    ["CL408e", "␛BT101030103␛BW02100*1*␛V0300␛BT102050205␛BW01100*2*", []],
  ])("%s: %s", (model, commands, expected) => {
    const text = job(commands).replaceAll("␛", "<ESC>");
    const found = diagnosticsOf(text, model);
    expect(found.map(({ severity, start, end }) => `${severity} ${text.slice(start + 5, end)}`)).toEqual(expected);
    expect(found.filter(({ code }) => code !== "forbidden-combination")).toEqual([]);
  });

  test("the two ways to cut do not mix", () => {
    expectDiagnostics("generic", "␛A␛XMTag«␛~A2»␛Q4«␛~2»␛Z", ["forbidden-combination", "forbidden-combination"]);
  });

  test("the early CX models have no overlay from EX0 until AR", () => {
    const stored = (mark) => `␛A␛XMFixed${mark}␛Z`;
    expectDiagnostics("CX208", `␛A␛EX0␛Z${stored("«␛&»")}`, ["warning forbidden-combination"]);
    expectDiagnostics("CX208", `␛A␛EX0␛Z␛A␛AR␛Z${stored("␛&")}`, []);
    expectDiagnostics("CX400", `␛A␛EX0␛Z${stored("␛&")}`, []);
  });
});

describe("proportional-edit", () => {
  const edit = (commands) => job("␛PR␛XMOLD") + job(`␛0${commands}`);

  test.each([
    ["CX400", "«␛XMNEW»", ["warning proportional-edit"]],
    ["CX400", "␛PR␛XMNEW", []],
    ["CX400", "␛MNEW", []],
    ["CL408e", "␛XMNEW", []],
    ["CL408e", "␛PS«␛XMNEW»", ["warning proportional-edit"]],
    ["generic", "␛XMNEW", []],
    ["generic", "␛PS«␛XMNEW»", ["warning proportional-edit"]],
  ])("%s: %s", (model, commands, codes) => void expectDiagnostics(model, edit(commands), codes));

  test("is mended with PR", () => expectFix(edit("␛XMNEW"), edit("␛PR␛XMNEW"), "CX400"));
});

test.each(["␛GR004", "␛GC004", "␛PY004", "␛/", "␛&R,04", "␛YR,04"])(
  "%s recalls what the file never stored",
  (recall) => {
    expectDiagnostics("GT408e", job(`«${recall}»`), ["warning not-stored"]);
  },
);
