import { ESC, type Bytes } from "../../base/bytes";
import { Refusal } from "../../base/refusal";
import { barcodeChapters } from "../../language/commands/barcodes";
import { characterPitch } from "../../language/commands/text/layout";
import type { CommandSpec } from "../../language/grammar/command-spec";
import { limitsOf } from "../../language/grammar/limits";
import { forModel, type Model } from "../../language/models/model";
import type { Argument, Reading } from "../../language/parser/command";
import { readCommand } from "../../language/parser/read-command";
import { isForOneField, type FieldRun } from "./field-runs";
import { LASTING, LASTING_NAMES, type LastingName } from "./lasting";

/** A field as plain data that owes nothing to its neighbours. A gesture changes this, and the text is made to match. */
export interface Draft {
  /** What it is drawn under. Where one is missing, whatever is in force will do. */
  readonly lasting: Readonly<Partial<Record<LastingName, Wording>>>;
  /** Its counter, and its number in a stored format. */
  readonly modifiers: readonly Wording[];
  readonly pitch?: Wording;
  readonly drawing: readonly Wording[];
}

/** A command that is in no text yet. */
export type Wording = Pick<Reading, "spec" | "body" | "args">;

const drafts = new WeakMap<FieldRun, Draft>();

export function draftOf(run: FieldRun, model: Model): Draft {
  if (!drafts.has(run)) drafts.set(run, readDraft(run, model));
  return drafts.get(run)!;
}

function readDraft({ commands, drawing, inForce }: FieldRun, model: Model): Draft {
  const own = commands.filter(isForOneField).map(({ reading }) => reading);
  const lasting = { ...initialOn(model) };
  for (const name of LASTING_NAMES) lasting[name] = inForce[name]?.reading ?? lasting[name];
  return {
    lasting,
    modifiers: own.filter(({ spec }) => spec !== characterPitch),
    pitch: own.findLast(({ spec }) => spec === characterPitch),
    drawing: drawing.map(({ reading }) => reading),
  };
}

/** A field at H1,V1 that is upright and not enlarged. */
export function newDraft(drawing: readonly Wording[], model: Model): Draft {
  const { rotation, alignment, horizontal, vertical, expansion } = initialOn(model);
  return { lasting: { rotation, alignment, horizontal, vertical, expansion }, modifiers: [], drawing };
}

const initials = new Map<Model, Draft["lasting"]>();

/** What holds at the start of a job. */
export function initialOn(model: Model): Draft["lasting"] {
  if (!initials.has(model)) {
    const bodies = LASTING_NAMES.map((name) => [name, forModel(LASTING[name].initial, model)] as const);
    initials.set(model, Object.fromEntries(bodies.map(([name, body]) => [name, body && readCommand(body, model)])));
  }
  return initials.get(model)!;
}

export function withLasting(draft: Draft, name: LastingName, wording: Wording): Draft {
  return { ...draft, lasting: { ...draft.lasting, [name]: wording } };
}

export function needs({ drawing }: Draft, name: LastingName): boolean {
  const { usedBy } = LASTING[name];
  return !usedBy || drawing.some(({ spec }) => spec === usedBy);
}

/** The commands whose parameters say what the field looks like. */
export function describing(draft: Draft): Wording[] {
  const chosen = (["outline", "ratio"] as const).flatMap((name) => (needs(draft, name) && draft.lasting[name]) || []);
  return [...chosen, ...draft.drawing];
}

export interface Found extends Argument {
  readonly of: Wording & { readonly spec: CommandSpec };
}

/** The first of these parameters that the field has, in what describes it or else in its `L`. */
export function parameterOf(draft: Draft, ...names: readonly string[]): Found | undefined {
  for (const wording of [...describing(draft), draft.lasting.expansion]) {
    const found = wording && foundIn(wording, ...names);
    if (found) return found;
  }
  return undefined;
}

export function foundIn(wording: Wording, ...names: readonly string[]): Found | undefined {
  const argument = wording.args.find(({ parameter }) => names.includes(parameter.name));
  return argument && { ...argument, of: wording as Found["of"] };
}

/** Gives a parameter that the field has a new value. */
export function withParameter(draft: Draft, name: string, value: Bytes | number, model: Model): Draft {
  const { of } = parameterOf(draft, name)!;
  const changed = withValue(of, name, value, model);
  const lastingName = LASTING_NAMES.find((each) => draft.lasting[each] === of);
  if (lastingName) return withLasting(draft, lastingName, changed);
  return { ...draft, drawing: draft.drawing.with(draft.drawing.indexOf(of), changed) };
}

/** A number keeps its count of digits if they are enough, and the count before counted data follows it. */
export function withValue(wording: Wording, name: string, value: Bytes | number, model: Model): Wording {
  const old = foundIn(wording, name)!;
  const { parameter } = old;
  const digits = parameter.kind === "number" ? limitsOf(old.of.spec, parameter, model).digits : undefined;
  const width = !digits ? 0 : old.hasPlaceholder ? digits[1] : Math.max(digits[0], old.text.length);
  const text = String(value).padStart(width, "0");
  if (digits && text.length > Math.max(width, digits[1])) {
    throw new Refusal(`The ${name} would be ${value}, and it has at most ${digits[1]} digits.`);
  }
  const growth = text.length - (old.end - old.start);
  const at = wording.args.findIndex((each) => each.parameter === parameter);
  const changed = {
    spec: wording.spec,
    body: wording.body.slice(0, old.start - 1) + text + wording.body.slice(old.end - 1),
    args: wording.args.map((each, index) => {
      if (index === at) return { ...each, end: each.end + growth, text, value: Number(text), hasPlaceholder: false };
      return index < at ? each : { ...each, start: each.start + growth, end: each.end + growth };
    }),
  };
  const count = parameter.kind === "counted" ? foundIn(changed, ...parameter.countedBy) : undefined;
  return count && !count.hasPlaceholder ? withValue(changed, count.parameter.name, text.length, model) : changed;
}

/** `H100` says the same as `H0100`. */
export function saysSame(a: Wording | undefined, b: Wording | undefined): boolean {
  if (!a || !b || a.body === b.body) return a?.body === b?.body;
  const isSame = ({ text, value, hasPlaceholder }: Argument, other: Argument): boolean =>
    text === other.text || (value === other.value && !hasPlaceholder && !other.hasPlaceholder);
  return a.spec === b.spec && a.args.length === b.args.length && a.args.every((each, at) => isSame(each, b.args[at]!));
}

export function bytesOf(wordings: readonly (Wording | undefined)[]): Bytes {
  return wordings.map((wording) => (wording ? ESC + wording.body : "")).join("");
}

/** The parameter that holds what a text or a barcode says. */
export function contentOf({ drawing }: Draft): Found | undefined {
  const all = drawing.flatMap((wording) => foundIn(wording, "data", "text") ?? []);
  return all.find(({ parameter }) => parameter.kind !== "counted" || parameter.content === "text");
}

/** Whether it is text or a barcode can be told from its commands, which a dropped field has too. */
export function kindOf(draft: Draft): "text" | "barcode" | undefined {
  const name = contentOf(draft)?.parameter.name;
  return name === "text" ? "text" : name && BARCODES.has(draft.drawing[0]!.spec) ? "barcode" : undefined;
}

const BARCODES = new Set<CommandSpec | undefined>(barcodeChapters.flatMap(({ commands }) => commands));
