const SIZE = /^(\d+(?:\.\d+)?)(mm|cm|in)?[x×*](\d+(?:\.\d+)?)(mm|cm|in|dots)?$/;
/** No label is narrower than this in mm, and none is wider than the other. */
const [NARROWEST_MM, WIDEST_MM] = [10, 270];

/** A size as the header comment writes it. With no unit, it is in the one that makes it a likely label. */
export function typedSize(text: string): string | undefined {
  const plain = text
    .toLowerCase()
    .replace(/\s/g, "")
    .replaceAll(",", ".")
    .replace(/"|inch(?:es)?/g, "in");
  const [, width, firstUnit, height, unit] = SIZE.exec(plain) ?? [];
  if (!width) return undefined;
  const likely = Number(width) < NARROWEST_MM ? "in" : Number(width) <= WIDEST_MM ? "mm" : "dots";
  return `${width}x${height}${unit ?? firstUnit ?? likely}`;
}
