import { closest } from "fastest-levenshtein";
import type { Span } from "../../base/span";
import { readHeaderChoice } from "../../language/data/header";
import { describeUnknownModel, findModel, nearestModel } from "../../language/models/find-model";
import type { Model } from "../../language/models/model";
import { readStock, STOCK_FORMAT } from "../../language/models/stock";
import { isKnownEncoding } from "../../language/source/encoding";
import { FIELD_KEYS, FIELD_VALUES, readBoxWidth } from "../../language/source/field-box";
import { HEADER_KEYS, type Entry } from "../../language/source/header";
import { COMPILED_NOTATIONS, isCompiled } from "../../language/source/notation";
import { listed } from "../../messages/wording";
import type { Check, SourceFinding } from "../check";
import { isSeverityChoice } from "../severities";

/** `knownCodes` is handed in, since this check is itself one of them. */
export function badDirective(knownCodes: () => readonly string[]): Check {
  return {
    code: "bad-directive",
    severity: "warning",
    summary: "A `// sbpl` comment that is not understood.",
    explanation:
      "The header comment takes such keys as `model`, `size`, `encoding` and `data`, each as `key=value`. " +
      "`// sbpl-file:` and `// sbpl-next-line:` take diagnostic codes, alone to switch them off or as " +
      "`code=hint`. `// sbpl-field:` takes `align`, `width` and `fit`. An entry that is not understood is passed over.",
    *findInSource({ directives, model }) {
      for (const { kind, entries } of directives) {
        for (const entry of entries) {
          const finding =
            kind === "header"
              ? judgeHeader(entry, model)
              : kind === "field"
                ? judgeBox(entry)
                : judgeSeverity(entry, knownCodes());
          if (finding) yield finding;
        }
      }
    },
  };
}

function judgeHeader({ key, value, keySpan, valueSpan }: Entry, model: Model): SourceFinding | undefined {
  const keys = Object.keys(HEADER_KEYS);
  if (!keys.includes(key))
    return misspelt(keySpan, `The header has no key "${key}". It takes ${keys.join(", ")}.`, closest(key, keys));
  if (value === "") return { inSource: keySpan, message: `The header gives no value for ${key}.` };
  if (key === "model" && !findModel(value)) {
    return misspelt(
      valueSpan,
      `${describeUnknownModel(value)} The file is checked for ${model.id}.`,
      nearestModel(value).id,
    );
  }
  const message =
    (key === "size" && !readStock(value, model) && `"${value}" is not a size. ${STOCK_FORMAT}`) ||
    (key === "encoding" && !isKnownEncoding(value) && `"${value}" is not an encoding that jobs can be sent in.`) ||
    (key === "header" && readHeaderChoice(value) === undefined && `The header must be a row's number, or no.`) ||
    (key === "notation" &&
      !isCompiled(value.toLowerCase()) &&
      `The notation must be ${COMPILED_NOTATIONS.join(", ")}.`);
  return message ? { inSource: valueSpan, message } : undefined;
}

function judgeBox({ key, value, keySpan, valueSpan }: Entry): SourceFinding | undefined {
  const keys = Object.keys(FIELD_KEYS);
  if (!keys.includes(key))
    return misspelt(keySpan, `A field's comment has no key "${key}". It takes ${keys.join(", ")}.`, closest(key, keys));
  if (value === "") return { inSource: keySpan, message: `The comment gives no value for ${key}.` };
  if (key !== "align" && key !== "fit") {
    return readBoxWidth(value) ? undefined : { inSource: valueSpan, message: `"${value}" is not a width in dots.` };
  }
  const values = Object.keys(FIELD_VALUES[key]);
  if (values.includes(value.toLowerCase())) return undefined;
  return misspelt(valueSpan, `"${value}" is not ${listed(values, "or")}.`, closest(value, values));
}

function judgeSeverity({ key, value, keySpan, valueSpan }: Entry, codes: readonly string[]): SourceFinding | undefined {
  if (!codes.includes(key)) return misspelt(keySpan, `No diagnostic has the code "${key}".`, closest(key, [...codes]));
  if (value === "" || isSeverityChoice(value.toLowerCase())) return undefined;
  return { inSource: valueSpan, message: `"${value}" is not error, warning, info, hint or off.` };
}

function misspelt(inSource: Span, message: string, text: string): SourceFinding {
  return { inSource, message, fixes: [{ title: `Change to ${text}`, sourceEdits: [{ ...inSource, text }] }] };
}
