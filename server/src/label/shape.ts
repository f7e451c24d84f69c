import type { Bitmap } from "./raster/bitmap";

/** What a field looks like before it is placed and turned. Its size is known without painting it. */
export interface Shape {
  readonly width: number;
  readonly height: number;
  /** The point of the shape that sits on H,V, if not its top-left corner: a circle's centre, bars under a caption. */
  readonly anchor?: Point;
  /** Adds ink within the shape's box, whose corner is x, y. Most of the box may lie outside the canvas. */
  paint(canvas: Bitmap, x: number, y: number): void;
  /** What it says, as a person or a scanner would read it. */
  readonly text?: string;
  /** Facts for the hover, such as `["Check digit", "5"]`. */
  readonly details?: readonly (readonly [name: string, value: string])[];
  /** For text in a stand-in font: how many dots wider or narrower it may print. */
  readonly widthError?: number;
  /** For text: where the text after it carries on. */
  readonly flow?: Flow;
  /** For a barcode: the white margins that a scanner needs, in dots. */
  readonly quietZone?: { readonly sides: number; readonly aboveAndBelow: number };
  /** It only stands for what the printer draws there, which may be of another size. */
  readonly isGuess?: boolean;
}

export interface Flow {
  /** Where another character would start, from the shape's corner. It is missing if a CR has ended the line. */
  readonly pen: Point | undefined;
  /** How far its CRs move the start of a line. */
  readonly feed: Point;
  /** For text of several lines: the same, with the first starting `by` away from where the others do. */
  readonly indented?: (by: Point) => Shape;
}

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

export type Box = Point & Size;

export function overlapOf(a: Box, b: Box): Box | undefined {
  const x = Math.max(a.x, b.x);
  const y = Math.max(a.y, b.y);
  const width = Math.min(a.x + a.width, b.x + b.width) - x;
  const height = Math.min(a.y + a.height, b.y + b.height) - y;
  return width > 0 && height > 0 ? { x, y, width, height } : undefined;
}

/** The part of a box that lies on a canvas or a label. */
export function partOn({ width, height }: Size, box: Box): Box | undefined {
  return overlapOf(box, { x: 0, y: 0, width, height });
}

export function encloses(outer: Box, { x, y, width, height }: Box): boolean {
  return x >= outer.x && y >= outer.y && x + width <= outer.x + outer.width && y + height <= outer.y + outer.height;
}

/** Takes up room, and draws nothing. */
export function blankShape(width: number, height: number): Shape {
  return { width, height, paint: () => undefined };
}

/** A grid of dots or modules, each enlarged to `across` by `down`. */
export function bitmapShape(bitmap: Bitmap, across = 1, down = across): Shape {
  return {
    width: bitmap.width * across,
    height: bitmap.height * down,
    paint: (canvas, x, y) => canvas.drawScaled(bitmap, x, y, across, down),
  };
}

/** Stands for what cannot be drawn truly. Whoever uses it also reports `not-drawn`. */
export function hatchedBox(width: number, height: number): Shape {
  const SPACING = 8;
  return {
    width,
    height,
    isGuess: true,
    paint(canvas, x, y) {
      const seen = partOn(canvas, { x, y, width, height });
      if (!seen) return;
      for (let row = seen.y; row < seen.y + seen.height; row++) {
        const first = seen.x + SPACING - 1 - ((seen.x - x + row - y) % SPACING);
        for (let column = first; column < seen.x + seen.width; column += SPACING) canvas.set(column, row);
      }
      canvas.fill(x, y, width, 1);
      canvas.fill(x, y + height - 1, width, 1);
      canvas.fill(x, y, 1, height);
      canvas.fill(x + width - 1, y, 1, height);
    },
  };
}
