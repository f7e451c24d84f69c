import type { Bytes } from "../../base/bytes";
import { movedBy, type Span } from "../../base/span";
import {
  argumentOf,
  isTemplate,
  spanIn,
  type Argument,
  type Command,
  type NameIn,
} from "../../language/parser/command";
import { blankShape, type Shape } from "../shape";
import type { Content, DataProblem, Field } from "./field";
import { printAreaInForce } from "./media";
import { pendingCounter, pendingSlot } from "./modifiers";
import { AT_CORNER, boxOf, type Placement } from "./placement";
import { isRed, placementInForce } from "./position";
import type { Printer } from "./printer";
import { afterLastText } from "./run-on";

/** The field that a command draws under the printer's present state, or undefined if it draws nothing. */
export function makeField(printer: Printer, command: Command, content: Content): Field | undefined {
  const placement = content.isAtCorner ? AT_CORNER : placementInForce(printer, content.staysUpright);
  if (content.mustStartInside && !startsInside(printer, command, content, placement)) return undefined;
  const slot = printer.get(pendingSlot);
  const isAwaitingData = slot !== undefined && dataArgument(command, content.dataParameter)?.text === "";
  const { data, shape } = isAwaitingData
    ? { data: "", shape: blankShape(0, 0) }
    : composeFrom(printer, command as AnyCommand, content.dataParameter, content);
  if (!shape) return undefined;
  return afterLastText(printer, {
    command,
    content,
    placement,
    data,
    shape,
    box: boxOf(shape, placement),
    isRed: printer.get(isRed),
    page: printer.job.pageLengths.length,
    counter: content.dataParameter === undefined ? undefined : printer.get(pendingCounter),
    slot,
    wipes: printer.job.isPartialEdit && !content.effect,
  });
}

/** Draws one of a command's parameters as `content`, and reports its problems where they lie in the command. */
export function composeFrom<Values extends object>(
  printer: Printer,
  command: Command<Values>,
  parameter: NoInfer<NameIn<Values>> | undefined,
  content: Content,
  mostBytes?: number,
): { data: Bytes; shape: Shape | undefined } {
  const argument = dataArgument(command, parameter);
  if (argument?.hasPlaceholder) {
    const placeholders = command.reading.placeholders
      .filter(({ start }) => start >= argument.start && start < argument.end)
      .map(({ start, end }) => ({ start: start - argument.start, end: end - argument.start }));
    const data = content.sample?.(argument.text, placeholders) ?? argument.text;
    return { data, shape: content.compose(data, ignore) };
  }
  const data = argument?.text.slice(0, mostBytes) ?? "";
  const report = (problem: DataProblem): void => {
    const whole = argument && data !== "" ? spanIn(command, argument) : command;
    const base = command.start + (argument?.start ?? 0);
    const inWire = (span: Span): Span => movedBy(span, base);
    const { at, repair } = problem;
    printer.report({
      ...problem,
      at: at ? inWire(at) : whole,
      repair: repair && { ...repair, edits: repair.edits.map((edit) => ({ ...edit, at: inWire(edit.at) })) },
    });
  };
  return { data, shape: content.compose(data, report) };
}

export function withShape(field: Field, data: Bytes, shape: Shape | undefined): Field {
  const drawn = shape ?? blankShape(0, 0);
  return { ...field, data, shape: drawn, box: boxOf(drawn, field.placement) };
}

/** The field as it is on one of its job's labels, counted from 0 in copies. */
export function fieldOnLabel(field: Field, copy: number): Field {
  const { counter } = field;
  const steps = counter ? Math.floor(copy / counter.labelsForEachValue) : 0;
  if (!counter || steps === 0) return field;
  const data = counter.advance(field.data, steps);
  return withShape(field, data, field.content.compose(data, ignore));
}

/** A content's parameter was checked against its command where the field was placed. */
type AnyCommand = Command<Record<string, unknown>>;

function dataArgument(command: Command, name: string | undefined): Argument | undefined {
  return name === undefined ? undefined : argumentOf(command as AnyCommand, name);
}

function ignore(): void {}

function startsInside(printer: Printer, command: Command, { name }: Content, { origin }: Placement): boolean {
  const { width, height } = printAreaInForce(printer);
  if (isTemplate(command) || (origin.x >= 0 && origin.y >= 0 && origin.x <= width && origin.y <= height)) return true;
  printer.job.outside.push({ command, name, origin });
  return false;
}
