import { ESC } from "../../../base/bytes";
import { given, type BuiltIn, type BuiltInCall, type BuiltIns } from "./built-in";
import { applyBraceFormat, applyPercentFormat, formatAsDotNet, formatAsPython, pad } from "./formats";
import { mapped, numbersBetween } from "./loops";
import { derived, unknownsIn, wholeNumber } from "./numbers";
import { equality, membership, negated, repeated, truthOf } from "./operators";
import {
  bearsEscape,
  EMPTY,
  join,
  known,
  made,
  mapCharacters,
  patternFor,
  replaceMatches,
  slicer,
  standingIn,
  textOf,
  toText,
} from "./text";
import { computed, flag, HOLE, listOf, type List, type Place, type Text, type Value } from "./values";

/** Something unknown stays itself, under its own name. */
function onText(
  change: (text: Text, args: readonly (Value | undefined)[], call: BuiltInCall) => Value | undefined,
): BuiltIn {
  return ([subject, ...args], call) => {
    if (subject.kind === "unknown" && !subject.asText) return subject;
    const isText = subject.kind !== "list" || subject.builds !== undefined;
    return isText && subject.kind !== "instance" ? change(toText(subject, call.places[0]!), args, call) : undefined;
  };
}

const toString: BuiltIn = ([value, spec], { here, places, family }) => {
  if (value.kind === "instance") return undefined;
  const format = known(spec);
  if (value.kind === "number" && wholeNumber(spec) === 16) return formatAsDotNet(value, "x", here);
  if (
    format === undefined ||
    (value.kind === "text" && !value.sampleOf && !value.enumerator && family !== "python" && !/^0+$/.test(format))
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

function replaced(
  text: Text,
  search: Value | undefined,
  replacement: Value | undefined,
  call: BuiltInCall,
  isOnce = false,
): Value {
  const { here, run } = call;
  const pattern = search?.kind === "text" ? patternOf(search) : undefined;
  if (!pattern || !replacement) return text;
  let count = 0;
  const result = replaceMatches(text, pattern, (match, matched) => {
    if (isOnce && count++ > 0) return undefined;
    const at = { ...matched.pieces[0]!, end: matched.pieces.at(-1)!.end, trail: here.trail };
    const groups = Array.from(match, (group) => made(group ?? "", here));
    const given = replacement.kind === "function" ? run.invoke(replacement, { values: groups }, here) : replacement;
    const added = toText(given, { start: at.start, end: Math.max(at.start, at.end), trail: here.trail });
    const code = /^[\0-\x1f]$/.exec(added.flat)?.[0];
    return code ? standingIn(code, matched) : added;
  });
  // The mark tells the result from the template that it was made of.
  return result === text ? text : { ...join([result, made("", here)]), isBytes: text.isBytes };
}

/** Only a pattern that is sure to end soon is run. */
function patternOf(search: Text): RegExp | undefined {
  const source = known(search);
  if (!source || search.regExpFlags === undefined) return source ? patternFor(source) : undefined;
  if (/\)[*+{]/.test(source) || source.split(/[*+]/).length > 4 || /\[\^|\\[WS]|(?<!\\)\./.test(source))
    return undefined;
  try {
    const pattern = new RegExp(source, `${search.regExpFlags.replace(/[^imsu]/g, "")}g`);
    return pattern.test("") ? undefined : pattern;
  } catch {
    return undefined;
  }
}

function replacedByTable(
  text: Text,
  searches: readonly Value[],
  replacements: Value | undefined,
  call: BuiltInCall,
): Value {
  return searches.reduce<Value>((result, search, index) => {
    const replacement = replacements?.kind === "list" ? (replacements.items[index] ?? EMPTY) : replacements;
    return replaced(toText(result, call.here), search, replacement, call);
  }, text);
}

const replace = onText((text, [search, replacement, count], call) => {
  const isOnce =
    call.family === "javascript"
      ? call.name === "replace" && !(search?.kind === "text" && search.regExpFlags?.includes("g"))
      : call.name === "replacefirst" || (call.family === "python" && wholeNumber(count) === 1);
  const isPattern = call.family === "jvm" && call.name !== "replace" && search?.kind === "text";
  return replaced(text, isPattern ? { ...search, regExpFlags: "" } : search, replacement, call, isOnce);
});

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
    return size === undefined ? text : pad(text, size, name === "zfill" ? "0" : (known(fill) ?? " "), isLeft, here);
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
  return join(items.flatMap((item, index) => (index > 0 ? [between, item] : [item])));
};

export const TEXT_LIBRARY: BuiltIns = {
  "tostring str string cstr strval valueof tolocalestring strftime": (args, call) =>
    call.name === "string" && args[1]
      ? repeated(...repeatedArguments(args), call.here)
      : call.name === "str" && call.family === "basic"
        ? join([made(" ", call.here), toText(args[0], call.here)])
        : toString(args, call),
  "format formatted sprintf vsprintf": format,
  "tofixed number_format formatnumber": ([value, decimals], { here }) =>
    formatAsDotNet(value, `F${wholeNumber(decimals) ?? 0}`, here),
  "hex dechex tohexstring": ([value], { here, family }) =>
    family === "python" ? undefined : formatAsDotNet(value, family === "basic" ? "X" : "x", here),
  align: ([value, width], { here }) =>
    pad(toText(value, here), Math.abs(wholeNumber(width) ?? 0), " ", (wholeNumber(width) ?? 0) < 0, here),
  "padstart padleft rjust zfill leftpad lpad": padded(false),
  "padend padright ljust rightpad rpad": padded(true),
  str_pad: (args, call) =>
    padded(!(args[3]?.kind === "unknown" && args[3].name.endsWith("LEFT")) && wholeNumber(args[3]) !== 0)(args, call),
  "trim strip ltrim rtrim lstrip rstrip trimstart trimend": trim,
  "trimindent trimmargin dedent stripindent": dedent,
  "toupper touppercase toupperinvariant upper uppercase strtoupper ucase": onText((text) =>
    mapCharacters(text, (each) => each.toUpperCase()),
  ),
  "tolower tolowercase tolowerinvariant lower lowercase strtolower lcase": onText((text) =>
    mapCharacters(text, (each) => each.toLowerCase()),
  ),
  "replace replaceall replacefirst": (args, call) => {
    const [subject] = args;
    const result = replace(args, call);
    if (subject.kind !== "list" || !result) return result;
    subject.items.splice(0, Infinity, result);
    return subject;
  },
  "str_replace str_ireplace": ([search, replacement, subject], call) =>
    subject?.kind === "text"
      ? replacedByTable(subject, search.kind === "list" ? search.items : [search], replacement, call)
      : subject,
  strtr: onText((text, [table], call) =>
    table?.kind === "list" && table.keys ? replacedByTable(text, table.keys, table, call) : text,
  ),
  "regexp toregex regex": ([source, flags]) =>
    source.kind === "text" ? { ...source, regExpFlags: known(flags) ?? "" } : undefined,
  "slice substring": (args, call) => {
    const [list, from, to] = args;
    if (list.kind !== "list" || list.builds) return sliceText(args, call);
    return [from, to].some((bound) => bound?.kind === "unknown")
      ? { ...list, items: [...list.items], isOpen: true }
      : listOf(list.items.slice(wholeNumber(from), wholeNumber(to)));
  },
  "substr mb_substr": sliced(byLength),
  mid: sliced((from, count) => byLength(from - 1, count)),
  left: sliced((count) => [0, count]),
  "right takelast": sliced((count) => [-count, Infinity]),
  part: onText((text, _, { here }) => part(text, undefined, undefined, here)),
  "split splitlines lines": onText((text, [separator], { name }) => {
    const pattern = name !== "split" ? /\r?\n/g : separator?.kind === "text" ? patternOf(separator) : undefined;
    return pattern && text.flat !== HOLE ? split(text, pattern) : undefined;
  }),
  "join implode": (args, call) =>
    joinItems(args.length === 1 && call.family === "javascript" ? [args[0], made(",", call.here)] : args, call),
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
