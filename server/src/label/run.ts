import type { Command } from "../language/parser/command";
import { HANDLERS } from "./handlers";
import { interpret, type Printout, type RunOptions } from "./printer/interpreter";

/** What a printer makes of some commands, which are most often those of one passage. */
export function runPrinter(commands: readonly Command[], options: RunOptions): Printout {
  return interpret(commands, HANDLERS, options);
}
