import type { Bytes } from "../../base/bytes";
import { refuseIfTooLarge } from "../../base/limits";
import { movedBy, type Span } from "../../base/span";
import type { DataRecord } from "../data/table";
import { limitsOf } from "../grammar/limits";
import { forModel, type Model } from "../models/model";
import type { Argument, Command } from "../parser/command";
import { readCommand } from "../parser/read-command";
import type { SbplDocument } from "../source/document";
import { composed, OffsetMap } from "../source/offset-map";
import type { Wire } from "../source/wire";
import { holds, templatesOf, type Slot, type Template } from "./slots";
import { bytesFor, type Doubt, type Problem } from "./value";

/** A template's bytes with one record's values in place. Their spans map back to the template's source. */
export interface Filled {
  readonly wire: Wire;
  /** Every command that took values, in order. */
  readonly fillings: readonly Filling[];
}

export interface Filling extends Span {
  readonly record: number;
  /** As written: `{sku}`. */
  readonly placeholders: readonly string[];
  /** Why a value could not go in. The command is then left out. */
  readonly problem?: Note & Pick<Problem, "isGeneral">;
  /** Why values that did go in may print amiss. */
  readonly doubts: readonly (Note & Pick<Doubt, "kind">)[];
}

interface Note {
  /** It starts with the placeholder. */
  readonly message: string;
  readonly inSource: Span;
}

/** Makes ready to fill a document, one record at a time. */
export function filler(document: SbplDocument): (record: DataRecord) => Filled {
  const wire = { ...document.wire, encoding: document.encoding };
  const templates = templatesOf(document).map((template) => ({
    template,
    placeholders: template.slots.map(({ written }) => written),
  }));
  return (record) => {
    const toTemplate = new OffsetMap();
    const fillings: Filling[] = [];
    let [bytes, at] = ["", 0];
    const add = (piece: Bytes, end: number): void => {
      bytes += piece;
      toTemplate.add(piece.length, at, (at = end));
      refuseIfTooLarge(bytes.length, "With one record's values the job is");
    };
    const copyTo = (end: number): void => add(wire.bytes.slice(at, end), end);
    for (const { template, placeholders } of templates) {
      const { command } = template;
      copyTo(command.start);
      const start = bytes.length;
      const { edits, problem, doubts } = fillCommand(template, record, document, fillings.length === 0);
      for (const edit of edits) {
        copyTo(command.start + edit.start);
        add(edit.bytes, command.start + edit.end);
      }
      if (problem) at = command.end;
      else copyTo(command.end);
      fillings.push({ start, end: bytes.length, record: record.number, placeholders, problem, doubts });
    }
    copyTo(wire.bytes.length);
    return { wire: { ...wire, bytes, map: composed(toTemplate, wire.map) }, fillings };
  };
}

/** Its span counts from its command's ESC. */
type Edit = Span & { readonly bytes: Bytes; readonly slot?: Slot };

/** A doubt about the whole record is told with its first command. */
function fillCommand(
  template: Template,
  record: DataRecord,
  document: SbplDocument,
  isFirst: boolean,
): Pick<Filling, "problem" | "doubts"> & { edits: readonly Edit[] } {
  const { command, counted, slots } = template;
  const note = (slot: Slot | undefined, message: string): Note => ({
    message: slot ? `${slot.written}: ${message}` : message,
    inSource: document.wire.map.toSource(slot ? movedBy(slot, command.start) : command),
  });
  const edits: Edit[] = [];
  const doubts: Filling["doubts"][number][] = [];
  const failure = (slot: Slot | undefined, { problem, isGeneral }: Problem): ReturnType<typeof fillCommand> => ({
    edits: [],
    doubts,
    problem: { ...note(slot, problem), isGeneral },
  });

  if (isFirst && record.doubt) doubts.push({ kind: "damage", ...note(slots[0], record.doubt) });
  for (const slot of slots) {
    const found: Doubt[] = [];
    const bytes = bytesFor(slot, template, record, document, found);
    if (typeof bytes !== "string") return failure(slot, bytes);
    for (const { kind, message } of found) doubts.push({ kind, ...note(slot, message) });
    edits.push({ start: slot.start, end: slot.end, bytes, slot });
  }
  if (counted) {
    const count = recount(command, counted.data, counted.count, edits, document.model);
    if ("problem" in count) return failure(slots.at(-1), count);
    edits.push(count);
    edits.sort((a, b) => a.start - b.start);
  }
  const misread = misreading(command, edits, document.model);
  return misread ? failure(misread.slot ?? slots[0], misread) : { edits, doubts };
}

function recount(
  command: Command,
  data: Argument,
  count: Argument,
  edits: readonly Edit[],
  model: Model,
): Edit | Problem {
  const growth = edits
    .filter((edit) => holds(data, edit))
    .reduce((sum, edit) => sum + edit.bytes.length - (edit.end - edit.start), 0);
  const { content, times = 1 } = data.parameter.kind === "counted" ? data.parameter : { content: "text" };
  const units = String(Math.ceil((data.text.length + growth) / forModel(times, model) / (content === "hex" ? 2 : 1)));
  const most = limitsOf(command.spec!, count.parameter, model).digits[1];
  if (units.length > most) {
    return { problem: `The ${count.parameter.name} would be ${units}, but it has at most ${most} digits.` };
  }
  return {
    start: count.start,
    end: count.end,
    bytes: units.padStart(count.hasPlaceholder ? most : count.text.length, "0"),
  };
}

/**
 * Reads the filled command as the printer will. A value right after the code could turn `B` into `BD`, and one at the
 * start of a text could be taken for a parameter that the template leaves out.
 */
function misreading(command: Command, edits: readonly Edit[], model: Model): (Problem & { slot?: Slot }) | undefined {
  const { body, spec, form } = command.reading;
  const changesCommand = { problem: "A value cannot choose or change the command." };
  if (!spec) return changesCommand;
  const isNearCode = edits[0]!.start <= spec.code.length + 2;
  const mayShift = spec.forms.length > 1 || form?.parts.some((part) => typeof part !== "string" && "parts" in part);
  if (!isNearCode && !(mayShift && edits.some(({ slot }) => slot && slot.start === slot.argument?.start)))
    return undefined;

  let [filled, at] = ["", 1];
  const starts = edits.map((edit) => {
    filled += body.slice(at - 1, edit.start - 1) + edit.bytes;
    at = edit.end;
    return 1 + filled.length - edit.bytes.length;
  });
  const reading = readCommand(filled + body.slice(at - 1), model);
  if (reading.spec?.code !== spec.code) return changesCommand;
  // The checks say why a command is dropped.
  if (reading.isDropped) return undefined;
  for (const [index, { slot, bytes }] of edits.entries()) {
    const name = slot?.argument?.parameter.name;
    const span = { start: starts[index]!, end: starts[index]! + bytes.length };
    if (!name || bytes === "" || reading.args.some((each) => holds(each, span))) continue;
    return { slot, problem: `Part of the value would be read as something other than the ${name}.` };
  }
  return undefined;
}
