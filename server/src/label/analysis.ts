import type { SbplDocument } from "../language/document";
import type { CommandSpec } from "../language/grammar/command-spec";
import type { Command } from "../language/parser/command";
import { runPrinter, type Printout, type RunOptions } from "./printer/run";

/** One run of the core. The diagnostics, the preview and the bytes to send all come from it. */
export interface Analysis extends SbplDocument {
  readonly printout: Printout;
  /** The commands that are unknown, that the model may lack, or that have a fault or a placeholder. */
  readonly irregular: readonly Command[];
  /** Every use of each command that the file has, dropped or not, in order. */
  readonly uses: ReadonlyMap<CommandSpec, readonly Command[]>;
}

export function analyse(
  document: SbplDocument,
  clock: Date,
  earlier: Pick<RunOptions, "memory" | "knownJobs"> = {},
): Analysis {
  const { commands, model, stock, wire } = document;
  const irregular: Command[] = [];
  const uses = new Map<CommandSpec, Command[]>();
  for (const command of commands) {
    const { spec, support, faults, placeholders, isDropped } = command.reading;
    if (isDropped || support !== "yes" || faults.length > 0 || placeholders.length > 0) irregular.push(command);
    if (spec && !uses.get(spec)?.push(command)) uses.set(spec, [command]);
  }
  earlier.knownJobs?.startVersion(`${model.id} ${wire.encoding}`);
  const printout = runPrinter(commands, {
    ...earlier,
    model,
    clock,
    stock,
    bytes: wire.bytes,
    sourceEncoding: wire.encoding,
  });
  return { ...document, printout, irregular, uses };
}
