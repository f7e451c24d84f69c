import type { Dialect } from "../syntax/dialect";
import { applyPercentFormat } from "./formats";
import { derived, numeric, parsed } from "./numbers";
import { holeFor, join, known, made, toData, toText } from "./text";
import {
  computed,
  flag,
  listOf,
  OverBudget,
  type Num,
  type Place,
  type Test,
  type Unknown,
  type Value,
} from "./values";

/** An operand, with where it is written. */
export type Operand = readonly [value: Value, at: Place];

export function operate(operator: string, left: Operand, right: Operand, here: Place, dialect: Dialect): Value {
  const [[a], [b]] = [left, right];
  if (operator === "." || (operator === "+" && dialect.family !== "php" && !isSum(a, b, dialect)))
    return joined(left, right, dialect);
  if (operator === "%" && dialect.family === "python" && a.kind === "text" && !a.sampleOf) {
    return applyPercentFormat(a, b.kind === "list" && !b.builds ? b : listOf([b]), right[1]);
  }
  const isRepeatable = dialect.family === "python" || dialect.family === "other";
  if (operator === "*" && isRepeatable && (a.kind === "text" || a.kind === "list") && !numeric(a))
    return repeated(a, b, here);
  if (/^(?:[=!]==?|<>|is|isnot)$/.test(operator)) return equality(a, b, /^(?:!|<>|isnot)/.test(operator));
  if (/^(?:!|not)?in$/.test(operator)) return membership(a, b, operator !== "in");
  // PHP, JavaScript and Visual Basic take a text of digits as its number.
  const asNumber = /php|javascript|basic/.test(dialect.family) && !/^[<>]/.test(operator) ? parsed : numeric;
  const [x, y] = [asNumber(a), asNumber(b)];
  if (x?.kind === "number" && y?.kind === "number") return arithmetic(operator, x, y, here, dialect);
  if (/^[<>]=?$/.test(operator)) return ordering(operator, a, b);
  return withUnknown(operator, x ?? a, y ?? b, here, dialect, () => joined(left, right, dialect));
}

function isSum(a: Value, b: Value, { hasWholeNumbers, family }: Dialect): boolean {
  const isCharacter = (value: Value): boolean => value.kind === "text" && value.isCharacter === true;
  const isNumber = (value: Value): boolean =>
    value.kind === "number" || (value.kind === "unknown" && value.assumed !== undefined);
  if (hasWholeNumbers && [a, b].every((value) => isCharacter(value) || value.kind === "number")) return true;
  if (a.kind === "unknown" && b.kind === "unknown") return true;
  if (family === "basic" && [a, b].some(({ kind }) => kind === "number") && parsed(a) && parsed(b)) return true;
  const mayBeNumber = (value: Value): boolean =>
    value.kind !== "text" ? numeric(value) !== undefined : !!(value.sampleOf ?? value.enumerator) && !!numeric(value);
  return (isNumber(a) && mayBeNumber(b)) || (isNumber(b) && mayBeNumber(a));
}

function joined([a, atA]: Operand, [b, atB]: Operand, { family }: Dialect): Value {
  if (a.kind === "list" && !a.builds && b.kind !== "list" && family === "jvm") return listOf([...a.items, b]);
  if (a.kind === "list" && !a.builds && (b.kind === "list" || b.kind === "unknown")) {
    return { ...listOf([...a.items, ...itemsOf(b)]), isOpen: a.isOpen || b.kind !== "list" || b.isOpen };
  }
  return join([toText(a, atA), toText(b, atB)]);
}

/** What a value adds to a list that it is spread into. */
export function itemsOf(value: Value): readonly Value[] {
  if (value.kind === "list") return value.items;
  return [value.kind === "unknown" ? { ...value, isGap: true } : value];
}

