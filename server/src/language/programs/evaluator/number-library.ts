// The libraries' conversions of numbers. What depends on an argument that we cannot follow is not worked out.
import type { BuiltIn, BuiltIns } from "./built-in";
import { halfToEven, numeric, parsed, wholeNumber } from "./numbers";
import { operate } from "./operators";
import { known } from "./text";
import { computed } from "./values";

function rounded(round: (value: number) => number, isReal = false): BuiltIn {
  return ([value], { here, name }) => {
    const isCast = /^(?:int|tobyte|code|toint)$/.test(name) && value.kind === "text" && value.isCharacter;
    const number = isCast ? numeric(value) : parsed(value);
    if (number?.kind !== "number")
      return number?.assumed === undefined
        ? (number ?? (known(value) === undefined ? value : undefined))
        : { ...number, assumed: round(number.assumed) };
    const result = round(number.value);
    return result === number.value ? { ...number, isReal } : computed(result, here, [number], isReal);
  };
}

/** A text may come with its radix. .NET's `Convert` rounds, where a cast cuts. */
const toWhole: BuiltIn = (args, call) => {
  const { name, named, family, here } = call;
  const [digits, base] = [known(args[0]), args[1] ?? named.get("base") ?? named.get("radix")];
  // In .NET the second argument may be a culture.
  const isDotNet = family === "dotnet" || family === "basic";
  const radix = base ? (wholeNumber(base) ?? (isDotNet ? 10 : NaN)) : 10;
  if (digits === undefined || radix === 10)
    return rounded(isDotNet && name.startsWith("to") ? halfToEven : Math.trunc)(args, call);
  const isValid = radix >= 2 && digits !== "" && [...digits].every((digit) => parseInt(digit, radix) >= 0);
  return isValid ? computed(parseInt(digits, radix), here) : undefined;
};

const toNearest: BuiltIn = (args, call) => {
  const { named, family, here } = call;
  const number = parsed(args[0]);
  const [first, ...more] = [...args.slice(1), ...named.values()];
  const places = first ? wholeNumber(first) : 0;
  if (number?.kind !== "number" || (places === 0 && more.length === 0)) {
    const isToEven = family === "python" || family === "dotnet" || family === "basic";
    return rounded(isToEven ? halfToEven : Math.round)(args, call);
  }
  if (places === undefined || places < 0 || places > 15) return undefined;
  // Which way a half goes depends on the number's type and on the mode, and a mode may also round all one way.
  const isHalf = Math.abs(Math.abs((number.value * 10 ** places) % 1) - 0.5) < 1e-6;
  if (isHalf || more.length > 0) return undefined;
  return computed(Number(number.value.toFixed(places)), here, [number], number.isReal);
};

export const NUMBER_LIBRARY: BuiltIns = {
  "ord asc ascw charcodeat code": ([text, place], { here }) => {
    const index = place ? wholeNumber(place) : 0;
    const character = index === undefined ? undefined : known(text)?.[index];
    return character === undefined ? undefined : computed(character.charCodeAt(0), here);
  },
  "int intval toint toint16 toint32 toint64 tolong tobyte toshort parseint trunc truncate fix": toWhole,
  "cint clng cshort cbyte round roundtoint": toNearest,
  "floor ceil ceiling": (args, call) =>
    rounded(call.name === "floor" ? Math.floor : Math.ceil, call.family === "jvm" || call.family === "dotnet")(
      args,
      call,
    ),
  abs: (args, call) => rounded(Math.abs, args[0].kind === "number" && args[0].isReal)(args, call),
  intdiv: ([a, b], { run, here }) => b && operate("//", [a, here], [b, here], here, run.outline.dialect),
  "float floatval number val parse parsefloat cdbl csng cdec todouble tofloat todecimal": (args, call) =>
    rounded((value) => value, !/^(?:parse|val|number)$/.test(call.name))(args, call),
};
