import type { Picture, Point, Preferences, Size } from "../../../server/src/messages/preview";

export interface Unit {
  readonly name: Preferences["unit"];
  readonly dots: number;
  readonly decimals: number;
  /** Ruler divisions, from fine to coarse: the units between numbers, and the ticks from one to the next. */
  readonly divisions: readonly (readonly [units: number, ticks: number])[];
  readonly gridDots: number;
}

/** Where 0 lies, in dots. Positions count as H and V do, from 1, so that H80 reads 10 mm here as it does in a hover. */
export const ZERO = -1;

const DECIMAL = [1, 10, 100, 1000, 10_000].flatMap(
  (ten) =>
    [
      [ten, 10],
      [2 * ten, 4],
      [5 * ten, 5],
    ] as const,
);
const WHOLE = [[5, 5] as const, ...DECIMAL.slice(3)];
const HALVING = [-3, -2, -1, 0, 1, 2, 3, 4, 5, 6].map((power) => [2 ** power, 8] as const);

export function unitOf(name: Unit["name"], { dpi, dotsPerMm }: Picture["model"]): Unit {
  if (name === "mm") return { name, dots: dotsPerMm, decimals: 1, divisions: DECIMAL, gridDots: dotsPerMm };
  if (name === "in") return { name, dots: dpi, decimals: 2, divisions: HALVING, gridDots: dpi / 16 };
  return { name, dots: 1, decimals: 0, divisions: WHOLE, gridDots: 10 };
}

export function nearestGridLine(dots: number, { gridDots }: Unit): number {
  return Math.round(ZERO + Math.round((dots - ZERO) / gridDots) * gridDots);
}

export function pointText({ x, y }: Point, unit: Unit): string {
  return `${amount(x - ZERO, unit)}, ${amount(y - ZERO, unit)} ${unit.name}`;
}

export function sizeText({ width, height }: Size, unit: Unit): string {
  return `${amount(width, unit)} × ${amount(height, unit)} ${unit.name}`;
}

/** In as few decimals as come close to the dots, so that a bar of 0.375 mm is not shown as 0.4. */
export function exactAmount(dots: number, unit: Unit): string {
  const amounts = [0, 1, 2, 3, 4].map((decimals) => (dots / unit.dots).toFixed(decimals));
  return amounts.find((text) => Math.abs(Number(text) * unit.dots - dots) < 0.06)!;
}

/** Takes a decimal comma too. NaN if it is no number. */
export function readAmount(text: string): number {
  return text.trim() === "" ? NaN : Number(text.replace(",", "."));
}

function amount(dots: number, unit: Unit): string {
  return (dots / unit.dots).toFixed(unit.decimals);
}
