import { CHECKS } from "../../checks/all-checks";
import { SEVERITIES } from "../../checks/severities";
import type { Model } from "../../language/models/model";
import { MODELS } from "../../language/models/models";
import type { SbplDocument } from "../../language/source/document";
import { FIELD_KEYS, FIELD_VALUES } from "../../language/source/field-box";
import { HEADER_KEYS } from "../../language/source/header";
import { COMPILED_NOTATIONS } from "../../language/source/notation";
import { lineAround } from "../cursor";
import { describeModel } from "../describe";
import { commonStocks } from "../stock-sizes";
import type { Suggestion } from "./suggestion";

type Offer = readonly [text: string, detail: string];

const DIRECTIVES: readonly Offer[] = [
  ["sbpl: ", "the file's model, size and encoding"],
  ["sbpl-file: ", "silences diagnostics in the whole file"],
  ["sbpl-next-line: ", "silences diagnostics on the next line"],
  ["sbpl-field: ", "aligns and fits the next field in a box"],
];

const ENCODINGS: readonly Offer[] = [
  ["utf-8", "Unicode"],
  ["cp858", "Western European, the printers' usual code page"],
  ["cp850", "Western European"],
  ["cp852", "Central European"],
  ["cp866", "Cyrillic"],
  ["windows-1252", "Western European"],
  ["windows-1250", "Central European"],
  ["windows-1251", "Cyrillic"],
  ["shift_jis", "Japanese"],
  ["gb18030", "Simplified Chinese"],
  ["big5", "Traditional Chinese"],
  ["euc-kr", "Korean"],
];

/** In a comment: the directives, then their keys and values. */
export function directiveSuggestions({ source, directives, model }: SbplDocument, offset: number): Suggestion[] {
  const line = lineAround(source.text, offset);
  const before = source.text.slice(line.start, offset);
  const typed = /[^\s=,:/]*$/.exec(before.slice(-LONGEST_TYPED))![0];
  const start = offset - typed.length;
  const end = offset + /^[^\s=,]*/.exec(source.text.slice(offset, line.end))![0].length;
  const offer = (kind: Suggestion["kind"], offers: readonly Offer[]): Suggestion[] =>
    offers
      .filter(([text]) => text !== typed && text.toLowerCase().includes(typed.toLowerCase()))
      .map(([text, detail]) => ({ start, end, label: text.trim(), kind, detail, insertion: [text] }));

  const directive = directives.find((each) => each.start < offset && offset <= each.end);
  if (!directive) return /^\s*\/\/\s*sb[\w-]*$/i.test(before) ? offer("key", DIRECTIVES) : [];
  if (!before.includes(":")) return [];
  const key = source.text[start - 1] === "=" && directive.entries.findLast(({ keySpan }) => keySpan.end < start)?.key;
  const isField = directive.kind === "field";
  if (directive.kind !== "header" && !isField) {
    const codes = CHECKS.map(({ code, summary }): Offer => [code, summary]);
    return key ? offer("value", unexplained([...SEVERITIES, "off"])) : offer("key", codes);
  }
  if (key) return offer("value", isField ? fieldValues(key) : headerValues(key, model));
  const given = directive.entries.filter(({ keySpan }) => keySpan.start !== start).map((entry) => entry.key);
  const equals = source.text[end] === "=" ? "" : "=";
  const unused = Object.entries<string>(isField ? FIELD_KEYS : HEADER_KEYS).filter(([name]) => !given.includes(name));
  const keys = unused.map(([name, help]): Offer => [name + equals, help.replaceAll("`", "")]);
  return offer("key", keys);
}

const LONGEST_TYPED = 80;

function headerValues(key: string, model: Model): readonly Offer[] {
  if (key === "model") return MODELS.map((each) => [each.id, describeModel(each)]);
  if (key === "size") return commonStocks(model).map(({ size, use }) => [size, use]);
  if (key === "notation") return unexplained(COMPILED_NOTATIONS);
  if (key === "header") return [["no", "the first row is a record"]];
  return key === "encoding" || key === "data-encoding" ? ENCODINGS : [];
}

function fieldValues(key: string): readonly Offer[] {
  return key === "align" || key === "fit" ? Object.entries(FIELD_VALUES[key]) : [];
}

function unexplained(values: readonly string[]): Offer[] {
  return values.map((value) => [value, ""]);
}
