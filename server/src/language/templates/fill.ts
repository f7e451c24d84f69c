import { toBuffer, type Bytes } from "../bytes";
import type { CommandSpec } from "../grammar/command-spec";
import { limitsOf } from "../grammar/limits";
import { refuseIfTooLarge } from "../limits";
import { forModel, type Model } from "../models/model";
import { isTemplate, spanIn, type Argument, type Command, type Placeholder } from "../parser/command";
import { readCommand } from "../parser/read-command";
import { encodeText } from "../source/encoding";
import { OffsetMap } from "../source/offset-map";
import type { Wire } from "../source/wire";
import type { Span } from "../span";
import { valueOf, type DataRecord } from "./records";

/** A template's bytes, once for each record, with the values in place. */
export interface Filled {
  readonly wire: Wire;
  /** Every command that took values, in order. */
  readonly fillings: readonly Filling[];
}

export interface Filling extends Span {
  readonly record: number;
  /** As written: `{sku}`. */
  readonly placeholders: readonly string[];
  /** Why a value could not go in, starting with its placeholder. The command is then left out. */
  readonly problem?: { readonly message: string; readonly inSource: Span };
}

export function fill(wire: Wire, commands: readonly Command[], model: Model, records: readonly DataRecord[]): Filled {
  const templates = templatesOf(commands);
  const toTemplate = new OffsetMap();
  const fillings: Filling[] = [];
  const pieces: Bytes[] = [];
  const add = (bytes: Bytes, start: number, end: number): void => {
    pieces.push(bytes);
    toTemplate.add(bytes.length, start, end);
    refuseIfTooLarge(toTemplate.length, "With its data the job is");
  };

  for (const record of records) {
    let at = 0;
    const copyTo = (end: number): void => add(wire.bytes.slice(at, end), at, end);
    for (const template of templates) {
      const { command } = template;
      copyTo(command.start);
      const start = toTemplate.length;
      const edits = editsFor(template, record, wire, model);
      const problem = "message" in edits ? { ...edits, inSource: wire.map.toSource(edits.at) } : undefined;
      at = command.start;
      if (!("message" in edits)) {
        for (const edit of edits) {
          copyTo(command.start + edit.start);
          add(edit.bytes, command.start + edit.start, (at = command.start + edit.end));
        }
        copyTo(command.end);
      }
      at = command.end;
      fillings.push({ start, end: toTemplate.length, record: record.number, placeholders: template.written, problem });
    }
    copyTo(wire.bytes.length);
  }
  const map = {
    toSource: (span: Span) => wire.map.toSource(toTemplate.toSource(span)),
    toWire: wire.map.toWire.bind(wire.map),
  };
  return { wire: { ...wire, bytes: pieces.join(""), map }, fillings };
}

/** The names that a data file must give. A count before data is worked out, so it needs no column. */
export function namesWanted(commands: readonly Command[]): string[] {
  const names = templatesOf(commands).flatMap(({ wanted }) => wanted.map(({ name }) => name));
  return [...new Set(names)];
}

interface Template {
  readonly command: Command;
  readonly setUp: CommandSpec | undefined;
  /** The counted data, and the count that is worked out again for it. */
  readonly counted: { readonly data: Argument; readonly count: Argument } | undefined;
  readonly wanted: readonly Placeholder[];
  readonly written: readonly string[];
}

function templatesOf(commands: readonly Command[]): Template[] {
  const templates: Template[] = [];
  let setUp: CommandSpec | undefined;
  for (const command of commands) {
    if (command.spec?.role === "set-up") setUp = command.spec;
    if (!isTemplate(command)) continue;
    const { args, placeholders } = command.reading;
    const data = args.find(({ parameter }) => parameter.kind === "counted");
    const countedBy = data?.parameter.kind === "counted" ? data.parameter.countedBy : [];
    const count = countedBy.length === 1 ? args.find(({ parameter }) => parameter.name === countedBy[0]) : undefined;
    const wanted = placeholders.filter((placeholder) => !count || !holds(count, placeholder));
    const written = wanted.map((placeholder) => writtenAs(command, placeholder));
    templates.push({ command, setUp, counted: data && count && { data, count }, wanted, written });
  }
  return templates;
}

type Edit = Span & { readonly bytes: Bytes };
type Problem = { readonly message: string; readonly at: Span };

