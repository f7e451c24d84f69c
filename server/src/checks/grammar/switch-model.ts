import type { Analysis } from "../../label/analysis";
import { supportOf, type CommandSpec } from "../../language/grammar/command-spec";
import { hasSourcedCommands, type Model } from "../../language/models/model";
import { MODELS } from "../../language/models/models";
import type { Command } from "../../language/parser/command";
import { parsePassages } from "../../language/parser/parse";
import { readCommand } from "../../language/parser/read-command";
import type { SbplDocument } from "../../language/source/document";
import { headerEdit } from "../../language/source/header";
import { isCompiled } from "../../language/source/notation";
import type { SourceFix } from "../check";

const MOST_OFFERS = 3;

/** Fixes that name, in the header comment, a model that takes this command. Each is of another series. */
export function switchModel({ reading }: Command, analysis: Analysis): SourceFix[] {
  const fixes = new Map<string, SourceFix>();
  for (const { model, fix } of offersFor(analysis.document)) {
    if (fixes.size === MOST_OFFERS) break;
    if (fixes.has(model.series)) continue;
    const { spec, support, faults } = readCommand(reading.body, model, reading.placeholders);
    if (spec === reading.spec && support === "yes" && faults.length === 0) fixes.set(model.series, fix);
  }
  return [...fixes.values()];
}

interface Offer {
  readonly model: Model;
  readonly fix: SourceFix;
}

const known = new WeakMap<SbplDocument, readonly Offer[]>();

/** The models that lack nothing of the file's that the chosen one has, the most like it first. */
function offersFor(document: SbplDocument): readonly Offer[] {
  const { model: chosen, source, wire, codes, placeholders } = document;
  if (!isCompiled(wire.notation)) return [];
  if (known.has(document)) return known.get(document)!;
  const used = new Set<CommandSpec>();
  for (const { uses } of parsePassages(wire.bytes, chosen, { codes, placeholders }))
    uses.forEach((_, spec) => used.add(spec));
  const needed = [...used].filter((spec) => supportOf(spec, chosen) === "yes");
  const unlikeness = ({ dpi, widthDots }: Model): number =>
    10_000 * Math.abs(dpi - chosen.dpi) + Math.abs(widthDots - chosen.widthDots);
  const offers = MODELS.filter(
    (model) =>
      !model.isGeneric && hasSourcedCommands(model) && needed.every((spec) => supportOf(spec, model) === "yes"),
  )
    .sort((a, b) => unlikeness(a) - unlikeness(b))
    .map((model) => ({
      model,
      fix: { title: `Switch to the ${model.id}`, sourceEdits: [headerEdit(source.text, "model", model.id)] },
    }));
  known.set(document, offers);
  return offers;
}
