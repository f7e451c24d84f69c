import { ESC } from "../../../base/bytes";
import { given, onText, type BuiltIn, type BuiltInCall, type BuiltIns } from "./built-in";
import { applyBraceFormat, applyPercentFormat, formatAsDotNet, formatAsPython, pad } from "./formats";
import { construct } from "./list-library";
import { addTo } from "./lists";
import { mapped, numbersBetween } from "./loops";
import { derived, unknownsIn, wholeNumber } from "./numbers";
import { equality, membership, negated, repeated, truthOf } from "./operators";
import { patternOf } from "./replacing";
import {
  bearsEscape,
  EMPTY,
  join,
  joinedBy,
  known,
  made,
  mapCharacters,
  patternFor,
  replaceMatches,
  slicer,
  textOf,
  toText,
} from "./text";
import { computed, flag, HOLE, listOf, type List, type Place, type Text, type Value } from "./values";

const toString: BuiltIn = ([value, spec], { here, places, family }) => {
  if (value.kind === "instance") return undefined;
  const format = known(spec);
  const radix = spec?.kind === "number" ? spec.value : 10;
  if (radix === 16) return formatAsDotNet(value, "x", here);
  if (radix !== 10 && value.kind === "number" && radix >= 2 && radix <= 36)
    return made(value.value.toString(radix), here);
  if (value.kind === "text" && value.isBytes && /^(?:hex|base64)$/.test(format ?? "")) return undefined;
  if (
    format === undefined ||
    (value.kind === "text" &&
      !value.sampleOf &&
      !value.enumerator &&
      family !== "python" &&
      (family === "dotnet" || !/^0+$/.test(format)))
  ) {
    return value.kind === "unknown"
      ? value
      : { ...toText(value, places[0]!), isCharacter: false, enumerator: undefined };
  }
  return (family === "python" || /^0\d+d$/.test(format) ? formatAsPython : formatAsDotNet)(value, format, places[0]!);
};

