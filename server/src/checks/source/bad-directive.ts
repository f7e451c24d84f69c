import { closest } from "fastest-levenshtein";
import { describeUnknownModel, findModel, nearestModel } from "../../language/models/find-model";
import type { Model } from "../../language/models/model";
import { isKnownEncoding } from "../../language/source/encoding";
import { HEADER_KEYS, type Entry } from "../../language/source/header";
import { COMPILED_NOTATIONS, isCompiled } from "../../language/source/notation";
import type { Span } from "../../language/span";
import { readStock, STOCK_FORMAT } from "../../language/stock";
import type { Check, Finding } from "../check";
import { isSeverityChoice } from "../severities";

/** `knownCodes` is handed in, since this check is itself one of them. */
export function badDirective(knownCodes: () => readonly string[]): Check {
  return {
    code: "bad-directive",
    severity: "warning",
    summary: "A `// sbpl` comment that is not understood.",
    explanation:
      "The header comment takes `model`, `size`, `encoding`, `data` and `notation`, each as `key=value`. " +
      "`// sbpl-file:` and `// sbpl-next-line:` take diagnostic codes, alone to switch them off or as " +
      "`code=hint`. An entry that is not understood is passed over.",
    *find({ directives, model }) {
      for (const { kind, entries } of directives) {
        for (const entry of entries) {
          const finding = kind === "header" ? judgeHeader(entry, model) : judgeSeverity(entry, knownCodes());
          if (finding) yield finding;
        }
      }
    },
  };
}

function judgeHeader({ key, value, keySpan, valueSpan }: Entry, model: Model): Finding | undefined {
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
    (key === "notation" &&
      !isCompiled(value.toLowerCase()) &&
      `The notation must be ${COMPILED_NOTATIONS.join(", ")}.`);
  return message ? { inSource: valueSpan, message } : undefined;
}

function judgeSeverity({ key, value, keySpan, valueSpan }: Entry, codes: readonly string[]): Finding | undefined {
  if (!codes.includes(key)) return misspelt(keySpan, `No diagnostic has the code "${key}".`, closest(key, [...codes]));
  if (value === "" || isSeverityChoice(value.toLowerCase())) return undefined;
  return { inSource: valueSpan, message: `"${value}" is not error, warning, info, hint or off.` };
}

function misspelt(inSource: Span, message: string, text: string): Finding {
  return { inSource, message, fixes: [{ title: `Change to ${text}`, sourceEdits: [{ ...inSource, text }] }] };
}
