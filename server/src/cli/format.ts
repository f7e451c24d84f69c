import type { Command as Program } from "commander";

export function addFormat(program: Program): void {
  void program;
}
