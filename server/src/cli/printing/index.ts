import type { Command as Program } from "commander";

export function addPrinting(program: Program): void {
  void program;
}
