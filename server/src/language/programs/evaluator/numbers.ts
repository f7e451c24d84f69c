import type { Span } from "../../../base/span";
import { type Dialect } from "../syntax/dialect";
import { holesIn, known } from "./text";
import { computed, type Constant, type Num, type Unknown, type Value } from "./values";

/** A value in arithmetic: a number, a character, a sample of digits, or something unknown. */
export function numeric(value: Value): Num | Unknown | undefined {
  if (value.kind === "number" || value.kind === "unknown") return value;
  if (value.kind !== "text") return undefined;
  if (value.enumerator) return numeric(value.enumerator.number);
  const [piece] = value.pieces;
  if (value.isCharacter && piece && known(value)) return computed(value.flat.charCodeAt(0), piece);
  return value.sampleOf || known(value) === undefined ? parsed(value) : undefined;
}

/** A value as the number that it spells. */
export function parsed(value: Value): Num | Unknown | undefined {
  if (value.kind !== "text" || value.enumerator) return numeric(value);
  if (value.flat.length === 1 && known(value) === undefined) return holesIn(value)[0]?.value;
  const piece = value.pieces.find((each) => each.kind === "characters" && each.text !== "");
  if (piece?.kind !== "characters" || !/^\s*[+-]?\d{1,15}(?:\.\d+)?\s*$/.test(value.flat)) return undefined;
  if (piece.number?.value === Number(value.flat)) return piece.number;
  return { ...computed(Number(value.flat), { start: piece.start, end: piece.end }), given: piece.given };
}

export function wholeNumber(value: Value | undefined): number | undefined {
  const number = value && numeric(value);
  return number?.kind === "number" && Number.isFinite(number.value) ? Math.trunc(number.value) : undefined;
}

export function unknownsIn(values: readonly Value[]): Unknown[] {
  return values.flatMap((value) =>
    value.kind === "unknown" ? [value] : value.kind === "text" ? holesIn(value).map((hole) => hole.value) : [],
  );
}

/** Something unknown that is worked out from other values. */
export function derived(name: string, from: readonly Value[], at?: Span): Unknown {
  const unknowns = unknownsIn(from);
  return {
    kind: "unknown",
    name,
    inputs: [...new Set(unknowns.flatMap(({ inputs }) => inputs))],
    countsCharacters: from.some((value) => "countsCharacters" in value && value.countsCharacters),
    computedAt: at && { start: at.start, end: at.end },
  };
}

/** Python and the JVM write `50.0`, which a position cannot be. */
export function spelled(value: Num | Constant, { family }: Dialect): Num | Constant {
  if (value.value === null) return value;
  const spelling =
    value.kind === "constant"
      ? FLAGS[family]?.[Number(value.value)]
      : value.isReal && Number.isInteger(value.value) && (family === "python" || family === "jvm")
        ? `${value.value}.0`
        : undefined;
  return spelling === value.spelling ? value : { ...value, spelling };
}

const CAPITALISED = ["False", "True"];
const FLAGS: Partial<Record<Dialect["family"], readonly string[]>> = {
  python: CAPITALISED,
  dotnet: CAPITALISED,
  basic: CAPITALISED,
  php: ["", "1"],
};

export function halfToEven(value: number): number {
  return Math.abs(value % 1) === 0.5 ? 2 * Math.round(value / 2) : Math.round(value);
}
