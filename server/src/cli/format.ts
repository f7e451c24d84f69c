import type { Command as Program } from "commander";
import { format } from "../editing/format";
import { editedContent } from "../language/source/store";
import { readInput, writeOutput } from "./files";
import { findJobFiles } from "./find-jobs";
import { readTemplate, withJobFlags, type JobFlags } from "./read-job";
import { visible } from "./terminal";

interface Flags extends JobFlags {
  readonly check?: boolean;
}

export function addFormat(program: Program): void {
  withJobFlags(program.command("format"))
    .description("lay jobs out with a field on each line, in place; the bytes sent never change")
    .argument("<files...>", "jobs, folders of .sbpl files, or - for standard input and output")
    .option("--check", "change nothing; list the files that would change, and exit 1 if there are any")
    .action(async (paths: string[], flags: Flags) => {
      for (const path of findJobFiles(paths)) await formatFile(path, flags);
    });
}

async function formatFile(path: string, flags: Flags): Promise<void> {
  const content = await readInput(path);
  // It is the template that is laid out, whatever fills it.
  const file = await readTemplate(path, flags, content);
  const edits = format(file);
  if (edits.length === 0) {
    if (path === "-" && !flags.check) writeOutput(path, content);
  } else if (flags.check) {
    console.log(`${visible(path)} is not formatted.`);
    process.exitCode = 1;
  } else {
    writeOutput(path, editedContent(path, content, file.document, edits));
  }
}
