// Formats and padding, as .NET, Python, printf and Visual Basic write them.
import { derived, parsed, wholeNumber } from "./numbers";
import {
  digitsOf,
  EMPTY,
  holeFor,
  holesIn,
  join,
  known,
  made,
  replaceMatches,
  slicer,
  textOf,
  toData,
  toText,
} from "./text";
import { computed, HOLE, OverBudget, type List, type Num, type Place, type Text, type Value } from "./values";

interface Digits {
  /** The fewest before the point. */
  readonly whole?: number;
  readonly decimals?: number;
  readonly radix?: "x" | "X";
  readonly hasSign?: boolean;
  readonly hasGroups?: boolean;
}

/** `D5`, `X2`, `F2`, `N0`, `0000` or `#,##0.00`. */
export function formatAsDotNet(value: Value, spec: string, here: Place): Text {
  const [, letter = "", count] = /^([DXFN])(\d{0,2})$/i.exec(spec) ?? [];
  const size = count ? Number(count) : undefined;
  if (/d/i.test(letter)) return withDigits(value, { whole: size }, here);
  if (letter === "x" || letter === "X") return withDigits(value, { whole: size, radix: letter }, here);
  if (letter) return withDigits(value, { decimals: size ?? 2, hasGroups: /n/i.test(letter) }, here);
  const custom = /^(\+?)([#,0]+)(?:\.(0+))?(?:;-[#0]+)?$/.exec(spec);
  if (!custom) return asUnknownFormat(value, spec, here);
  const [, sign, whole = "", decimals = ""] = custom;
  const digits = {
    whole: whole.replace(/^[#,]+|,/g, "").length,
    decimals: decimals.length,
    hasGroups: whole.includes(","),
  };
  return withDigits(value, { ...digits, hasSign: sign !== "" }, here);
}

/** `04d`, `0>5`, `<20` or `.2f`. */
export function formatAsPython(value: Value, spec: string, here: Place): Text {
  const match = /^(?:(.)?([<>^=]))?([+ -]?)(0?)(\d{0,4})(,?)(?:\.(\d{1,2}))?([dxXfs]?)$/.exec(spec);
  if (!match) return asUnknownFormat(value, spec, here);
  const [, fill = " ", align, sign, zero, width, groups, precision, type = ""] = match;
  const flags = `${sign}${zero}${groups}${align === "<" || (!align && !zero && value.kind !== "number" && !/[dxXf]/.test(type)) ? "-" : ""}`;
  const isNumber = /[dxXf]/.test(type) || value.kind === "number" || (zero !== "" && type === "");
  const isWhole = isNumber && !(value.kind === "number" && value.isReal);
  const conversion = type || (isNumber && precision ? "f" : isWhole ? "d" : "s");
  return align === "^"
    ? asUnknownFormat(value, spec, here)
    : convert(value, flags, Number(width), precision, conversion, here, fill);
}

/** A known number with a format that we cannot apply is not known after all. */
function asUnknownFormat(value: Value, spec: string, here: Place): Text {
  if (value.kind === "number" && spec !== "") return holeFor(derived("number", [], here), here);
  if (value.kind !== "unknown" || !/^[\w./ %:-]{1,20}$/.test(spec) || !/yy|%[Yy]/.test(spec))
    return toText(value, here);
  return holeFor(value, here, { format: `:${spec}` });
}

function convert(
  value: Value,
  flags: string,
  width: number,
  precision: string | undefined,
  type: string,
  here: Place,
  fill = " ",
): Text {
  const isLeft = flags.includes("-");
  const zeros = flags.includes("0") && !isLeft;
  if (type === "c") return pad(toData(value, here), width, fill, isLeft, here);
  if (/[sSv]/.test(type)) {
    const text = toText(value, here);
    const cut = precision !== undefined && known(text) !== undefined ? slicer(text)(0, Number(precision)) : text;
    return pad(cut, width, zeros ? "0" : fill, isLeft, here);
  }
  const decimals = /f/i.test(type) ? Number(precision ?? 6) : 0;
  const hasSign = flags.includes("+");
  const isSigned = hasSign || (wholeNumber(value) ?? 0) < 0;
  const whole = zeros ? width - Number(isSigned) - (decimals && decimals + 1) : decimals ? 0 : Number(precision ?? 0);
  const radix = type === "x" || type === "X" ? type : undefined;
  const cut = value.kind === "number" && /[diu]/.test(type) && !Number.isInteger(value.value);
  const number = cut ? computed(Math.trunc(value.value), value.at, [value]) : value;
  const digits = withDigits(number, { whole, decimals, radix, hasSign, hasGroups: flags.includes(",") }, here);
  return zeros ? digits : pad(digits, width, fill, isLeft, here);
}

function withDigits(value: Value, digits: Digits, here: Place): Text {
  const number = parsed(value);
  if (!number) return toText(value, here);
  if (number.kind === "number") {
    const shown = digits.radix ? { ...number, isWritten: false } : number;
    return made(spellNumber(number, digits), here, digitsOf(shown));
  }
  if (digits.radix) return holeFor(derived(`${number.name}_hex`, [number], here), here);
  const format = digits.decimals ? `:F${digits.decimals}` : (digits.whole ?? 0) > 1 ? `:D${digits.whole}` : undefined;
  return join([digits.hasSign ? made("+", here) : EMPTY, holeFor(number, here, { format })]);
}

function spellNumber({ value }: Num, { whole = 1, decimals = 0, radix, hasSign, hasGroups }: Digits): string {
  const size = Math.abs(value);
  const [before = "", after] = radix ? [Math.trunc(size).toString(16)] : size.toFixed(decimals).split(".");
  const padded = (radix === "X" ? before.toUpperCase() : before).padStart(whole, "0");
  const grouped = hasGroups ? padded.replace(/\B(?=(?:\d{3})+$)/g, ",") : padded;
  return `${value < 0 ? "-" : hasSign ? "+" : ""}${grouped}${after ? `.${after}` : ""}`;
}

/** `isLeft` keeps the text on the left. */
export function pad(text: Text, width: number, fill: string, isLeft: boolean, here: Place): Text {
  if (width > 10_000) throw new OverBudget();
  const [hole] = holesIn(text);
  if (hole) {
    const format = fill === " " ? `,${isLeft ? -width : width}` : fill === "0" && !isLeft ? `:0>${width}` : undefined;
    return text.flat === HOLE && width > 1 ? textOf([{ ...hole, format: hole.format ?? format }]) : text;
  }
  const padding = "".padEnd(width - text.flat.length, fill);
  const [only, other] = text.pieces;
  if (padding === "") return text;
  if (only?.kind === "characters" && only.number && !other && fill === "0" && !isLeft)
    return textOf([{ ...only, text: padding + only.text }]);
  return join(isLeft ? [text, made(padding, here)] : [made(padding, here), text]);
}

/** `%04d`, `%2$s` and `%(lot)s`. */
export function applyPercentFormat(format: Text, { items, keys }: List, here: Place): Text {
  let next = 0;
  const pattern = /%(?:(\d+)\$|\((\w+)\))?((?:[-+ 0,#]|'.)*)(\d{1,4}|\*)?(?:\.(\d{1,2}))?l?([sSvdiucxXfFn%])/g;
  return replaceMatches(format, pattern, ([, position, key, flags = "", width, precision, type = ""], matched) => {
    if (type === "%") return slicer(matched)(0, 1);
    const at = placeOf(matched, here);
    if (type === "n") return made("\n", at);
    const size = width === "*" ? (wholeNumber(items[next++]) ?? 0) : Number(width ?? 0);
    const index = key
      ? (keys ?? []).findIndex((each) => known(each) === key)
      : position
        ? Number(position) - 1
        : next++;
    const value = items[index] ?? derived(key ?? `value${index + 1}`, []);
    return convert(value, flags.replace(/'./, ""), size, precision, type, at, /'(.)/.exec(flags)?.[1]);
  });
}

/** `{0:D5}`, `{1,-8}`, `{}` and `{lot:>8}`. `valueOf` is given a position from 0, or a name. */
export function applyBraceFormat(format: Text, valueOf: (key: string) => Value, isPython: boolean, here: Place): Text {
  let next = 0;
  const pattern = /\{\{|\}\}|\{([\w.[\]]*)(?:![rsa])?(?:, *(-?\d{1,4}))?(?::([^{}]*))?\}/g;
  return replaceMatches(format, pattern, ([, key, width = "0", spec], matched) => {
    if (key === undefined)
      return textOf(slicer(matched)(0, 1).pieces.map((piece) => ({ ...piece, end: matched.pieces.at(-1)!.end })));
    const [value, at] = [valueOf(key || String(next++)), placeOf(matched, here)];
    // .NET applies no format to a string.
    const isString = !isPython && value.kind === "text" && !value.sampleOf && !value.enumerator && !holesIn(value)[0];
    const text =
      spec === undefined || isString
        ? toText(value, at)
        : (isPython ? formatAsPython : formatAsDotNet)(value, spec, at);
    return pad(text, Math.abs(Number(width)), " ", Number(width) < 0, at);
  });
}

function placeOf({ pieces }: Text, here: Place): Place {
  const [first] = pieces;
  return first ? { start: first.start, end: Math.max(first.end, pieces.at(-1)!.end), trail: here.trail } : here;
}
