import type { Command as Program } from "commander";
import { diagnose } from "../checks/diagnose";
import { counted } from "../messages/wording";
import { findJobFiles } from "./find-jobs";
import { formatFlag, wholeNumber } from "./flags";
import { analyseFile, withJobFlags, type JobFlags } from "./read-job";
import { locate, reportAsText, tally, type Located } from "./report";
import { toSarif } from "./sarif";
import { tell } from "./terminal";

interface Flags extends JobFlags {
  readonly format: "text" | "json" | "sarif";
  readonly maxWarnings?: number;
}

export function addCheck(program: Program): void {
  withJobFlags(program.command("check"))
    .description("report what the printer would drop or print amiss")
    .argument("<files...>", "jobs, folders of .sbpl files, or - for standard input")
    .option("--size <size>", "the stock, such as 100x50mm")
    .addOption(formatFlag("sarif"))
    .option("--max-warnings <count>", "exit 1 if there are more warnings than this", wholeNumber(0))
    .action((paths: string[], flags: Flags) => check(findJobFiles(paths), flags, program.version() ?? ""));
}

async function check(files: readonly string[], flags: Flags, version: string): Promise<void> {
  const found: Located[] = [];
  for (const file of files) {
    const analysis = await analyseFile(file, flags);
    const diagnostics = diagnose(analysis);
    found.push(...locate(file, analysis.source.text, diagnostics));
    if (flags.format === "text") process.stdout.write(reportAsText(file, analysis.source.text, diagnostics));
  }
  if (flags.format === "text") console.log(`${tally(found)} in ${counted(files.length, "file")}.`);
  else console.log(JSON.stringify(flags.format === "json" ? found : toSarif(found, version), null, 2));

  const warnings = found.filter(({ severity }) => severity === "warning").length;
  const hasTooMany = warnings > (flags.maxWarnings ?? Infinity);
  if (hasTooMany) tell(`${counted(warnings, "warning")}, and --max-warnings allows ${flags.maxWarnings}.`);
  if (hasTooMany || found.some(({ severity }) => severity === "error")) process.exitCode = 1;
}
