import { Bitmap } from "../../../raster/bitmap";
import { hatchedBox } from "../../../shape";
import type { Encoded } from "../../field/bwip";
import type { SymbolShape } from "../../field/symbology";

// MaxiCode's nominal sizes, in mm. Every second row is set in by half a hexagon.
const [COLUMNS, ROWS] = [30, 33];
const PITCH = 0.88;
const ROW_PITCH = (PITCH * Math.sqrt(3)) / 2;
const HEXAGON_HEIGHT = (4 * ROW_PITCH) / 3;
/** Dark hexagons are a little smaller than their cells. */
const INKED = 0.9;
// prettier-ignore
const RINGS = [[0.51, 1.18], [1.86, 2.53], [3.2, 3.87]] as const;

/** bwip-js lists the dark cells. */
export function hexagonsOf({ pixs = [] }: Encoded): Bitmap {
  const cells = new Bitmap(COLUMNS, ROWS);
  for (const cell of pixs) cells.set(cell % COLUMNS, Math.floor(cell / COLUMNS));
  return cells;
}

/** `cells` is called only to paint. */
export function hexagonShape(dotsPerMm: number, cells: () => Bitmap | undefined): SymbolShape {
  const width = Math.round(COLUMNS * PITCH * dotsPerMm);
  const height = Math.round(((ROWS - 1) * ROW_PITCH + HEXAGON_HEIGHT) * dotsPerMm);
  const quiet = Math.round(PITCH * dotsPerMm);
  return {
    width,
    height,
    quietZone: { sides: quiet, aboveAndBelow: quiet },
    paint(canvas, x, y) {
      const dark = cells();
      if (!dark) return hatchedBox(width, height).paint(canvas, x, y);
      for (let row = 0; row < height; row++) {
        for (let column = 0; column < width; column++) {
          const [across, down] = [(column + 0.5) / dotsPerMm, (row + 0.5) / dotsPerMm - HEXAGON_HEIGHT / 2];
          if (isInHexagon(dark, across, down) || isInRing(across, down)) canvas.set(x + column, y + row);
        }
      }
    },
  };
}

/** `down` counts from the middle of the first row. */
function isInHexagon(dark: Bitmap, across: number, down: number): boolean {
  for (let row = Math.floor(down / ROW_PITCH), end = row + 2; row < end; row++) {
    const cells = across / PITCH - (row & 1) / 2;
    const fromMiddle = Math.abs(cells - Math.floor(cells) - 0.5) * PITCH;
    const reach = Math.max(fromMiddle, fromMiddle / 2 + (Math.abs(down - row * ROW_PITCH) * ROW_PITCH) / PITCH);
    if (reach <= (INKED * PITCH) / 2 && dark.get(Math.floor(cells), row)) return true;
  }
  return false;
}

function isInRing(across: number, down: number): boolean {
  const radius = Math.sqrt((across - 14.5 * PITCH) ** 2 + (down - 16 * ROW_PITCH) ** 2);
  return RINGS.some(([inner, outer]) => radius >= inner && radius <= outer);
}
