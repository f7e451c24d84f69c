import type { Bytes } from "../../base/bytes";
import { COMMANDS } from "../commands/table";
import { supportOf, type CommandSpec, type Form, type Support } from "../grammar/command-spec";
import { hasSourcedCommands, type Model } from "../models/model";
import { valuesOf, type Argument, type Placeholder, type Reading } from "./command";
import { readForm, readFormLoosely, type FormReading } from "./read-form";

/**
 * Reads the bytes after one ESC. Codes are prefixes of one another and of text (`B1…`, `BD1…`, `SSATO`), and some
 * mean different things by model, so every form that could apply is tried and the best fit wins.
 */
export function readCommand(body: Bytes, model: Model, placeholders: readonly Placeholder[] = []): Reading {
  let best: Attempt | undefined;
  for (const spec of specsStartingWith(body[0] ?? "", model)) {
    if (best && spec.code.length < best.spec.code.length && isSound(best)) break;
    if (!body.startsWith(spec.code)) continue;
    for (const form of spec.forms) {
      const attempt = attemptForm(body, spec, form, model, placeholders);
      if (!best || isBetter(attempt.rank, best.rank)) best = attempt;
    }
  }
  if (!best || isAnotherCode(body, best)) {
    const unknown = { spec: undefined, form: undefined, support: "no", args: [], values: {}, faults: [] } as const;
    return { body, ...unknown, placeholders, isDropped: true, memos: [] };
  }
  const { spec, form, support, args, faults } = best;
  const samples = best.placeholders.length > 0 ? samplesFor(body, best, model) : undefined;
  const isDropped = support === "no" || (!samples && faults.some((fault) => fault.drops));
  // Nobody knows what shape a command will have once its placeholders are filled.
  const shown = samples || (best.placeholders.length > 0 && !best.fits) ? [] : faults;
  return {
    body,
    spec,
    form,
    support,
    args,
    samples,
    values: valuesOf(samples ?? args),
    faults: shown,
    placeholders: best.placeholders,
    isDropped,
    memos: [],
  };
}

/** Whether a placeholder stands for some or all of the command's code: `{font}Hello`, `X{size}Hello`. */
export function hasOpenCode({ spec, body, placeholders: [first] }: Reading): boolean {
  return !spec && first !== undefined && COMMANDS.some(({ code }) => code.startsWith(body.slice(0, first.start - 1)));
}

/** For a field whose placeholders do not fit one parameter each, the parameters that let the preview show it. */
function samplesFor(body: Bytes, best: Attempt, model: Model): readonly Argument[] | undefined {
  const { spec, placeholders, fits, args } = best;
  const lacksData = args.at(-1)?.text === "" && placeholders.at(-1)!.end > body.length;
  if ((spec.role !== "field" && spec.role !== "set-up") || (fits && !lacksData)) return undefined;
  const samples = [best.form, ...spec.forms]
    .map((form) => readFormLoosely(body, spec, form, model, placeholders))
    .find(({ fits, faults }) => fits && !faults.some(({ drops }) => drops))?.args;
  // Real data may not suit a symbology that is only a sample, so it gives way to a sample too.
  const [data, sampled] = [
    samples?.at(-1),
    samples?.find(({ parameter, hasPlaceholder }) => hasPlaceholder && parameter.kind === "choice"),
  ];
  if (!sampled || data?.parameter.kind !== "text" || data.hasPlaceholder) return samples;
  return samples!.with(-1, {
    ...sampled,
    parameter: data.parameter,
    text: body.slice(sampled.start - 1, sampled.end - 1),
  });
}

interface Attempt extends FormReading {
  readonly spec: CommandSpec;
  readonly form: Form;
  readonly support: Support;
  readonly placeholders: readonly Placeholder[];
  readonly rank: readonly number[];
}

const SUPPORT_RANK: Record<Support, number> = { no: 0, unknown: 1, yes: 2 };

function attemptForm(
  body: Bytes,
  spec: CommandSpec,
  form: Form,
  model: Model,
  placeholders: readonly Placeholder[],
): Attempt {
  const reading = readForm(body, spec, form, model, placeholders);
  const binary = placeholders.length > 0 && reading.args.find(isBinary);
  if (binary && placeholders.at(-1)!.end > binary.start) {
    const outside = placeholders.filter(({ end }) => end <= binary.start);
    const asBytes = attemptForm(body, spec, form, model, outside);
    // Bytes can look like a placeholder by chance, but not as the whole of data whose count they miss.
    const { start, end } = placeholders.at(-1)!;
    if (asBytes.faults.length === 0 || start !== binary.start || end !== binary.end) return asBytes;
  }
  const support = supportOf(spec, model, form);
  const { args, fits, faults, progress } = reading;
  const rank = [
    Number(fits),
    fits ? SUPPORT_RANK[support] : 0,
    Number(faults.every((fault) => fault.kind === "wrong-count") && fits),
    spec.code.length,
    Number(fits && faults.length === 0),
    SUPPORT_RANK[support],
    progress,
    Number((form.on ?? spec.on).includes(model.series)),
  ];
  return { args, faults, fits, progress, spec, form, support, placeholders, rank };
}

/** Only a code that is as long could outrank it. */
function isSound({ fits, support, faults }: Attempt): boolean {
  return fits && support === "yes" && faults.length === 0;
}

function isBinary({ parameter }: FormReading["args"][number]): boolean {
  return parameter.kind === "counted" && parameter.content === "binary";
}

function isBetter(rank: readonly number[], other: readonly number[]): boolean {
  const differs = rank.findIndex((value, index) => value !== other[index]);
  return differs >= 0 && rank[differs]! > other[differs]!;
}

/** `CZ9` is an unknown command, rather than a `C` with bad parameters. */
function isAnotherCode(body: Bytes, { spec, progress, fits, args }: Attempt): boolean {
  const stopsAtOnce = progress === 2 || (progress <= body.length && args.every(({ text }) => !/\d/.test(text)));
  return !fits && spec.code.length === 1 && /^.[A-Z]/.test(body) && stopsAtOnce;
}

const indexes = new Map<Model, Map<string, CommandSpec[]>>();

/** Longest code first. Where entries share a code, a model that is known to have one of them reads only that one. */
function specsStartingWith(first: string, model: Model): readonly CommandSpec[] {
  const index = indexes.get(model) ?? indexes.set(model, new Map()).get(model)!;
  if (!index.has(first)) {
    const specs = COMMANDS.filter(({ code }) => code[0] === first);
    const own = specs.filter((spec) => hasSourcedCommands(model) && supportOf(spec, model) === "yes");
    index.set(
      first,
      specs
        .filter((spec) => own.includes(spec) || !own.some(({ code }) => code === spec.code))
        .sort((a, b) => b.code.length - a.code.length),
    );
  }
  return index.get(first)!;
}
