import { ESC, type Bytes } from "../../base/bytes";
import type { SourceEdit } from "../../checks/check";
import { toSourceEdit } from "../../checks/source-fix";
import type { KeptFile } from "../../core/kept-file";
import type { Analysis } from "../../label/analysis";
import { quantity } from "../../language/commands/job";
import { labelSize } from "../../language/commands/position";
import { darkness, fineDarkness, printSpeed } from "../../language/commands/settings/print-quality";
import { supportOf, type CommandSpec } from "../../language/grammar/command-spec";
import { limitsOf } from "../../language/grammar/limits";
import { MODELS } from "../../language/models/models";
import type { Command } from "../../language/parser/command";
import { readCommand } from "../../language/parser/read-command";
import type { SbplDocument } from "../../language/source/document";
import { headerEdit } from "../../language/source/header";
import { isCompiled } from "../../language/source/notation";
import type { LayoutEdit } from "../../messages/preview";
import { sizeCommand } from "../stock-sizes";
import { foundIn, withValue, type Wording } from "./draft";
import type { Site } from "./find-field";
import { parameterKnob, withoutMarkup, type Knob } from "./knob";
import { removals, rewriteCommand } from "./write";

type LabelKnob = Knob<LayoutEdit> | undefined;

interface Use {
  readonly analysis: Analysis;
  readonly command: Command;
}

/** What the panel shows when no field is selected. A file with no job has only its model. */
export function labelKnobs(file: KeptFile, site: Site | undefined): Knob<LayoutEdit>[] {
  const { document } = file;
  const choices = MODELS.map(({ id }) => ({ value: id, text: id }));
  const model: LabelKnob = {
    property: {
      kind: "choice",
      key: "model",
      name: "Model",
      value: document.model.id,
      choices,
      help: "The printer that the label is checked and drawn for.",
    },
    set: (id) => headerChange(document, "model", String(id)),
  };
  const darkest =
    supportOf(fineDarkness, document.model) === "yes" && !document.model.isGeneric
      ? [fineDarkness, darkness]
      : [darkness, fineDarkness];
  const ofJob = site
    ? [
        copiesKnob(site),
        sizeKnob(site, "width", "Width"),
        sizeKnob(site, "height", "Height"),
        settingKnob(site, "Speed", [printSpeed]),
        settingKnob(site, "Darkness", darkest),
      ]
    : [];
  return [model, ...ofJob].filter((knob) => knob !== undefined);
}

/** In the header comment, or in the settings if the file cannot hold one. */
export function headerChange({ source, wire }: SbplDocument, key: "model" | "size", value: string): LayoutEdit {
  if (isCompiled(wire.notation)) return { edits: [headerEdit(source.text, key, value)] };
  return { edits: [], setting: { key: key === "size" ? "labelSize" : key, value } };
}

function sizeKnob(site: Site, side: "width" | "height", name: string): LabelKnob {
  const { job, analysis } = site;
  const use = job.size.from === "job" ? lastUse(site, [labelSize]) : undefined;
  const wording = use?.command.reading ?? readCommand(sizeCommand(analysis.model, job.size), analysis.model);
  const found = foundIn(wording, side);
  const knob =
    found &&
    parameterKnob(
      found,
      analysis.model,
      (dots) => written(site, use, withValue(wording, side, dots, analysis.model)),
      name,
    );
  return knob?.property.kind === "number"
    ? { ...knob, property: { ...knob.property, least: Math.max(1, knob.property.least) } }
    : knob;
}

/** A new command is the first of `specs`. With none, the printer keeps its own setting. */
function settingKnob(site: Site, name: string, specs: readonly CommandSpec[]): LabelKnob {
  const { model } = site.analysis;
  const use = lastUse(site, specs);
  const wording = use?.command.reading ?? readCommand(`${specs[0]!.code}1`, model);
  const { parameter, value, hasPlaceholder } = wording.args[0]!;
  const { range: [least, most] = [1, 0], meanings } = limitsOf(wording.spec!, parameter, model);
  const levels = Array.from(
    { length: most - least + 1 },
    (_, index) => [least + index, `${least + index} of ${most}`] as const,
  );
  const all: Readonly<Record<string, string>> = {
    ...(use && { [value]: String(value) }),
    ...Object.fromEntries(levels),
    ...meanings,
  };
  const choices = [
    { value: "", text: "As the printer is set" },
    ...Object.entries(all).map(([value, text]) => ({ value, text })),
  ];
  const locked = hasPlaceholder ? "A placeholder gives this." : undefined;
  return {
    property: {
      kind: "choice",
      key: parameter.name,
      name,
      value: use ? String(value) : "",
      choices,
      locked,
      help: withoutMarkup(wording.spec!.help),
    },
    set(level) {
      if (level === "") return { edits: use ? removals(use.analysis, [use.command]) : [] };
      return written(site, use, withValue(wording, parameter.name, Number(level), model));
    },
  };
}

function copiesKnob({ job, analysis }: Site): LabelKnob {
  if (job.isStored && !job.quantity) return undefined;
  const wording = job.quantity?.reading ?? readCommand(`${quantity.code}1`, analysis.model);
  const write = (count: Bytes | number): LayoutEdit => {
    const wanted = withValue(wording, "quantity", count, analysis.model);
    if (job.quantity) return { edits: rewriteCommand(analysis, job.quantity, wanted) };
    return { edits: [insertion(analysis, job.closing?.start ?? job.end, wanted)] };
  };
  const found = foundIn(wording, "quantity");
  return found && parameterKnob(found, analysis.model, write, "Copies");
}

/** Rewrites the command that is in force, or adds one at the start of the job. */
function written({ job, analysis }: Site, use: Use | undefined, wanted: Wording): LayoutEdit {
  if (use) return { edits: rewriteCommand(use.analysis, use.command, wanted) };
  const first = job.commands.find((command) => command !== job.opening && command.spec?.placement !== "first");
  return { edits: [insertion(analysis, first?.start ?? job.end, wanted)] };
}

function insertion(analysis: Analysis, start: number, { body }: Wording): SourceEdit {
  return toSourceEdit({ at: { start, end: start }, bytes: ESC + body }, analysis);
}

/** These last from job to job, and drivers send them in a job of their own before the label's. */
function lastUse({ file, analysis, job }: Site, specs: readonly CommandSpec[]): Use | undefined {
  for (let index = file.all.indexOf(analysis); index >= 0; index--) {
    const passage = file.all[index]!;
    const uses = specs.flatMap((spec) => passage.uses.get(spec) ?? []);
    const taken = uses.filter(({ reading, start }) => !reading.isDropped && (passage !== analysis || start < job.end));
    const command = taken.sort((a, b) => a.start - b.start).at(-1);
    if (command) return { analysis: passage, command };
  }
  return undefined;
}