export function repeated(value: Value, times: Value | undefined, here: Place): Value {
  const count = times && numeric(times);
  if (count?.kind !== "number") return derived("padding", [value, ...(times ? [times] : [])], here);
  const length = Math.max(0, Math.floor(count.value)) || 0;
  if (length * (value.kind === "list" ? value.items.length + 1 : 1) > 100_000) throw new OverBudget();
  if (value.kind === "list") return listOf(Array.from({ length }, () => value.items).flat());
  const text = toData(value, here);
  return text.flat.length === 1 && known(text)
    ? { ...made(text.flat.repeat(length), here, { isCode: true }), isBytes: text.isBytes }
    : join(Array.from({ length }, () => text));
}

const ARITHMETIC: Readonly<Record<string, (x: number, y: number) => number | boolean>> = {
  "+": (x, y) => x + y,
  "-": (x, y) => x - y,
  "*": (x, y) => x * y,
  "/": (x, y) => x / y,
  "//": (x, y) => Math.floor(x / y),
  "%": (x, y) => x % y,
  "**": (x, y) => x ** y,
  "<<": (x, y) => x << y,
  ">>": (x, y) => x >> y,
  "&": (x, y) => x & y,
  "|": (x, y) => x | y,
  "^": (x, y) => x ^ y,
  "<": (x, y) => x < y,
  ">": (x, y) => x > y,
  "<=": (x, y) => x <= y,
  ">=": (x, y) => x >= y,
};

function arithmetic(operator: string, x: Num, y: Num, here: Place, { hasWholeNumbers, family }: Dialect): Value {
  const isPython = family === "python";
  const result =
    isPython && operator === "%" ? ((x.value % y.value) + y.value) % y.value : ARITHMETIC[operator]?.(x.value, y.value);
  if (typeof result === "boolean") return flag(result);
  if (result === undefined || !Number.isFinite(result)) return derived("number", [], here);
  const isReal =
    x.isReal || y.isReal || (!hasWholeNumbers && ((isPython && operator === "/") || !Number.isInteger(result)));
  return computed(isReal ? result : Math.trunc(result), { start: here.start, end: here.end }, [x, y], isReal);
}

const WORDS: Readonly<Record<string, string>> = {
  "+": "plus",
  "-": "minus",
  "*": "times",
  "/": "by",
  "//": "by",
  "%": "mod",
};

function withUnknown(
  operator: string,
  a: Value,
  b: Value,
  here: Place,
  dialect: Dialect,
  asText: () => Value,
): Unknown {
  const result = derived(`${wordFor(a)}_${WORDS[operator] ?? "with"}_${wordFor(b)}`, [a, b], here);
  const isOffset = (value: Value): boolean => value.kind === "unknown" && value.assumed !== undefined;
  const addsConstant = /^[+-]$/.test(operator) && (a.kind === "number" || b.kind === "number");
  // An unknown scale at 0 would put every field on one spot.
  const isScaled = !/^[+-]$/.test(operator) && a.kind !== "number" && b.kind !== "number";
  if (addsConstant || ((isOffset(a) || isOffset(b)) && !isScaled)) {
    const atZero = (value: Value): Num =>
      value.kind === "number" ? value : computed((value.kind === "unknown" && value.assumed) || 0, here);
    const assumed = arithmetic(operator, atZero(a), atZero(b), here, dialect);
    return { ...result, assumed: assumed.kind === "number" ? assumed.value : undefined };
  }
  const text = operator === "+" && dialect.family !== "php" ? asText() : undefined;
  return text?.kind === "text" ? { ...result, asText: text } : result;
}

function wordFor(value: Value): string {
  if (value.kind === "unknown") return value.name.slice(0, 60);
  return value.kind === "number" || value.kind === "constant"
    ? String(value.value)
    : value.kind === "text"
      ? value.flat.slice(0, 60)
      : value.kind;
}

