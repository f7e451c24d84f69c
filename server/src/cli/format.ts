import type { Command as Program } from "commander";
import { applyEdits } from "../checks/source-fix";
import { format } from "../editing/format";
import { Refusal } from "../language/refusal";
import { storedLike } from "../language/source/store";
import { readInput, writeOutput } from "./files";
import { findJobFiles } from "./find-jobs";
import { readJob, withJobFlags, type JobFlags } from "./read-job";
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
  const document = await readJob(path, { ...flags, data: undefined }, content);
  const edits = format(document);
  if (edits.length === 0) {
    if (path === "-" && !flags.check) writeOutput(path, content);
  } else if (flags.check) {
    console.log(`${visible(path)} is not formatted.`);
    process.exitCode = 1;
  } else {
    const text = applyEdits(document.source.text, edits);
    const stored = storedLike(content, document, text);
    if (!stored)
      throw new Refusal(`${path} is left as it is: it cannot be written back in its encoding. Save it as UTF-8.`);
    writeOutput(path, stored);
  }
}