function editsFor(template: Template, record: DataRecord, wire: Wire, model: Model): Edit[] | Problem {
  const { command, counted, wanted } = template;
  const edits: Edit[] = [];
  for (const placeholder of wanted) {
    const value = bytesFor(placeholder, template, record, wire, model);
    if (typeof value !== "string")
      return { message: `${writtenAs(command, placeholder)}: ${value.problem}`, at: spanIn(command, placeholder) };
    edits.push({ start: placeholder.start, end: placeholder.end, bytes: value });
  }
  if (counted) edits.push(recount(command, counted.data, counted.count, edits, model));
  edits.sort((a, b) => a.start - b.start);

  const { body, spec } = command.reading;
  const filled = (): Bytes =>
    edits.map((edit, index) => body.slice((edits[index - 1]?.end ?? 1) - 1, edit.start - 1) + edit.bytes).join("") +
    body.slice(edits.at(-1)!.end - 1);
  // A value right after the code could turn `B` into `BD`.
  const couldChangeCode = !spec || edits[0]!.start <= spec.code.length + 2;
  if (couldChangeCode && (!spec || readCommand(filled(), model).spec?.code !== spec.code)) {
    return { message: `${template.written[0]}: A value cannot choose or change the command.`, at: command };
  }
  return edits;
}

function bytesFor(
  placeholder: Placeholder,
  { command, setUp }: Template,
  record: DataRecord,
  wire: Wire,
  model: Model,
): Bytes | { problem: string } {
  const value = valueOf(record, placeholder.name, writtenAs(command, placeholder));
  if (value === undefined && record.values.length < record.names.length) {
    return { problem: `The row has only ${record.values.length} of the header's ${record.names.length} columns.` };
  }
  if (value === undefined) {
    const columns = record.names.length > 0 ? ` It has ${record.names.slice(0, 20).join(", ")}.` : "";
    return { problem: `The record has no value named "${placeholder.name}".${columns}` };
  }
  const encoding = wire.encoding ?? "utf-8";
  const bytes = encodeText(value, encoding);
  if (bytes === undefined) return { problem: `${JSON.stringify(value)} cannot be written in ${encoding}.` };

  const argument = command.reading.args.find((each) => holds(each, placeholder));
  const parameter = argument?.parameter;
  const isCounted = parameter?.kind === "counted" && parameter.content === "text" && parameter.countedBy.length === 1;
  const control = /[\x01-\x03\x05\x10-\x12\x18\x1b]/.test(bytes) || bytes.includes(wire.bytes[command.start]!);
  if (control && !isCounted) {
    return { problem: `${JSON.stringify(value)} holds a control code, which would end the field.` };
  }
  if (parameter?.kind === "number" && argument) {
    const whole = /^([+-]?\d+)(?:\.0{1,2})?$/.exec(bytes)?.[1];
    if (whole === undefined)
      return { problem: `The ${parameter.name} needs a whole number, not ${JSON.stringify(value)}.` };
    const fewest = limitsOf(command.spec!, parameter, model).digits[0] - (placeholder.start - argument.start);
    return whole.replace(/\d+/, (digits) => digits.padStart(fewest, "0"));
  }
  const isData = parameter?.kind === "text" || parameter?.kind === "counted";
  return isData && command.spec?.escapeValue ? command.spec.escapeValue(bytes, setUp) : bytes;
}

function recount(command: Command, data: Argument, count: Argument, edits: readonly Edit[], model: Model): Edit {
  const growth = edits
    .filter((edit) => holds(data, edit))
    .reduce((sum, edit) => sum + edit.bytes.length - (edit.end - edit.start), 0);
  const { content, times = 1 } = data.parameter.kind === "counted" ? data.parameter : { content: "text" };
  const units = (data.text.length + growth) / forModel(times, model) / (content === "hex" ? 2 : 1);
  const width = count.hasPlaceholder ? limitsOf(command.spec!, count.parameter, model).digits[1] : count.text.length;
  return { start: count.start, end: count.end, bytes: String(Math.ceil(units)).padStart(width, "0") };
}

function holds(outer: Span, inner: Span): boolean {
  return inner.start >= outer.start && inner.end <= outer.end;
}

export function writtenAs({ reading }: Command, { start, end }: Placeholder): string {
  return toBuffer(reading.body.slice(start - 1, end - 1)).toString();
}
