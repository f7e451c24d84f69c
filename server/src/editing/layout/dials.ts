// The parameters that a field's handles turn.
import type { Field } from "../../label/printer/field";
import type { Size } from "../../label/shape";
import { aztec } from "../../language/commands/barcodes/matrix";
import * as bitmapFonts from "../../language/commands/text/bitmap-fonts";
import * as kanji from "../../language/commands/text/kanji";
import type { CommandSpec } from "../../language/grammar/command-spec";
import { limitsOf } from "../../language/grammar/limits";
import type { Model } from "../../language/models/model";
import type { Stretch, Stretches } from "../../messages/preview";
import { parameterOf, type Draft, type Found } from "./draft";

/** As the field lies on the label. */
export interface Dials {
  readonly across?: Found;
  readonly down?: Found;
}

const ENLARGED = new Set<unknown>([...Object.values(bitmapFonts), ...Object.values(kanji), aztec]);
const ACROSS = [
  "width",
  "width in points",
  "narrow bar",
  "multiplier",
  "module width",
  "cell width",
  "cell size",
  "radius",
];
const DOWN = ["height", "height in points", "module height", "cell height", "cell size", "radius"];

/** Whether it is `L` that gives the field its size. */
export function isEnlarged({ drawing }: Draft, field: Field | undefined): boolean {
  const spec: CommandSpec | undefined = drawing[0]!.spec;
  return field?.content.kind === "graphic" ? !field.content.staysUpright : ENLARGED.has(spec);
}

export function dialsOf(draft: Draft, field: Field): Dials {
  const [across, down] = uprightDials(draft, field).map((dial) => (dial?.hasPlaceholder ? undefined : dial));
  return field.placement.turns % 2 === 0 ? { across, down } : { across: down, down: across };
}

/** `size` is that of the field as it is shown, which may be with a record's values. */
export function stretchesOf(draft: Draft, field: Field, size: Size, model: Model): Stretches {
  const { across, down } = dialsOf(draft, field);
  const { kind } = field.content;
  const stretchOf = (dial: Found | undefined, dots: number): Stretch | undefined => {
    const range = dial && limitsOf(dial.of.spec, dial.parameter, model).range;
    if (!range || dots === 0 || !(dial.value > 0)) return undefined;
    // Digits under the bars add to a barcode's height, and do not grow with it.
    const isBarHeight = kind === "barcode" && dial.parameter.name === "height";
    const stepDots = isBarHeight && "unit" in dial.parameter && dial.parameter.unit === "dots" ? 1 : dots / dial.value;
    return { stepDots, fewer: Math.max(0, dial.value - range[0]), more: Math.max(0, range[1] - dial.value) };
  };
  const isSquare = /^cell|^radius/.test(across?.parameter.name ?? "") || draft.drawing[0]!.spec === aztec;
  return {
    across: stretchOf(across, size.width),
    down: stretchOf(down, size.height),
    keepsShape: isSquare ? "always" : kind === "text" || kind === "graphic" ? "at corners" : undefined,
  };
}

function uprightDials(draft: Draft, field: Field): (Found | undefined)[] {
  const { kind, isAtCorner } = field.content;
  if (isEnlarged(draft, field))
    return ["horizontal expansion", "vertical expansion"].map((name) => parameterOf(draft, name));
  if (kind === "graphic" || isAtCorner) return [];
  if (kind !== "line") return [parameterOf(draft, ...ACROSS), parameterOf(draft, ...DOWN)];
  const length = parameterOf(draft, "length");
  return parameterOf(draft, "direction")?.text === "V" ? [undefined, length] : [length];
}
