import type { KeptFile } from "../../core/kept-file";
import type { CommandSpec } from "../../language/grammar/command-spec";
import { limitsOf, type Limits } from "../../language/grammar/limits";
import type { NumberParameter, Parameter } from "../../language/grammar/parameters";
import { spanIn } from "../../language/parser/command";
import { quoted, spell } from "../../language/source/spell";
import { commandBefore } from "../cursor";
import { withUnit } from "../describe";
import { memoryLinks } from "../memory-links";
import { parametersAt } from "../parameter-at";
import { matching, type Suggestion } from "./suggestion";

type Value = readonly [spelling: string, meaning: string];

/** The values of the parameter at the cursor, with their meanings. */
export function valueSuggestions(file: KeptFile, offset: number): Suggestion[] {
  const passage = file.before(offset);
  const { model, wire, encoding } = passage;
  const cursor = commandBefore(passage, offset);
  const spec = cursor?.command.spec;
  if (!cursor || !spec) return [];
  const { command, at } = cursor;
  const { args, faults, body } = command.reading;
  const isWhole = args.length > 0 && faults.length === 0 && at > body.length;
  const found = parametersAt(cursor, model).flatMap((place) => {
    // After `#E3`, Enter must start a new line and not add the optional letter.
    if (isWhole && place.start === at) return [];
    const typed = body.slice(place.start - 1, at - 1);
    const span = place.start < place.end ? wire.map.toSource(spanIn(command, place)) : { start: offset, end: offset };
    if (span.start > offset || /[\r\n]/.test(passage.source.text.slice(span.start, span.end))) return [];
    const suggestions = valuesOf(place.parameter, spec, file)
      .filter(([spelling]) => spelling !== "")
      .map(([spelling, detail]): Suggestion => ({
        ...span,
        label: quoted(spelling),
        kind: "value",
        detail,
        insertion: [spell(spelling, wire.notation, encoding)],
      }));
    // In the middle of a value, the user is choosing another.
    if (at < place.end) return suggestions;
    const matches = matching(suggestions, typed);
    // A list of just what is typed would only swallow the Tab that follows.
    return matches.length === 1 && matches[0]!.label === typed ? [] : matches;
  });
  return found.filter(({ label }, index) => found.findIndex((other) => other.label === label) === index);
}

function valuesOf(parameter: Parameter, spec: CommandSpec, file: KeptFile): Value[] {
  const limits = limitsOf(spec, parameter, file.document.model);
  const memory = "memory" in parameter ? parameter.memory : undefined;
  if (memory?.action === "recall") {
    const stores = memoryLinks(file).filter(({ area, action, key }) => {
      return area === memory.area && action === "store" && key !== "";
    });
    const keys = [...new Set(stores.map(({ key }) => key))];
    return keys.map((key) => [key.padStart(limits.digits[0], "0"), `${memory.area} stored in this file`]);
  }
  return parameter.kind === "number" ? numbersOf(parameter, limits) : Object.entries(limits.meanings);
}

/** A range that is longer is a measure, and a list of it would be in the way. */
const MOST_LISTED = 16;

function numbersOf({ unit, name }: NumberParameter, { range, meanings, digits }: Limits): Value[] {
  const count = range ? range[1] - range[0] + 1 : 0;
  if (count > MOST_LISTED || (range && range[0] < 0)) return [];
  const inRange = Array.from({ length: count }, (_, index) => range![0] + index);
  return [...new Set([...Object.keys(meanings).map(Number), ...inRange])]
    .sort((a, b) => a - b)
    .map((value) => [String(value).padStart(digits[0], "0"), meanings[value] ?? `${name} ${withUnit(value, unit)}`]);
}
