import type { Diagnostic } from "../../checks/diagnose";
import type { Analysis } from "../../label/analysis";
import { clearMemory } from "../../language/commands/memory";
import { bareClearErasesMemory } from "../../language/models/behaviour";
import type { Model } from "../../language/models/model";
import type { Command } from "../../language/parser/command";
import { Lines } from "../../language/source/lines";
import { quoted } from "../../language/source/spell";
import { writtenAs } from "../../language/templates/fill";
import type { Concern } from "../../messages/printing";
import { counted } from "../../messages/wording";

const MOST_LISTED = 3;

/** What the user should hear before these bytes are sent. */
export function concernsOf(analysis: Analysis, diagnostics: readonly Diagnostic[], confirmAbove: number): Concern[] {
  const { source, model, irregular, printout, uses } = analysis;
  const concerns: Concern[] = [];

  const errors = diagnostics.filter(({ severity }) => severity === "error");
  if (errors.length > 0) {
    const lines = new Lines(source.text);
    const listed = errors
      .slice(0, MOST_LISTED)
      .map((each) => `Line ${lines.positionOf(each.start).line}: ${each.message}`);
    const heading = `The job has ${counted(errors.length, "error")}${model.isGeneric ? "" : ` on the ${model.id}`}.`;
    concerns.push({ kind: "errors", message: [heading, ...listed].join("\n") });
  } else if (printout.jobs.length === 0) {
    concerns.push({ kind: "no-job", message: "There is no job in this, so nothing will print." });
  }

  const unfilled = new Set(irregular.flatMap((each) => each.reading.placeholders.map((at) => writtenAs(each, at))));
  if (unfilled.size > 0) {
    const listed = [...unfilled].slice(0, MOST_LISTED).join(", ") + (unfilled.size > MOST_LISTED ? ", …" : "");
    const message = `${counted(unfilled.size, "unfilled placeholder")} will be sent as written: ${listed}`;
    concerns.push({ kind: "placeholders", message });
  }

  if (printout.labelCount > confirmAbove) {
    concerns.push({ kind: "label-count", message: `This prints ${counted(printout.labelCount, "label")}.` });
  }

  for (const [{ hazard, title }, commands] of uses) {
    const command = hazard && commands.find((each) => isHazard(each, model));
    if (command)
      concerns.push({ kind: "hazard", message: `<ESC>${quoted(command.reading.body)} (${title}) ${hazard}.` });
  }
  return concerns;
}

function isHazard({ spec, reading }: Command, model: Model): boolean {
  const onlyDropsJobs = spec === clearMemory && reading.body === spec.code && !bareClearErasesMemory(model);
  // Nobody knows what the printer behind `generic` does with a bare `*`.
  return !reading.isDropped && (!onlyDropsJobs || Boolean(model.isGeneric));
}
