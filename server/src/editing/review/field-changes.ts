import { toBytes } from "../../base/bytes";
import type { Field } from "../../label/printer/field";
import { paintField } from "../../label/printer/render";
import { Bitmap } from "../../label/raster/bitmap";
import { overlapOf } from "../../label/shape";
import type { FieldChange } from "../../messages/review";
import { counted } from "../../messages/wording";

export interface Change extends Pick<FieldChange, "kind" | "detail" | "isInEarlier"> {
  readonly field: Field;
}

/** Pairs the fields of two labels by their dots, then by what they say and where they lie. */
export function fieldChanges(earlier: readonly Field[], later: readonly Field[]): Change[] {
  const looks = new Map([...earlier, ...later].map((field) => [field, looksOf(field)]));
  const [left, right] = [new Set(earlier), new Set(later)];
  const pairs = new Map<Field, Field>();
  const pairBy = (keyOf: (field: Field) => string | undefined, suits?: (a: Field, b: Field) => boolean): void => {
    const byKey = new Map<string, Field[]>();
    for (const field of left) {
      const key = keyOf(field);
      if (key !== undefined && !byKey.get(key)?.push(field)) byKey.set(key, [field]);
    }
    for (const field of right) {
      const key = keyOf(field);
      const candidates = (key !== undefined && byKey.get(key)) || [];
      const index = candidates.findIndex((each) => !suits || suits(each, field));
      if (index < 0) continue;
      const [partner] = candidates.splice(index, 1) as [Field];
      pairs.set(field, partner);
      left.delete(partner);
      right.delete(field);
    }
  };
  pairBy((field) => `${field.box.x} ${field.box.y} ${looks.get(field)}`);
  const unchanged = new Set(pairs.keys());
  pairBy((field) => looks.get(field));
  pairBy(({ content, placement: { origin } }) => `${content.kind} ${origin.x} ${origin.y}`);
  pairBy(({ content, shape }) => shape.text && `${content.kind} ${shape.text}`);
  pairBy(
    ({ content }) => content.kind,
    (a, b) => overlapOf(a.box, b.box) !== undefined,
  );

  const changes = later.flatMap((field): Change[] => {
    const partner = pairs.get(field);
    if (unchanged.has(field)) return [];
    if (!partner) return [{ kind: "came", field, detail: "", isInEarlier: false }];
    const isMoved = looks.get(partner) === looks.get(field);
    const detail = isMoved ? describeMove(partner, field) : describeChange(partner, field);
    return [{ kind: isMoved ? "moved" : "changed", field, detail, isInEarlier: false }];
  });
  return [...changes, ...[...left].map((field): Change => ({ kind: "went", field, detail: "", isInEarlier: true }))];
}

const MOST_QUOTED = 60;

export function nameOf({ content, shape }: Field): string {
  return shape.text === undefined ? content.name : `${content.name} ${inQuotes(shape.text)}`;
}

function inQuotes(text: string): string {
  const line = text.replaceAll("\n", " ");
  return `"${line.length > MOST_QUOTED ? `${line.slice(0, MOST_QUOTED)}…` : line}"`;
}

/** A field may be far larger than any label. */
const MOST_DOTS_ACROSS = 4096;

/** The same for two fields just if they print the same, wherever they lie. One that is not drawn truly has only its bytes. */
function looksOf(field: Field): string {
  const { box, shape, content, command, isRed, data } = field;
  const canvas = new Bitmap(Math.min(box.width, MOST_DOTS_ACROSS), Math.min(box.height, MOST_DOTS_ACROSS));
  paintField(canvas, field, { x: -box.x, y: -box.y });
  const unseen = shape.isGuess || content.effect ? [content.setUp?.reading.body, command.reading.body, data] : [];
  return [box.width, box.height, isRed, ...unseen, toBytes(canvas.bits)].join(" ");
}

function describeMove({ box: from }: Field, { box: to }: Field): string {
  const along = (by: number, back: string, on: string): string[] =>
    by === 0 ? [] : [`${counted(Math.abs(by), "dot")} ${by < 0 ? back : on}`];
  return [...along(to.x - from.x, "left", "right"), ...along(to.y - from.y, "up", "down")].join(" and ");
}

function describeChange(from: Field, to: Field): string {
  const size = ({ shape }: Field): string => `${shape.width} × ${shape.height}`;
  const isRenamed = nameOf(from) !== nameOf(to);
  const [a, b] = [from.placement, to.placement];
  return [
    isRenamed &&
      `was ${from.content.name === to.content.name && from.shape.text ? inQuotes(from.shape.text) : nameOf(from)}`,
    from.shape.text === to.shape.text && size(from) !== size(to) && `${size(to)} dots, from ${size(from)}`,
    a.turns !== b.turns && `turned by ${((b.turns - a.turns) & 3) * 90}°`,
    from.isRed !== to.isRed && `now ${to.isRed ? "red" : "black"}`,
    a.turns === b.turns && (a.origin.x !== b.origin.x || a.origin.y !== b.origin.y) && describeMove(from, to),
  ]
    .filter(Boolean)
    .join("; ");
}
