// What we know of the languages' libraries, by name in lower case. Most names mean the same in every language.
import { ESC, fromHex, toBytes } from "../../../base/bytes";
import { encodeText } from "../../source/encoding";
import { given, type BuiltIn, type BuiltInCall, type BuiltIns } from "./built-in";
import { encodingNamed, encodingOf } from "./encodings";
import { LIST_CHANGES } from "./list-changes";
import { LIST_LIBRARY } from "./list-library";
import { loopOf } from "./loops";
import { NUMBER_LIBRARY } from "./number-library";
import { derived, numeric, unknownsIn } from "./numbers";
import { truthOf } from "./operators";
import { REPLACING } from "./replacing";
import { SEQUENCE_LIBRARY } from "./sequence-library";
import { encoded, holeFor, join, known, made, replaceMatches, textOf, toData, toText } from "./text";
import { TEXT_LIBRARY } from "./text-library";
import { computed, flag, listOf, type Text, type Value } from "./values";

export function builtInNamed(name: string): BuiltIn | undefined {
  return LIBRARY.get(name);
}

const character: BuiltIn = (args, { here, name }) => {
  const [first] = args;
  if (first.kind === "text" && !first.sampleOf) return { ...first, isCharacter: first.flat.length === 1 };
  const parts = given(args).map((value) => {
    const code = numeric(value);
    if (code?.kind !== "number") return holeFor(derived(`${code?.name ?? "code"}_character`, [value], here), here);
    return made(String.fromCharCode(code.value), here, { isCode: true });
  });
  return { ...join(parts), isCharacter: name === "char" || name === "tochar" };
};

const extreme: BuiltIn = (args, { name, here }) => {
  const [only] = args;
  const all =
    args.length === 1 && only.kind === "list" && !only.isOpen && only.items.length > 0 ? only.items : given(args);
  const numbers = all.map((value) => numeric(value) ?? derived("number", [value]));
  const unknown = numbers.find((each) => each.kind === "unknown");
  const values = numbers.flatMap((each) => (each.kind === "number" ? [each] : []));
  return (
    unknown ?? computed(Math[/min|most/.test(name) ? "min" : "max"](...values.map(({ value }) => value)), here, values)
  );
};

/** In bytes if the value is bytes, else in characters. */
function lengthOf(value: Value, { here, name, family }: BuiltInCall): Value | undefined {
  const holdsData =
    value.kind === "list" && (value.builds || value.items.some((item) => item.kind === "text" && item.isBytes));
  if (value.kind === "constant") return value;
  if (value.kind === "list" && !holdsData)
    return value.isOpen ? derived("count", []) : computed(value.items.length, here);
  if (value.kind === "instance" || value.kind === "function") return undefined;
  const text = value.kind === "list" ? toData(value, here) : toText(value, here);
  const countsCharacters = !text.isBytes && !/^(?:strlen|lenb|size|count|bytelength)$/.test(name) && family !== "other";
  const [unknown] = unknownsIn([text]);
  if (unknown || text.pieces.some(({ trail }) => loopOf(trail) && loopOf(trail) !== loopOf(here.trail))) {
    return { ...derived(`${unknown?.name ?? "text"}.length`, [text]), countsCharacters };
  }
  const inBytes = (sum: number, piece: Text["pieces"][number]): number =>
    piece.kind === "hole"
      ? sum
      : sum +
        ((piece.isCode && !piece.encoding) || (piece.isCode && piece.literal?.quoting.hasBytes)
          ? piece.text
          : (encodeText(piece.text, piece.encoding ?? "utf-8") ?? piece.text)
        ).length;
  return { ...computed(countsCharacters ? text.flat.length : text.pieces.reduce(inBytes, 0), here), countsCharacters };
}

const encode: BuiltIn = (args, { here, family, name, named, places }) => {
  // In .NET, and with TextEncoder, the encoding is the object.
  const isEncodingFirst =
    args.length > 1 &&
    (family === "dotnet" ||
      family === "basic" ||
      (family === "javascript" && name === "encode" && (args[0].kind === "unknown" || known(args[0]) === "utf-8")));
  const [subject, charset] =
    isEncodingFirst && name !== "strconv" ? [args[1]!, args[0]] : [args[0], args[1] ?? named.get("encoding")];
  if (subject.kind === "list" && !subject.builds)
    return family === "jvm" || name === "from" ? subject : toData(subject, here);
  if (subject.kind === "instance") return undefined;
  if (subject.kind === "number") return family === "python" ? undefined : subject;
  if (known(charset) === "hex") return fromHexDigits(subject, here);
  if (known(charset) === "base64") return undefined;
  const usual = name === "bytes" ? "latin1" : name === "getbytes" || name === "strconv" ? undefined : "utf-8";
  const encoding = charset ? encodingOf(charset) : usual;
  // Node's "ascii" writes bytes as Latin-1 does.
  return encoded(
    toText(subject, places[isEncodingFirst ? 1 : 0] ?? here),
    family === "javascript" && encoding === "ascii" ? "latin1" : encoding,
  );
};