export function equality(a: Value, b: Value, isNegated: boolean): Value {
  const [x, y] = [constantOf(a, b), constantOf(b, a)];
  if (x !== undefined && y !== undefined) return flag((x === y) !== isNegated);
  const [subject, constant] = x === undefined ? [a, y] : [b, x];
  const isBlank = constant === "null" || constant === '"';
  if (isBlank && subject.kind !== "unknown" && (subject.kind !== "text" || /[^\ufffc]/.test(subject.flat)))
    return flag(isNegated);
  const name =
    subject.kind === "text"
      ? subject.pieces.map((piece) => (piece.kind === "hole" ? piece.value.name : piece.text)).join("")
      : wordFor(subject);
  // To be blank, to be false and not to be there at all are taken as one.
  if (isBlank || constant === "false" || constant === "0")
    return condition({ key: name, isNegated: !isNegated, usually: isBlank || constant === "0" || undefined }, [a, b]);
  if (constant === "true") return condition({ key: name, isNegated }, [a, b]);
  const other = constant ?? wordFor(b);
  // A name in capitals, or a member, is most likely one of an enumeration.
  const isConstant = constant !== undefined || /\.[A-Z]|^[A-Z_\d]+$/.test(other);
  return condition(
    { key: `${name}=${other}`, isNegated, equality: isConstant ? { name, constant: other } : undefined },
    [a, b],
  );
}

/** A sample is text, and is compared as whatever the other side is. */
function constantOf(value: Value, other: Value): string | undefined {
  if (value.kind === "number" || value.kind === "constant") return String(value.value);
  const text = known(value);
  if (text === undefined) return undefined;
  if (value.kind === "text" && value.sampleOf && other.kind === "constant" && other.value !== null)
    return String(truthOf(value));
  return other.kind === "number" && numeric(value) ? constantOf(numeric(value)!, other) : `"${text}`;
}

function ordering(operator: string, a: Value, b: Value): Unknown {
  const [x, y] = operator === ">" || operator === "<=" ? [a, b] : [b, a];
  const usually =
    x.kind === "unknown" && y.kind === "number" ? y.value <= 1 : x.kind === "number" ? x.value > 1 : undefined;
  return condition({ key: `${wordFor(x)}>${wordFor(y)}`, isNegated: operator.endsWith("="), usually }, [a, b]);
}

export function membership(item: Value, whole: Value, isNegated = false): Value {
  const [part, text] = [known(item), known(whole)];
  if (part !== undefined && text !== undefined) return flag(text.includes(part) !== isNegated);
  const tests =
    whole.kind === "list" && !whole.isOpen
      ? (whole.keys ?? whole.items).map((each) => equality(item, each, false))
      : undefined;
  if (tests?.every(({ kind }) => kind === "constant")) return flag(tests.some((test) => truthOf(test)) !== isNegated);
  return condition({ key: `${wordFor(item)} in ${wordFor(whole)}`, isNegated }, [item, whole]);
}

function condition(test: Test, from: readonly Value[]): Unknown {
  return { ...derived("condition", from), test };
}

export function negated(value: Value, here: Place): Value {
  const truth = truthOf(value);
  if (truth !== undefined) return flag(!truth);
  const test = testOf(value, here);
  return condition({ ...test, isNegated: !test.isNegated }, [value]);
}

export function testOf(value: Value, here: Place): Test {
  const unknown = value.kind === "unknown" ? value : numeric(toText(value, here));
  return unknown?.kind === "unknown"
    ? (unknown.test ?? { key: unknown.name, isNegated: false })
    : { key: `@${here.start}`, isNegated: false };
}

/** Undefined if it cannot be known. */
export function truthOf(value: Value): boolean | undefined {
  switch (value.kind) {
    case "unknown":
      return undefined;
    case "text":
      if (value.sampleOf) return !/^(?:0|false|no|none|null|)$/i.test(value.flat);
      return /^\ufffc+$/.test(value.flat) ? undefined : value.flat !== "";
    case "list":
      return value.items.length > 0;
    case "number":
    case "constant":
      return Boolean(value.value);
    default:
      return true;
  }
}

export function gapAt(name: string, here: Place): Value & { kind: "text" } {
  return holeFor({ kind: "unknown", name, inputs: [], isGap: true }, here);
}
