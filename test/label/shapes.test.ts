import { describe, expect, test } from "vitest";
import { expectDiagnostics, job, placed } from "../support/jobs";
import { dotsOf, expectSameLabel, inkBox } from "../support/labels";

const at = (commands) => job(`␛A1V0400H0800␛H0301␛V0201${commands}`);
const inkOf = (content, model?) => inkBox(dotsOf(content, { model }));

describe("sizes and places", () => {
  test.each([
    ["a line", "␛FW04H0200", [300, 200, 499, 203]],
    ["a vertical line", "␛FW04V0100", [300, 200, 303, 299]],
    ["%1", "␛%1␛FW20H0100", [300, 100, 319, 199]],
    ["%2", "␛%2␛FW20H0100", [200, 180, 299, 199]],
    ["%3", "␛%3␛FW20H0100", [280, 200, 299, 299]],
    ["AL5", "␛AL5␛FW20H0100", [250, 190, 349, 209]],
    ["AL9 under %2", "␛AL9␛%2␛FW20H0100", [300, 200, 399, 219]],
    ["H0 acts as 1", "␛H0␛V0␛FW02H0010", [0, 0, 9, 1]],
    ["A3 replaces the last offset", "␛A3V+0050H+0050␛A3H-0100V0010␛FW02H0010", [200, 210, 209, 211]],
    ["a circle", "␛FC,100,8,0,0", [200, 100, 399, 299]],
    ["a triangle of 3, 4 and 5", "␛FT,100,8,120,0", [240, 200, 359, 279]],
    ["a turned field is clipped", "␛%1␛FW20H0900", [300, 0, 319, 199]],
  ])("%s", (_, commands, ink) => expect(inkOf(at(commands))).toEqual(ink));

  test("R moves the origin round the corners", () => {
    const turned = (times) => inkOf(job(`␛A108000400${"␛R".repeat(times)}␛H0011␛V0021␛FW04H0100`), "CX208");
    expect([1, 2, 3, 4].map(turned)).toEqual([
      [20, 290, 23, 389],
      [690, 376, 789, 379],
      [776, 10, 779, 109],
      [10, 20, 109, 23],
    ]);
  });

  test("a box thickens inward, and its first number is its sides on today's models but its top on the older", () => {
    const inside = (model) =>
      [105, 150].map((x) => dotsOf(placed("␛FW1002V0100H0200"), { model }).get(x, x === 105 ? 100 : 55));
    expect(inside("CL4NX-203")).toEqual([true, false]);
    expect(inside("GT408e")).toEqual([false, true]);
  });

  test("grey 2 inks half of the dots", () => {
    const count = (fill) =>
      [...dotsOf(at(`␛FC,100,100,0,${fill}`)).bits]
        .join(",")
        .split(",")
        .reduce((sum, byte) => sum + Number(byte).toString(2).replaceAll("0", "").length, 0);
    expect(count(0) / (Math.PI * 100 * 100)).toBeCloseTo(1, 2);
    expect(count(2) / count(0)).toBeCloseTo(0.5, 2);
  });
});

describe("areas act on what came before", () => {
  test("reverse", () => expectSameLabel(placed("␛FW10H0100␛(0100,0040"), placed("␛V0061␛FW30H0100")));
  test("reverse leaves later fields black", () =>
    expectSameLabel(placed("␛(0100,0040␛FW10H0100"), placed("␛FW40H0100")));
  test("mirror of the label", () => expectSameLabel(placed("␛FW10H0050␛RM"), placed("␛H0651␛FW10H0050")));
  test("mirror of an area", () => expectSameLabel(placed("␛FW10H0050␛RM0200,0020"), placed("␛H0251␛FW10H0050")));
  test("copy", () => {
    expectSameLabel(placed("␛FW10H0050␛H0404␛WDH0101V0051X0020Y0010"), placed("␛FW10H0050␛H0404␛FW10H0020"));
  });
});

test("shapes that cannot be", () => {
  expectDiagnostics("GT408e", at("«␛FT,100,8,200,0»"), ["impossible-shape"]);
  expectDiagnostics("GT408e", at("«␛WDH0290V0190X0050Y0050»"), ["impossible-shape"]);
});

describe("the label's size", () => {
  const sizeOf = (content, model?) => [dotsOf(content, { model }).width, dotsOf(content, { model }).height];
  const line = "␛H0801␛V0101␛FW10H0100";
  test("is the head by the fields if nothing gives it", () => expect(sizeOf(job(line), "CX208")).toEqual([832, 110]));
  test("grows on generic", () => expect(sizeOf(job(line))).toEqual([900, 110]));
  test("comes from the header", () => expect(sizeOf(`// sbpl: size=4x6in\n${job(line)}`)).toEqual([812, 1218]));
  test("comes from an earlier job's A1 before that", () => {
    expect(sizeOf(`// sbpl: size=4x6in\n␛A␛A1V0300H0500␛Z${job(line)}`)).toEqual([500, 300]);
  });
  test("does not widen the head", () =>
    expect(inkOf(`// sbpl: size=1000x200\n${job(line)}`, "CX208")).toEqual([800, 100, 831, 109]));
});
