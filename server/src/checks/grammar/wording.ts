import type { CommandSpec } from "../../language/grammar/command-spec";
import { printerName, type Model } from "../../language/models/model";
import { quoted } from "../../language/source/spell";
import { listed } from "../../messages/wording";

/** A command's code as a message shows it. */
export function codeOf({ code }: CommandSpec): string {
  return quoted(code);
}

/** "The CX208", or for `generic` "The printer". */
export function thePrinter(model: Model): string {
  return model.isGeneric ? "The printer" : `The ${model.id}`;
}

/** "the CX208's", or for `generic` "every model's". */
export function modelsOwn(model: Model): string {
  return model.isGeneric ? "every model's" : `the ${model.id}'s`;
}

/** What comes of a command that the printer drops. */
export function whenDropped({ role }: CommandSpec): string {
  return role === "field" || role === "set-up" ? "The field will not print." : "The printer drops the command.";
}

/** Models by name, with the resolutions of one printer named once. */
export function modelNames(models: readonly Model[]): string {
  return listed([...new Set(models.map(printerName))], "and", 10);
}
