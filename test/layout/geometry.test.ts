import { describe, expect, test } from "vitest";
import { align } from "../../webview/src/geometry/align";
import { edgesAfter, gripsOf } from "../../webview/src/geometry/grips";
import { fieldAt, fieldsAtCursors, fieldsInside } from "../../webview/src/geometry/pick";
import { snap } from "../../webview/src/geometry/snap";
import { pointText, sizeText, unitOf } from "../../webview/src/geometry/units";
import { boxToView, nextZoom, toLabel, toView, viewportFor } from "../../webview/src/geometry/viewport";

const box = (x, y, width, height) => ({ x, y, width, height });
const LABEL = box(0, 0, 800, 400);
const MODEL = { id: "generic", dpi: 203, dotsPerMm: 8 };

describe("align", () => {
  const boxes = [box(10, 10, 100, 20), box(50, 100, 20, 40)];
  const shifts = (some, name, turns) => align(some, LABEL, name, turns).shifts.flatMap(({ x, y }) => [x, y]);

  test.each([
    ["Left", [0, 0, -40, 0]],
    ["Centre", [0, 0, 0, 0]],
    ["Right", [0, 0, 40, 0]],
    ["Top", [0, 0, 0, -90]],
    ["Middle", [0, 55, 0, -45]],
    ["Bottom", [0, 110, 0, 0]],
  ])("%s", (name, expected) => expect(shifts(boxes, name, 0)).toEqual(expected));

  test("one box lines up with the label", () => expect(shifts([boxes[0]], "Centre", 0)).toEqual([340, 0]));
  test("left is the left of the turned view", () => expect(shifts(boxes, "Left", 2)).toEqual([0, 0, 40, 0]));
});

describe("snap", () => {
  const dragged = box(10, 10, 30, 30);
  const magnets = { boxes: [box(100, 200, 60, 60)], range: 4 };

  test("an edge meets a near edge, and a centre a centre", () =>
    expect(snap(dragged, dragged, { x: 62, y: 203 }, magnets)).toEqual({
      by: { x: 60, y: 205 },
      guides: { x: 100, y: 230 },
    }));
  test("out of range, nothing attracts", () =>
    expect(snap(dragged, dragged, { x: 50, y: 50 }, magnets).by).toEqual({ x: 50, y: 50 }));
  test("the grid makes H round, and leaves alone an axis that did not move", () =>
    expect(snap(dragged, dragged, { x: 22, y: 0 }, { ...magnets, grid: unitOf("dots", MODEL) }).by).toEqual({
      x: 19,
      y: 0,
    }));
});

describe("pick", () => {
  const fields = [
    { box: box(0, 0, 200, 200), border: 4, source: { start: 0, end: 10 } },
    { box: box(20, 20, 100, 100), source: { start: 10, end: 20 } },
    { box: box(30, 30, 20, 20), source: { start: 21, end: 30 } },
    { box: box(20, 100, 150, 1), source: { start: 31, end: 40 }, filledAt: { start: 60, end: 70 } },
  ] as never;

  test.each([
    ["a box by its side", 2, 150, 0],
    ["nothing in a box's hollow", 150, 150, undefined],
    ["the smaller of two", 40, 40, 2],
    ["a thin line from nearby", 60, 102, 3],
  ])("a point finds %s", (_, x, y, index) => expect(fieldAt(fields, { x, y }, 3)).toBe(index));

  test("a marquee takes what is wholly inside", () =>
    expect(fieldsInside(fields, box(10, 10, 120, 120))).toEqual([1, 2]));

  test.each([
    [10, 10, [1]],
    [20, 20, [1]],
    [15, 25, [1, 2]],
    [50, 50, []],
    [65, 65, [3]],
  ])("a selection from %i to %i touches %j", (start, end, found) =>
    expect(fieldsAtCursors(fields, [{ start, end }])).toEqual(found),
  );

  test("a line has a grip at each end", () =>
    expect(gripsOf({ box: box(10, 20, 100, 4), reach: {}, stretches: { across: {} } } as never, 1)).toEqual([
      { at: { x: 10, y: 22 }, side: { x: -1, y: 0 } },
      { at: { x: 110, y: 22 }, side: { x: 1, y: 0 } },
    ]));
});

describe("the viewport", () => {
  const picture = { size: LABEL } as never;
  const pane = { width: 440, height: 640 };

  test.each([0, 1, 2, 3])("fits the label into the pane, and maps both ways, after %i turns", (turns) => {
    const viewport = viewportFor(picture, pane, "fit", turns, 1);
    expect(boxToView(viewport, LABEL)).toEqual(turns % 2 ? box(70, 20, 300, 600) : box(20, 20, 400, 200));
    expect(toLabel(viewport, toView(viewport, { x: 80, y: 40 }))).toEqual({ x: 80, y: 40 });
  });

  test.each([1, 1.25, 1.5, 2])("gives a zoomed dot whole pixels at a pixel ratio of %d", (ratio) =>
    expect((viewportFor(picture, pane, 3, 0, ratio).scale * ratio) % 1).toBeCloseTo(0),
  );

  test("zooms in steps, and stops at the ends", () =>
    expect([nextZoom(0.62, 1), nextZoom(0.62, -1), nextZoom(16, 1), nextZoom(0.05, -1)]).toEqual([
      0.75, 0.5, 16, 0.05,
    ]));
});

test("a position reads as its H and V do, in any unit", () => {
  const texts = (name) => [pointText, sizeText].map((text) => text(box(79, 202, 80, 203), unitOf(name, MODEL)));
  expect(texts("dots")).toEqual(["80, 203 dots", "80 × 203 dots"]);
  expect(texts("mm")).toEqual(["10.0, 25.4 mm", "10.0 × 25.4 mm"]);
  expect(texts("in")).toEqual(["0.39, 1.00 in", "0.39 × 1.00 in"]);
});

describe("handles", () => {
  const steps = (stepDots, fewer, more) => ({ stepDots, fewer, more });
  const text = {
    box: { x: 0, y: 0, width: 200, height: 48 },
    reach: {},
    stretches: { across: steps(100, 1, 10), down: steps(24, 1, 10), keepsShape: "at corners" },
  } as never;
  const grip = (x, y) => gripsOf(text, 1).find(({ side }) => side.x === x && side.y === y);

  test("a corner keeps text's proportions, at a size that the printer has", () =>
    expect(edgesAfter(text, grip(1, 1), { x: 80, y: 2 })).toEqual({ left: 0, top: 0, right: 100, bottom: 24 }));

  test("an edge stretches it one way, and no further than its smallest size", () =>
    expect(edgesAfter(text, grip(0, -1), { x: 0, y: 500 })).toEqual({ left: 0, top: 24, right: 0, bottom: 0 }));

  test("a field that is small on the screen has only corners", () =>
    expect([gripsOf(text, 1).length, gripsOf(text, 0.4).length]).toEqual([8, 4]));
});
