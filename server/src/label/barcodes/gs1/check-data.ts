import type { Bytes } from "../../../base/bytes";
import type { Span } from "../../../base/span";
import type { Range } from "../../../language/grammar/parameters";
import type { DataProblem } from "../../printer/field";
import type { Details, Gs1Contents } from "../field/symbology";
import { wrongCheckDigit } from "../rules/check-digit";
import { secondValue, unknownIdentifier, wrongCharacters, wrongContent, wrongLength } from "../rules/gs1-data";
import { spanFrom, type Report } from "../rules/problem";
import { fromBrackets, readElements, type Decoded, type Element } from "./element-strings";
import type { Identifier, Part } from "./identifiers";

/** What the hover and the checks of a whole label learn from GS1 data. */
export interface Gs1Facts {
  readonly details: Details;
  readonly gs1: Gs1Contents;
}

/** Takes a span of the decoded text, and gives where the job has it. */
type Locator = (span: Span) => Span;

/** Reports what breaks GS1's rules within one symbol. `title` is the data's name in the hover. */
export function checkGs1Data({ text, offsets }: Decoded, report: Report, title = "GS1 data"): Gs1Facts {
  const { elements, rest } = readElements(text);
  const written: Locator = ({ start, end }) => ({ start: offsets[start]!, end: offsets[end - 1]! + 1 });
  const problems = elements.flatMap((element) => problemWith(element, written) ?? []);
  if (rest !== "")
    problems.push(unknownIdentifier(rest, written(spanFrom(text.length - rest.length, Math.min(rest.length, 4)))));
  const isSound = rest === "" && elements.every(hasRightLength);
  // One wrong length shifts all that follows, so then only the first fault is told.
  (isSound ? [...problems, ...changedValues(elements, written)] : problems.slice(0, 1)).forEach(report);
  const bracketed = elements.map(({ identifier, value }) => `(${identifier.digits})${value}`).join("");
  return {
    details: [[title, bracketed + rest], ...elements.slice(0, MOST_NAMED).map(named)],
    gs1: { identifiers: isSound ? elements.map(({ identifier }) => identifier.digits) : undefined },
  };
}

/** The text of data that is written as a caption would be, `(01)…(10)…`, if all its identifiers and lengths are GS1's. */
export function unbracketed(data: Bytes): Bytes | undefined {
  const text = fromBrackets(data)?.text;
  const { elements, rest } = readElements(text ?? "");
  return rest === "" && elements.every(hasRightLength) ? text : undefined;
}

const MOST_NAMED = 30;

function named({ identifier: { digits, name, unit }, value }: Element): Details[number] {
  const places = Number(digits[3]);
  const measure = unit && /^\d+$/.test(value) && `${(Number(value) / 10 ** places).toFixed(places)} ${unit}`;
  return [`(${digits}) ${name}`, measure || value];
}

/** The lengths that a value may have, from the shortest. */
function lengthsOf({ parts }: Identifier): Range[] {
  const lengths: [number, number][] = [];
  let before = 0;
  parts.forEach(({ fewest, most }, index) => {
    const last = lengths.at(-1);
    if (parts[index + 1]?.isOptional ?? index === parts.length - 1) {
      if (last?.[1] === before + fewest - 1) last[1] = before + most;
      else lengths.push([before + fewest, before + most]);
    }
    before += most;
  });
  return lengths;
}

function hasRightLength({ identifier, value: { length } }: Element): boolean {
  return lengthsOf(identifier).some(([fewest, most]) => length >= fewest && length <= most);
}

const OTHER_CHARACTERS: Readonly<Record<Part["characters"], RegExp>> = {
  digits: /\D+/,
  text: /[^!"%-?A-Z_a-z]+/,
  capitals: /[^#\-/0-9A-Z]+/,
  base64: /[^\w\-=]+/,
};

function problemWith(element: Element, written: Locator): DataProblem | undefined {
  const { identifier, value } = element;
  if (!hasRightLength(element)) {
    const isNumber = identifier.parts.every(({ characters }) => characters === "digits");
    return wrongLength(identifier, lengthsOf(identifier), isNumber, value.length, written(spanOfElement(element)));
  }
  let at = 0;
  for (const { characters, most, rules, endsInCheckDigit } of identifier.parts) {
    const [text, start] = [value.slice(at, at + most), element.start + at];
    at += most;
    if (text === "") break;
    const other = OTHER_CHARACTERS[characters].exec(text);
    if (other) {
      const place = written(spanFrom(start + other.index, other[0].length));
      return wrongCharacters(identifier, other[0], characters === "digits", place);
    }
    const wanted = rules.map((rule) => rule(text)).find(Boolean);
    if (wanted) return wrongContent(identifier, text, wanted, written(spanFrom(start, text.length)));
    const name = `GS1 (${identifier.digits}) number`;
    const wrongDigit = endsInCheckDigit && wrongCheckDigit(text, name, written(spanFrom(start + most - 1, 1)));
    if (wrongDigit) return wrongDigit;
  }
  return undefined;
}

function changedValues(elements: readonly Element[], written: Locator): DataProblem[] {
  const firstValues = new Map(elements.toReversed().map(({ identifier, value }) => [identifier, value]));
  return elements
    .filter(({ identifier, value }) => value !== firstValues.get(identifier))
    .map((each) => secondValue(each.identifier, firstValues.get(each.identifier)!, written(spanOfElement(each))));
}

function spanOfElement({ identifier, value, start }: Element): Span {
  return { start: start - identifier.digits.length, end: start + value.length };
}
