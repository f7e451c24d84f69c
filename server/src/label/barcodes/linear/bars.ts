import type { Bitmap } from "../../raster/bitmap";
import type { Details, SymbolShape } from "../field/symbology";

export interface BarSize {
  readonly narrowDots: number;
  readonly heightDots: number;
}

/** What a symbol says, for the hover. */
interface Message {
  readonly text: string;
  readonly details: Details;
}

const QUIET_MODULES = 10;

/** `widths` gives a bar, a space, a bar and so on, in dots. It is called only to paint. */
export function barsShape(width: number, widths: () => Iterable<number>, size: BarSize, message: Message): SymbolShape {
  return {
    width,
    height: size.heightDots,
    text: message.text,
    details: message.details,
    quietZone: { sides: QUIET_MODULES * size.narrowDots, aboveAndBelow: 0 },
    paint: (canvas, x, y) => paintBars(canvas, x, y, widths(), size.heightDots),
  };
}

/** `pattern` has one digit for each bar and space: its width in modules. */
export function patternShape(pattern: string, size: BarSize, message: Message): SymbolShape {
  const widths = dotsOfPattern(pattern, size.narrowDots);
  return barsShape(sum(widths), () => widths, size, message);
}

export function dotsOfPattern(pattern: string, moduleDots: number): number[] {
  return [...pattern].map((modules) => Number(modules) * moduleDots);
}

export function paintBars(canvas: Bitmap, x: number, y: number, widths: Iterable<number>, height: number): void {
  canvas.drawRowsAlike(y, height, (row) => {
    let isBar = true;
    for (const width of widths) {
      if (isBar) row.fill(x, 0, width, 1);
      x += width;
      isBar = !isBar;
    }
  });
}

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
