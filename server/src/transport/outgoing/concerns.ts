import type { Diagnostic } from "../../checks/diagnose";
import { clearMemory } from "../../language/commands/memory";
import type { CommandSpec } from "../../language/grammar/command-spec";
import { bareClearErasesMemory } from "../../language/models/behaviour";
import type { Model } from "../../language/models/model";
import type { Command } from "../../language/parser/command";
import type { SbplDocument } from "../../language/source/document";
import { Lines } from "../../language/source/lines";
import { quoted } from "../../language/source/spell";
import type { PlacedPassage } from "../../language/templates/placed-passage";
import { writtenAs } from "../../language/templates/slots";
import type { Concern } from "../../messages/printing";
import { counted } from "../../messages/wording";

const MOST_LISTED = 3;

/** These stand between jobs, so the command table does not have them. */
const DC2_HAZARDS: Readonly<Record<string, string>> = {
  DB: "restores the factory's settings",
  DC: "restarts the printer",
  DD: "switches the printer off",
  DH: "deletes stored files",
  PA: "changes the printer's settings",
  PI: "changes the printer's language",
};

/** Gathers what the user should hear before a file is sent, as its passages and diagnostics go by. */
export class Concerns {
  errorCount = 0;
  private readonly errors: Diagnostic[] = [];
  private readonly unfilled = new Set<string>();
  private readonly hazards = new Map<CommandSpec, Command>();
  private readonly dc2Hazards = new Set<string>();
  private hasCommands = false;

  constructor(private readonly document: SbplDocument) {}

  hear(diagnostic: Diagnostic): void {
    if (diagnostic.severity === "error" && this.errorCount++ < MOST_LISTED) this.errors.push(diagnostic);
  }

  take({ commands, gaps, irregular, uses, model, wire }: PlacedPassage): void {
    this.hasCommands ||= commands.length > 0;
    for (const each of irregular) for (const at of each.reading.placeholders) this.unfilled.add(writtenAs(each, at));
    for (const { kind, start, end } of gaps) {
      if (kind !== "dc2-command" && kind !== "status-request") continue;
      for (const [, name] of wire.bytes.slice(start, end).matchAll(/\x12(..)/g)) {
        if (DC2_HAZARDS[name!]) this.dc2Hazards.add(`DC2 ${name} ${DC2_HAZARDS[name!]}.`);
      }
    }
    for (const spec of uses.keys()) {
      const command = spec.hazard && !this.hazards.has(spec) && uses.get(spec)!.find((each) => isHazard(each, model));
      if (command) this.hazards.set(spec, command);
    }
  }

  finish(labelCount: number, confirmAbove: number): Concern[] {
    const { errorCount, unfilled } = this;
    const { source, model } = this.document;
    const concerns: Concern[] = [];
    if (errorCount > 0) {
      const lines = new Lines(source.text);
      const listed = this.errors.map((each) => `Line ${lines.positionOf(each.start).line}: ${each.message}`);
      const heading = `The job has ${counted(errorCount, "error")}${model.isGeneric ? "" : ` on the ${model.id}`}.`;
      concerns.push({ kind: "errors", message: [heading, ...listed].join("\n") });
    } else if (!this.hasCommands) {
      concerns.push({ kind: "no-job", message: "There is no job in this, so nothing will print." });
    }

    if (unfilled.size > 0) {
      const listed = [...unfilled].slice(0, MOST_LISTED).join(", ") + (unfilled.size > MOST_LISTED ? ", …" : "");
      const message = `${counted(unfilled.size, "unfilled placeholder")} will be sent as written: ${listed}`;
      concerns.push({ kind: "placeholders", message });
    }

    if (labelCount > confirmAbove) {
      concerns.push({ kind: "label-count", message: `This prints ${counted(labelCount, "label")}.` });
    }

    for (const [{ hazard, title }, command] of this.hazards) {
      concerns.push({ kind: "hazard", message: `<ESC>${quoted(command.reading.body)} (${title}) ${hazard}.` });
    }
    for (const message of this.dc2Hazards) concerns.push({ kind: "hazard", message });
    return concerns;
  }
}

function isHazard({ spec, reading }: Command, model: Model): boolean {
  const onlyDropsJobs = spec === clearMemory && reading.body === spec.code && !bareClearErasesMemory(model);
  // Nobody knows what the printer behind `generic` does with a bare `*`.
  return !reading.isDropped && (!onlyDropsJobs || Boolean(model.isGeneric));
}
