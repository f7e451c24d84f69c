import { supportOf, type CommandSpec, type Form } from "../language/grammar/command-spec";
import type { Parameter } from "../language/grammar/parameters";
import type { Model } from "../language/models/model";
import { readForm } from "../language/parser/read-form";
import type { Span } from "../base/span";
import type { Cursor } from "./cursor";

/** A parameter, and as much of it as is written. Offsets count from the command's ESC. */
export interface ParameterPlace extends Span {
  readonly form: Form;
  readonly parameter: Parameter;
}

/** What may be written at the cursor, in each form that the bytes before it allow. The likeliest comes first. */
export function parametersAt(cursor: Cursor, model: Model): ParameterPlace[] {
  const { at, command } = cursor;
  const { spec, form, args } = command.reading;
  if (!spec || !form || at <= spec.code.length) return [];
  const written = args.find(({ start, end }) => start <= at && at < end);
  const others = formsOn(spec, model).filter((each) => each !== form);
  return [form, ...others].flatMap((each) => {
    if (each === form && written) return { ...written, form };
    const place = probe(cursor, spec, each, model);
    return place ? { ...place, end: place.start === written?.start ? written.end : place.end } : [];
  });
}

/** The forms that a model takes, or all of them if it lacks the command. */
export function formsOn(spec: CommandSpec, model: Model): readonly Form[] {
  const own = spec.forms.filter((form) => supportOf(spec, model, form) === "yes");
  return own.length > 0 ? own : spec.forms;
}

/** A placeholder can stand for any parameter, so the one that takes a placeholder at the cursor is the next one. */
function probe({ command, at }: Cursor, spec: CommandSpec, form: Form, model: Model): ParameterPlace | undefined {
  const typed = command.reading.body.slice(0, at - 1);
  const earlier = command.reading.placeholders.filter(({ end }) => end <= at);
  const { args } = readForm(`${typed}?`, spec, form, model, [...earlier, { name: "", start: at, end: at + 1 }]);
  const taker = args.find(({ start, end }) => start <= at && at < end);
  if (taker) return { form, parameter: taker.parameter, start: taker.start, end: at };

  // A half-typed pattern, or a parameter in an optional group that is not yet whole.
  const { faults, progress } = readForm(typed, spec, form, model, earlier);
  const wanted = faults[0]?.kind === "malformed" ? faults[0].wanted : undefined;
  const isNext = typeof wanted === "object" && (progress === at || wanted.kind === "pattern");
  return isNext ? { form, parameter: wanted, start: progress, end: at } : undefined;
}
