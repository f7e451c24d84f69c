import type { Command as Program } from "commander";
import { Refusal } from "../base/refusal";
import { locate } from "../core/located";
import { refuseToOverwrite } from "../disk/own-files";
import { counted } from "../messages/wording";
import { writeOutput } from "./files";
import { findJobFiles } from "./find-jobs";
import { formatFlag, wholeNumber } from "./flags";
import { readProgram } from "./programs";
import { ownFiles, readJob, withJobFlags, type JobFlags } from "./read-job";
import { describeTally, reportAsText, type LocatedInFile } from "./report";
import { toSarif } from "./sarif";
import { tell } from "./terminal";

interface Flags extends JobFlags {
  readonly format: "text" | "json" | "sarif";
  readonly maxWarnings?: number;
  readonly programs?: boolean;
  readonly output?: string;
}

export function addCheck(program: Program): void {
  withJobFlags(program.command("check"))
    .description("report what the printer would drop or print amiss")
    .argument("<files...>", "jobs, programs, folders of .sbpl files, or - for standard input")
    .option("--size <size>", "the stock, such as 100x50mm")
    .option("--programs", "in a folder, also check the jobs that its programs build")
    .addOption(formatFlag("sarif"))
    .option("-o, --output <file>", "where to write the report, instead of standard output")
    .option("--max-warnings <count>", "exit 1 if there are more warnings than this", wholeNumber(0))
    .action((paths: string[], flags: Flags) => check(findJobFiles(paths, flags), flags, program.version() ?? ""));
}

async function check(files: readonly string[], flags: Flags, version: string): Promise<void> {
  const output = flags.output === "-" ? undefined : flags.output;
  // A shell makes `-o *.sbpl` name the first job.
  if (output && /\.sbpl$/i.test(output)) throw new Refusal(`${output} is a job's name, so no report is written there.`);
  const held: string[] = [];
  const print = (text: string): unknown => (output === undefined ? process.stdout.write(text) : held.push(text));
  const found: LocatedInFile[] = [];
  const total = { error: 0, warning: 0 };
  for (const file of files) {
    const opened = (await readProgram(file, flags)) ?? (await readJob(file, flags));
    if (output) refuseToOverwrite(output, ownFiles(file, opened, flags));
    const { text } = opened.document.source;
    const { diagnostics, tally } = opened.check();
    total.error += tally.error;
    total.warning += tally.warning;
    if (flags.format === "text") print(reportAsText(file, text, diagnostics));
    else found.push(...locate(text, diagnostics).map((each) => ({ file, ...each })));
  }
  const summary = `${describeTally(total)} in ${counted(files.length, "file")}.`;
  if (flags.format === "text") print(`${summary}\n`);
  else print(`${JSON.stringify(flags.format === "json" ? found : toSarif(found, version), null, 2)}\n`);
  if (output !== undefined) {
    writeOutput(output, held.join(""));
    tell(summary);
  }

  const warnings = total.warning;
  const hasTooMany = warnings > (flags.maxWarnings ?? Infinity);
  if (hasTooMany) tell(`${counted(warnings, "warning")}, and --max-warnings allows ${flags.maxWarnings}.`);
  if (hasTooMany || total.error > 0) process.exitCode = 1;
}
