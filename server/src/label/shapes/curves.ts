import { paintGrey } from "../raster/grey";
import type { Shape } from "../shape";

/** Which quarters each section keeps: top right, top left, bottom left, bottom right. 1–4 are one, 5–8 are two. */
const SECTIONS = ["1111", "1000", "0100", "0010", "0001", "1100", "0110", "0011", "1001"];

export function circleShape(radius: number, thickness: number, section: number, grey: number): Shape {
  const quarters = SECTIONS[section] ?? SECTIONS[0]!;
  const inner = Math.max(0, radius - thickness);
  const halfChord = (of: number, down: number): number => Math.round(Math.sqrt(Math.max(0, of * of - down * down)));
  return {
    width: 2 * radius,
    height: 2 * radius,
    anchor: { x: radius, y: radius },
    paint(canvas, x, y) {
      for (let row = 0; row < 2 * radius; row++) {
        const down = row + 0.5 - radius;
        const [outside, inside] = [halfChord(radius, down), halfChord(inner, down)];
        const [right, left] = down < 0 ? [quarters[0], quarters[1]] : [quarters[3], quarters[2]];
        if (left === "1") paintGrey(canvas, x + radius - outside, y + row, outside - inside, grey);
        if (right === "1") paintGrey(canvas, x + radius + inside, y + row, outside - inside, grey);
      }
    },
  };
}

/** Isosceles, with its apex at the top. An odd base gains a dot. */
export function triangleShape(side: number, base: number, thickness: number, grey: number): Shape {
  const half = Math.ceil(base / 2);
  const height = Math.max(1, Math.round(Math.sqrt(Math.max(0, side * side - half * half))));
  const sideAcross = (thickness * Math.hypot(half, height)) / height;
  return {
    width: 2 * half,
    height,
    anchor: { x: half, y: 0 },
    paint(canvas, x, y) {
      for (let row = 0; row < height; row++) {
        const outside = Math.ceil((half * (row + 0.5)) / height);
        const inside = row >= height - thickness ? 0 : Math.max(0, Math.round(outside - sideAcross));
        paintGrey(canvas, x + half - outside, y + row, outside - inside, grey);
        paintGrey(canvas, x + half + inside, y + row, outside - inside, grey);
      }
    },
  };
}