function fromHexDigits(value: Value, here: BuiltInCall["here"]): Value | undefined {
  if (value.kind !== "text" || known(value) === undefined) return undefined;
  const bytes = replaceMatches(value, /[\da-f]{2}|[^]/gi, ([digits], { pieces: [piece] }) =>
    made(toBytes(fromHex(digits)), { ...(piece ?? here), trail: here.trail }, { isCode: true }),
  );
  return encoded(bytes, "latin1");
}

const pack: BuiltIn = ([format, ...rest], { here }) => {
  if (known(format) === "H*" && rest[0]) return fromHexDigits(rest[0], here);
  return /^[<>=!]?(?:[CcB][*\d]*)+$/.test(known(format) ?? "") ? toData(listOf(given(rest)), here) : undefined;
};

/** Kotlin's `apply`, `let`, `use` and the like, which run a block with a value. */
const withBlock: BuiltIn = (args, { run, name, here }) => {
  const block = args.at(-1);
  if (block?.kind !== "function") return undefined;
  const isBuilding = name.startsWith("build");
  // Code says `?.let` before a value that may be null.
  if (args[0].kind === "constant" && args[0].value === null) return args[0];
  const subject = isBuilding ? listOf([], name === "buildstring" ? "text" : undefined) : args[0];
  const hasReceiver = isBuilding || (args.length > 1 && /^(?:apply|run|with)$/.test(name));
  const result = run.invoke(
    hasReceiver ? { ...block, self: subject } : block,
    { values: hasReceiver ? [] : [subject] },
    here,
  );
  return name === "buildstring"
    ? toText(subject, here)
    : isBuilding || name === "apply" || name === "also"
      ? subject
      : result;
};

const enumerator: BuiltIn = ([name, number, object]) => {
  if (name.kind !== "text" || !number) return undefined;
  if (object?.kind !== "instance") return { ...name, enumerator: { number } };
  object.fields.set("ordinal", number);
  if (!object.fields.has("name")) object.fields.set("name", name);
  return { ...name, enumerator: { number, object } };
};

const VALUE_LIBRARY: BuiltIns = {
  enumerator,
  "chr chrw chrb char nchar tochar fromcharcode fromcodepoint convertfromutf32 tochars": character,
  "min max coerceatleast coerceatmost": extreme,
  "len length count size strlen mb_strlen lenb": ([value], call) => lengthOf(value, call),
  "bytelength getbytecount": (args, call) => {
    const bytes = encode(args, call);
    return bytes && lengthOf(bytes, call);
  },
  "encode getbytes tobytearray encodetobytearray bytes from strconv": (args, call) => {
    const [value, charset] = args;
    if (call.name === "from" && charset?.kind === "function") return undefined;
    return value.kind === "text" && value.isBytes && args.length === 1 ? value : encode(args, call);
  },
  "decode getstring": (args, { family, name }) => {
    const value =
      name === "getstring" && family !== "jvm" && args[0].kind !== "unknown"
        ? args[1]
        : name === "decode"
          ? args[0]
          : undefined;
    if (value?.kind !== "text") return value?.kind === "list" ? value : undefined;
    const isUnescaped = /escape/.test(known(args[1]) ?? "");
    return textOf(
      value.pieces.map((piece) => ({
        ...piece,
        encoding: undefined,
        ...(isUnescaped && piece.kind !== "hole" && piece.meant === ESC && { text: ESC, meant: undefined }),
      })),
    );
  },
  iconv: ([, to, text], { here }) => text && encoded(toText(text, here), encodingOf(to)),
  "mb_convert_encoding utf8_decode": ([text, to], { here }) =>
    encoded(toText(text, here), to ? encodingOf(to) : "latin1"),
  "getencoding forname charset": ([name], { here }) => {
    const encoding = encodingOf(name);
    return encoding ? made(encoding, here) : undefined;
  },
  "fromhex unhexlify hex2bin fromhexstring": ([digits], { here }) => fromHexDigits(digits, here),
  pack,
  isinstance: ([value, type]) => {
    const wanted = type?.kind === "list" ? type.items : given([type]);
    const names = wanted.map((each) => (each.kind === "unknown" ? each.name : "?"));
    const kind = value.kind === "text" && !value.sampleOf ? (value.isBytes ? "bytes" : "str") : undefined;
    return kind && !names.includes("?") ? flag(names.includes(kind)) : undefined;
  },
  "coalesce nz ifnull nvl": ([value, fallback]) => (truthOf(value) === false ? fallback : value),
  "apply also let run with use lazy buildstring buildlist": withBlock,
};

/** What `new UTF8Encoding()` and `new TextEncoder()` stand for. */
export function encodingOfType(type: string): string | undefined {
  return type === "textencoder"
    ? "utf-8"
    : /^\w+encoding$/.test(type)
      ? encodingNamed(type.replace("encoding", ""))
      : undefined;
}

const LIBRARY = new Map(
  [TEXT_LIBRARY, REPLACING, LIST_LIBRARY, LIST_CHANGES, SEQUENCE_LIBRARY, NUMBER_LIBRARY, VALUE_LIBRARY].flatMap(
    (library) =>
      Object.entries(library).flatMap(([names, builtIn]) => names.split(" ").map((name) => [name, builtIn] as const)),
  ),
);
