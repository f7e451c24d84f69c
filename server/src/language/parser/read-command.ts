import type { Bytes } from "../bytes";
import { COMMANDS } from "../commands/table";
import { supportOf, type CommandSpec, type Form, type Support } from "../grammar/command-spec";
import type { Model } from "../models/model";
import type { Placeholder, Reading } from "./command";
import { readForm, type FormReading } from "./read-form";

/**
 * Reads the bytes after one ESC. Codes are prefixes of one another and of text (`B1…`, `BD1…`, `SSATO`), and some
 * mean different things by model, so every form that could apply is tried and the best fit wins.
 */
export function readCommand(body: Bytes, model: Model, placeholders: readonly Placeholder[] = []): Reading {
  let best: Attempt | undefined;
  for (const spec of specsStartingWith(body[0] ?? "", model)) {
    if (!body.startsWith(spec.code)) continue;
    for (const form of spec.forms) {
      const attempt = attemptForm(body, spec, form, model, placeholders);
      if (!best || isBetter(attempt.rank, best.rank)) best = attempt;
    }
  }
  if (!best || isAnotherCode(body, best)) {
    const unknown = { spec: undefined, form: undefined, support: "no", args: [], faults: [] } as const;
    return { body, ...unknown, placeholders, isDropped: true };
  }
  const { spec, form, support, args, faults } = best;
  const isDropped = support === "no" || faults.some((fault) => fault.drops);
  // Nobody knows what shape a command will have once its placeholders are filled.
  const shown = best.placeholders.length > 0 && !best.fits ? [] : faults;
  return { body, spec, form, support, args, faults: shown, placeholders: best.placeholders, isDropped };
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
    return attemptForm(body, spec, form, model, outside);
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

/** Where entries share a code, a model that has one of them reads only that one. */
function specsStartingWith(first: string, model: Model): readonly CommandSpec[] {
  const index = indexes.get(model) ?? indexes.set(model, new Map()).get(model)!;
  if (!index.has(first)) {
    const specs = COMMANDS.filter(({ code }) => code[0] === first);
    const own = specs.filter((spec) => supportOf(spec, model) === "yes");
    index.set(
      first,
      specs.filter((spec) => own.includes(spec) || !own.some(({ code }) => code === spec.code)),
    );
  }
  return index.get(first)!;
}
