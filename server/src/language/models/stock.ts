import type { Model } from "./model";

/** The labels in the printer, in dots. */
export interface Stock {
  readonly width: number;
  readonly height: number;
  /** With no blanks in it: `100x50mm`. */
  readonly written: string;
}

/** Reads `100x50mm`, `10x5cm`, `4x6in` or `800x400` (dots), width first. */
export function readStock(text: string, { dpi, dotsPerMm }: Model): Stock | undefined {
  const written = text.replace(/\s+/g, "");
  const match = /^(\d{1,5}(?:\.\d+)?)(?:mm|cm|in)?[x×](\d{1,5}(?:\.\d+)?)(mm|cm|in|dots)?$/i.exec(written);
  if (!match) return undefined;
  const scale = { mm: dotsPerMm, cm: 10 * dotsPerMm, in: dpi }[match[3]?.toLowerCase() ?? ""] ?? 1;
  const [width, height] = [Math.round(Number(match[1]) * scale), Math.round(Number(match[2]) * scale)];
  return width > 0 && height > 0 ? { width, height, written } : undefined;
}

export const STOCK_FORMAT = "Write the width, then the height: 100x50mm, 4x6in, or 800x400 in dots.";
