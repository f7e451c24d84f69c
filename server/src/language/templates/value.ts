// From a record's cell to the bytes that stand for one placeholder.
import type { Bytes } from "../../base/bytes";
import { listed } from "../../messages/wording";
import { columnOf } from "../data/columns";
import type { DataRecord } from "../data/table";
import type { Model } from "../models/model";
import { encodeText } from "../source/encoding";
import { damageIn } from "./damage";
import { fitted } from "./fit";
import { UNKNOWN_FORMAT } from "./formats/format";
import { quotedValue, type Value } from "./formats/types";
import type { Slot, Template } from "./slots";

/** Why a value cannot go in. */
export interface Problem {
  readonly problem: string;
  /** Every record is likely to have it. */
  readonly isGeneral?: boolean;
}

/** Why a value that did go in may print amiss. */
export interface Doubt {
  readonly kind: "damage" | "line-break";
  readonly message: string;
}

/** Any doubts about the value are added to `doubts`. */
export function bytesFor(
  slot: Slot,
  template: Template,
  record: DataRecord,
  { model, encoding }: { readonly model: Model; readonly encoding: string },
  doubts: Doubt[],
): Bytes | Problem {
  const { format, argument } = slot;
  if (format === "unknown") return { problem: UNKNOWN_FORMAT, isGeneral: true };
  const column = columnOf(record, slot);
  if (column === undefined) return missing(slot, record);
  const value: Value = { text: record.values[column]!, stored: record.stored?.[column] };
  const damage = damageIn(value, format !== undefined);
  const formatted = format ? format(value) : value.text;
  if (typeof formatted !== "string") return damage ? { problem: damage } : formatted;
  if (damage) doubts.push({ kind: "damage", message: damage });

  const parameter = argument?.parameter;
  const isCounted = parameter?.kind === "counted" && parameter.content === "text" && parameter.countedBy.length === 1;
  const text = isCounted || !/[\r\n]/.test(formatted) ? formatted : withLines(formatted, slot, template, doubts);
  if (typeof text !== "string") return text;
  const bytes = encodeText(text, encoding);
  if (bytes === undefined) return { problem: `${quotedValue(text)} cannot be written in ${encoding}.` };
  const control = isCounted ? undefined : controlCodeIn(bytes, template);
  if (control) return { problem: `${quotedValue(text)} holds ${control}` };

  const { spec } = template.command;
  const fit = fitted(bytes, text, slot, template, model);
  const isData = parameter?.kind === "text" || parameter?.kind === "counted";
  return typeof fit === "string" && isData && spec?.escapeValue ? spec.escapeValue(fit, template.setUp) : fit;
}

function missing({ name, position }: Slot, { names, values }: DataRecord): Problem {
  if (position !== undefined) return { problem: `The record has no value in column ${position + 1}.`, isGeneral: true };
  const own = Object.keys(values).flatMap((column) => names[Number(column)] || []);
  const count =
    own.length < names.filter(Boolean).length ? `only ${own.length} of the file's ${names.length} columns: ` : "";
  const has = own.length > 0 ? `It has ${count}${listed(own, "and", 20)}.` : "It has no named columns.";
  return { problem: `The record has no value named "${name}". ${has}`, isGeneral: true };
}

function withLines(text: string, { argument }: Slot, { hasLines }: Template, doubts: Doubt[]): string | Problem {
  const parameter = argument?.parameter;
  if (parameter?.kind === "counted") return text;
  if (parameter?.name !== "text") {
    return { problem: `${quotedValue(text)} holds a line break, which this command would drop.` };
  }
  if (hasLines) return text.replace(/\r?\n/g, "\r");
  const message = `${quotedValue(text)} holds a line break, which prints as a space. After an E it starts a new line.`;
  doubts.push({ kind: "line-break", message });
  return text.replace(/[\r\n]+/g, (breaks, at: number) => (at === 0 || at + breaks.length === text.length ? "" : " "));
}

function controlCodeIn(bytes: Bytes, { activeCodes }: Template): string | undefined {
  if (/[\x01-\x03\x05\x10-\x12\x18\x1b]/.test(bytes)) return "a control code, which would end the field.";
  for (const [code, name] of activeCodes) {
    if (bytes.includes(code)) return `the byte "${code}", which is the control code ${name} in this job.`;
  }
  return undefined;
}
