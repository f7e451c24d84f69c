import type { Bytes } from "../../base/bytes";
import { alignment, horizontalPosition, verticalPosition } from "../../language/commands/position";
import { supportOf, type CommandSpec } from "../../language/grammar/command-spec";
import { limitsOf } from "../../language/grammar/limits";
import { parametersOf } from "../../language/grammar/parameters";
import type { Model } from "../../language/models/model";
import type { FieldBox } from "../../language/source/field-box";
import type { Field } from "../printer/field";
import { turnedAbout, uprightBox } from "../printer/placement";
import { ownPosition } from "../printer/run-on";
import type { Point, Shape } from "../shape";
import type { Settings } from "./site";

export interface Position {
  readonly settings: Settings;
  /** `AL` has the printer place it, by its own widths. */
  readonly isByPrinter: boolean;
  /** It would start before the label's first dot, and starts on that instead. */
  readonly isHeldBack: boolean;
}

const ZERO: Point = { x: 0, y: 0 };
const COLUMNS = { left: 0, center: 1, right: 2 };

/** Where one line of a field goes in its box, `down` dots below the first. One that is too wide starts with the box. */
export function positionIn(
  field: Field,
  shape: Shape,
  { align, widthDots, down }: { align: FieldBox["align"]; widthDots: number; down: number },
  model: Model,
): Position {
  const column = shape.width > widthDots ? 0 : COLUMNS[align];
  const ownColumn = (field.placement.alignment - 1) % 3;
  const anchor = Math.floor((widthDots * column) / 2);
  if (column > 0 && shape.widthError && !shape.anchor && hasAlignment(model)) {
    // A box that ends at the head's edge ends one dot past the last `H`.
    const point = [anchor, anchor - 1].map((x) => movedBy(field, { x, y: down })).find((each) => reaches(each, model));
    const settings = point && settingsAt(field, point, down > 0, field.placement.alignment - ownColumn + column);
    if (settings) return { settings, isByPrinter: true, isHeldBack: false };
  }
  const start = anchor - Math.floor((shape.width * column) / 2);
  const ownStart = uprightBox(shape, field.placement.alignment).x;
  const point = movedBy(field, { x: column + ownColumn === 0 ? 0 : start - ownStart, y: down });
  return { settings: settingsAt(field, point, down > 0), isByPrinter: false, isHeldBack: point.x < 1 || point.y < 1 };
}

/** What keeps text where it is once it no longer runs on. Undefined if that is where no `H` and `V` can put it. */
export function pinned(field: Field, model: Model): Settings | undefined {
  const point = movedBy(field, ZERO);
  return reaches(point, model) ? settingsAt(field, point, true) : undefined;
}

/** A job for `generic` must suit every printer. */
function hasAlignment(model: Model): boolean {
  return !model.isGeneric && supportOf(alignment, model) === "yes";
}

/** The values of `H` and `V` for a point that is given the way the field reads. */
function movedBy(field: Field, by: Point): Point {
  const { h, v } = ownPosition(field);
  const { turns, axisTurns } = field.placement;
  return turnedAbout({ x: h, y: v }, { ...by, width: 0, height: 0 }, (turns - axisTurns) & 3);
}

function reaches({ x, y }: Point, model: Model): boolean {
  const takes = (spec: CommandSpec, value: number): boolean =>
    value >= 1 && value <= (limitsOf(spec, parametersOf(spec.forms[0]!.parts)[0]!, model).range?.[1] ?? Infinity);
  return takes(horizontalPosition, x) && takes(verticalPosition, y);
}

/** Text that would otherwise run on is given both `H` and `V`. */
function settingsAt(field: Field, { x, y }: Point, needsBoth: boolean, point?: number): Settings {
  const { h, v } = ownPosition(field);
  const { runOn, placement } = field;
  const settings = new Map<CommandSpec, Bytes>();
  const written = (value: number): Bytes => String(Math.max(1, value)).padStart(4, "0");
  const chosen = point ?? placement.alignment;
  if (chosen !== (runOn?.from ?? placement).alignment) settings.set(alignment, `AL${chosen}`);
  if (needsBoth || runOn || x !== h) settings.set(horizontalPosition, `H${written(x)}`);
  if (needsBoth || runOn || y !== v) settings.set(verticalPosition, `V${written(y)}`);
  return settings;
}