const format: BuiltIn = (args, call) => {
  const { family, isMethod, name, here, named } = call;
  if (
    name === "format" &&
    !isMethod &&
    (family === "python" || (family === "basic" && !given(args).some(holdsField)))
  ) {
    return toString(args, call);
  }
  // A culture or a locale may come first.
  const start = args.findIndex((value) => value?.kind === "text" && !value.sampleOf);
  const [template, rest] = [args[start], given(args.slice(start + 1))];
  if (template?.kind !== "text" || (start > 0 && (isMethod || family === "other")))
    return isMethod ? args[0] : undefined;
  const values =
    rest.length === 1 && rest[0]!.kind === "list" && !rest[0]!.builds && family !== "python" ? rest[0]!.items : rest;
  if (name !== "format" || (family !== "python" && !/\{\d/.test(template.flat))) {
    return /^[#0,.]+$/.test(template.flat) && values[0]
      ? formatAsDotNet(values[0], template.flat, here)
      : applyPercentFormat(template, listOf(values), here);
  }
  const valueOf = (key: string): Value =>
    named.get(key) ?? values[Number(key)] ?? call.run.input(key.replace(/^\d+[.[]|\]/g, ""), here);
  return applyBraceFormat(template, valueOf, family === "python", here);
};

function holdsField(value: Value): boolean {
  return value.kind === "text" && /\{\d/.test(value.flat);
}

/** Offsets below 0 count from the end. Past a hole, no offset is known. */
function part(text: Text, from: number | undefined, to: number | undefined, here: Place): Value {
  const { length } = text.flat;
  const [first, last] = [text.flat.indexOf(HOLE), text.flat.lastIndexOf(HOLE)];
  // Zeros, a value, and then so many characters from the right, is how padding was done before formats.
  if (from !== undefined && from < 0 && to === Infinity && /^(?:0+| +)\ufffc$/.test(text.flat)) {
    return pad(slicer(text)(length - 1), -from, text.flat[0]!, false, here);
  }
  const isSure = (offset: number | undefined): offset is number =>
    offset !== undefined &&
    (first < 0 || offset === Infinity || (offset < 0 ? length + offset > last : offset <= first));
  const absolute = (offset: number): number => (offset < 0 ? Math.max(0, length + offset) : Math.min(offset, length));
  if (isSure(from) && isSure(to)) return slicer(text)(absolute(from), absolute(to));
  const unknowns = unknownsIn([text]);
  return {
    ...derived(unknowns[0]?.name ?? "text", [text], text.flat === HOLE ? undefined : here),
    isGap: bearsEscape(text),
  };
}

function sliced(
  bounds: (first: number, second: number | undefined, call: BuiltInCall) => readonly [number, number],
): BuiltIn {
  return onText((text, [first, second], call) => {
    const [from, count] = [!first || first.kind === "constant" ? 0 : wholeNumber(first), wholeNumber(second)];
    if (from === undefined || (second && count === undefined)) return part(text, undefined, undefined, call.here);
    return part(text, ...bounds(from, count, call), call.here);
  });
}

const byLength = (from: number, count: number | undefined): [number, number] => [
  from,
  count === undefined || (from < 0 && from + count >= 0) ? Infinity : count < 0 ? count : from + count,
];

const sliceText = sliced((from, to, { family, name }) =>
  name === "substring" && (family === "dotnet" || family === "basic") ? byLength(from, to) : [from, to ?? Infinity],
);

function padded(isLeft: boolean): BuiltIn {
  return ([value, width, fill], { here, places, name }) => {
    const size = wholeNumber(width);
    const text = toText(value.kind === "unknown" ? { ...value, asText: undefined } : value, places[0]!);
    if (size === undefined) return derived(unknownsIn([text])[0]?.name ?? "padded", [text, ...given([width])], here);
    if (name === "zfill" && text.flat.startsWith("-"))
      return join([slicer(text)(0, 1), pad(slicer(text)(1), size - 1, "0", false, here)]);
    return pad(text, size, name === "zfill" ? "0" : (known(fill) ?? " "), isLeft, here);
  };
}

const trim = onText((text, [characters], { name }) => {
  const blanks = known(characters) ?? " \t\r\n";
  let [from, to] = [0, text.flat.length];
  if (!/^r|end$/.test(name)) while (from < to && blanks.includes(text.flat[from]!)) from++;
  if (!/^l|start$/.test(name)) while (to > from && blanks.includes(text.flat[to - 1]!)) to--;
  return { ...slicer(text)(from, to), sampleOf: text.sampleOf };
});

const dedent = onText((text, [margin], { name }) => {
  const indents = Array.from(text.flat.matchAll(/^[ \t]*(?=\S)/gm), ([blanks]) => blanks.length);
  const indent =
    name === "trimmargin"
      ? String.raw`[ \t]*${patternFor(known(margin) ?? "|").source}`
      : String.raw`[ \t]{1,${Math.max(1, Math.min(1000, ...indents))}}`;
  const lines =
    name !== "trimmargin" && indents.includes(0)
      ? text
      : replaceMatches(text, new RegExp(`^${indent}`, "gm"), () => EMPTY);
  return name === "dedent" ? lines : replaceMatches(lines, /^[ \t]*\n|\n[ \t]*$/g, () => EMPTY);
});

function split(text: Text, separator: RegExp): List {
  const [slice, items] = [slicer(text), [] as Value[]];
  let at = 0;
  for (const { 0: found, index } of text.flat.matchAll(separator)) {
    items.push(slice(at, index));
    at = index + found.length;
  }
  return listOf([...items, slice(at)]);
}

const splitText = onText((text, [written, limit], { name, family }) => {
  // Java's takes a pattern and Kotlin's a word, which only an escape tells apart.
  const isPattern = family === "jvm" && written?.kind === "text" && written.flat.includes("\\");
  const separator = isPattern ? { ...written, regExpFlags: "" } : written;
  if (name === "split" && !separator && family === "python" && known(text) !== undefined)
    return listOf(split(text, /\s+/g).items.filter((item) => known(item)));
  const pattern = name !== "split" ? /\r?\n/g : separator?.kind === "text" ? patternOf(separator, text) : undefined;
  return pattern && text.flat !== HOLE && !limit ? split(text, pattern) : undefined;
});

const joinItems: BuiltIn = (args, { here, places, isMethod }) => {
  const [first, ...rest] = given(args) as [Value, ...Value[]];
  const listed = [first, rest[0]].find((value) => value?.kind === "list") as List | undefined;
  const separator = listed === first ? rest[0] : first;
  const [only] = rest;
  if (!listed && rest.length === 1 && only!.kind === "unknown")
    return separator?.kind === "text" && bearsEscape(separator) ? { ...only!, isGap: true } : only;
  if (!listed && isMethod) return first.kind === "unknown" ? first : undefined;
  const between = separator?.kind === "text" ? separator : separator ? toText(separator, here) : EMPTY;
  const items = (listed?.items ?? rest).map((item, index) => toText(item, (!listed && places[index + 1]) || here));
  return joinedBy([EMPTY, between, EMPTY], items);
};

export const TEXT_LIBRARY: BuiltIns = {
  "tostring str string cstr strval valueof tolocalestring strftime": (args, call) =>
    call.name === "string" && args[1]
      ? repeated(...repeatedArguments(args), call.here)
      : call.name === "str" && call.family === "basic"
        ? join([made(" ", call.here), toText(args[0], call.here)])
        : toString(args, call),
  "format formatted sprintf vsprintf": format,
  "tofixed number_format formatnumber": ([value, decimals, point, groups], { here, name }) => {
    const count = wholeNumber(decimals) ?? (name === "formatnumber" ? 2 : 0);
    const text = formatAsDotNet(value, `${name === "tofixed" ? "F" : "N"}${count}`, here);
    const marks: Record<string, string | undefined> = { ".": known(point), ",": known(groups) };
    return mapCharacters(text, (digits) => digits.replace(/[.,]/g, (mark) => marks[mark] ?? mark));
  },
  "hex dechex tohexstring": ([value], { here, family }) =>
    family === "python" ? undefined : formatAsDotNet(value, family === "basic" ? "X" : "x", here),
  align: ([value, width], { here }) =>
    pad(toText(value, here), Math.abs(wholeNumber(width) ?? 0), " ", (wholeNumber(width) ?? 0) < 0, here),
  "padstart padleft rjust zfill leftpad lpad rset": padded(false),
  "padend padright ljust rightpad rpad lset": padded(true),
  str_pad: (args, call) => {
    const side = args[3]?.kind === "unknown" ? args[3].name : ["LEFT", "RIGHT", "BOTH"][wholeNumber(args[3]) ?? 1];
    return side?.endsWith("BOTH") ? undefined : padded(!side?.endsWith("LEFT"))(args, call);
  },
  "trim strip ltrim rtrim lstrip rstrip trimstart trimend": trim,
  "trimindent trimmargin dedent stripindent": dedent,
  "toupper touppercase toupperinvariant upper uppercase strtoupper ucase": onText((text) =>
    mapCharacters(text, (each) => each.toUpperCase()),
  ),
  "tolower tolowercase tolowerinvariant lower lowercase strtolower lcase": onText((text) =>
    mapCharacters(text, (each) => each.toLowerCase()),
  ),
  "slice substring": (args, call) => {
    const [list, from, to] = args;
    if (list.kind !== "list" || list.builds) return sliceText(args, call);
    return [from, to].some((bound) => bound?.kind === "unknown")
      ? { ...list, items: [...list.items], isOpen: true }
      : listOf(list.items.slice(wholeNumber(from), wholeNumber(to)));
  },
  "charat at": onText((text, [index], { here }) => {
    const at = wholeNumber(index);
    const character = part(text, at, at === undefined ? at : at + 1 || Infinity, here);
    return character.kind === "text" ? { ...character, isCharacter: true } : character;
  }),
  "substr mb_substr": sliced(byLength),
  mid: sliced((from, count) => byLength(from - 1, count)),
  left: sliced((count) => [0, count]),
  "right takelast": sliced((count) => [-count, Infinity]),
  part: onText((text, _, { here }) => part(text, undefined, undefined, here)),
  "split splitlines lines": splitText,
  explode: ([separator, text, limit], call) =>
    text && !limit ? splitText([text, separator], { ...call, name: "split" }) : undefined,
  "join implode": (args, call) =>
    joinItems(args.length === 1 && call.family === "javascript" ? [args[0], made(",", call.here)] : args, call),
  appendjoin: ([builder, ...rest], call) => {
    const joined =
      builder.kind === "list" && rest[0] && joinItems([rest[0], ...rest.slice(1)], { ...call, isMethod: false });
    return joined ? addTo(call.run, builder, [joined]) : undefined;
  },
  // What Java's streams are collected into is a text, if it is not another list.
  joining: (args, { here, family }) => construct("stringjoiner", given(args), here, family),
  collect: ([list, collector]) => {
    if (list.kind !== "list" || !collector) return undefined;
    const isJoined = collector.kind === "unknown" && collector.name.endsWith("joining");
    const joiner = isJoined ? ([EMPTY, EMPTY, EMPTY] as const) : collector.kind === "list" && collector.joiner;
    return joiner
      ? { ...list, joiner }
      : collector.kind === "unknown" && /toList$/.test(collector.name)
        ? list
        : undefined;
  },
  jointostring: ([list, ...rest], call) => {
    const change = rest.find((value) => value?.kind === "function");
    const items = change ? mapped(call.run, list, change, call.here) : list;
    const around = (name: string): Text => toText(call.named.get(name) ?? EMPTY, call.here);
    const separator = call.named.get("separator") ?? (rest[0]?.kind === "text" ? rest[0] : made(", ", call.here));
    const joined = joinItems([items, separator], call);
    return joined && join([around("prefix"), toText(joined, call.here), around("postfix")]);
  },
  "repeat str_repeat": ([text, count], { here, run }) =>
    count?.kind === "function"
      ? mapped(run, numbersBetween(computed(0, here), text, undefined, false, here), count, here)
      : repeated(text, count, here),
  strdup: ([count, text], { here }) => text && repeated(text, count, here),
  space: ([count], { here }) => repeated(made(" ", here), count, here),
  "isnullorempty isnullorwhitespace isempty isblank isnullorblank empty isnull is_null isnothing isdbnull": (
    [value],
    { here },
  ) => (truthOf(value) === undefined ? equality(value, EMPTY, false) : negated(value, here)),
  "isnotempty isnotblank isset": ([value]) =>
    truthOf(value) === undefined ? equality(value, EMPTY, true) : flag(truthOf(value)!),
  equals: ([a, b]) => b && equality(a, b, false),
  "contains includes containskey has": ([whole, item]) => item && membership(item, whole),
  "startswith endswith": ([text, affix], { name }) => {
    const sought = known(affix);
    if (text.kind !== "text" || sought === undefined) return undefined;
    const edge = name === "startswith" ? text.flat.slice(0, sought.length) : text.flat.slice(-sought.length);
    return edge.includes(HOLE) ? undefined : flag(edge === sought);
  },
  "unescape stripcslashes": onText((text) =>
    textOf(
      text.pieces.map((piece) =>
        piece.kind !== "hole" && piece.meant === ESC ? { ...piece, text: ESC, meant: undefined } : piece,
      ),
    ),
  ),
  "substitute safe_substitute": onText((text, _, { named, run, here }) =>
    replaceMatches(text, /\$\{?([A-Za-z_]\w+)\}?/g, ([, name = ""]) =>
      toText(named.get(name) ?? run.input(name, here), here),
    ),
  ),
  "orempty intern normalize": ([value]) => value,
};

/** VBA's `String(5, "0")` and .NET's `new String('0', 5)`. */
function repeatedArguments([first, second]: readonly [Value, ...(Value | undefined)[]]): [Value, Value | undefined] {
  return first.kind === "text" && !first.sampleOf ? [first, second] : [second!, first];
}
