import type { Box, PictureField, Point, Span } from "../../../server/src/messages/preview";
import { farCorner, grown, holds } from "./boxes";

/** The index of the smallest field at a point. `slack` makes thin lines easy to hit. */
export function fieldAt(fields: readonly PictureField[], point: Point, slack: number): number | undefined {
  const areaOf = (index: number): number => fields[index]!.box.width * fields[index]!.box.height;
  const isHit = ({ box, border }: PictureField): boolean =>
    holds(grown(box, slack), point) && !(border && holds(grown(box, -border - slack), point));
  const hits = indexesOf(fields, isHit);
  const exact = hits.filter((index) => holds(fields[index]!.box, point) || isThin(fields[index]!.box, slack));
  return (exact.length > 0 ? exact : hits).reverse().sort((a, b) => areaOf(a) - areaOf(b))[0];
}

export function fieldsInside(fields: readonly PictureField[], area: Box): number[] {
  return indexesOf(fields, ({ box }) => holds(area, box) && holds(area, farCorner(box)));
}

/** The fields that the editor's selections touch. A caret at the end of a field counts, unless the next starts there. */
export function fieldsAtCursors(fields: readonly PictureField[], cursors: readonly Span[]): number[] {
  const touching = (start: number, end: number): number[] =>
    indexesOf(fields, ({ source, filledAt }) =>
      [source, filledAt].some((span) => span && span.start < end && start < span.end),
    );
  const found = cursors.flatMap(({ start, end }) => {
    const inside = touching(start, Math.max(end, start + 1));
    return inside.length > 0 ? inside : touching(start - 1, start);
  });
  return [...new Set(found)];
}

function isThin({ width, height }: Box, slack: number): boolean {
  return Math.min(width, height) < 2 * slack;
}

function indexesOf(fields: readonly PictureField[], test: (field: PictureField) => boolean): number[] {
  return fields.flatMap((field, index) => (test(field) ? [index] : []));
}
