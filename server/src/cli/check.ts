import type { Command as Program } from "commander";
import { diagnose } from "../checks/diagnose";
import { counted } from "../messages/wording";
import { findJobFiles } from "./find-jobs";
import { formatFlag, wholeNumber } from "./flags";
import { analyseFile, withJobFlags, type JobFlags } from "./read-job";
import { locate, reportAsText, type Located } from "./report";
import { toSarif } from "./sarif";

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
  const [errors = 0, warnings = 0] = ["error", "warning"].map(
    (kind) => found.filter((each) => each.severity === kind).length,
  );
  if (flags.format !== "text")
    console.log(JSON.stringify(flags.format === "json" ? found : toSarif(found, version), null, 2));
  else
    console.log(`${counted(errors, "error")} and ${counted(warnings, "warning")} in ${counted(files.length, "file")}.`);

  const hasTooMany = warnings > (flags.maxWarnings ?? Infinity);
  if (hasTooMany)
    console.error(`sbpl: ${counted(warnings, "warning")}, and --max-warnings allows ${flags.maxWarnings}.`);
  if (errors > 0 || hasTooMany) process.exitCode = 1;
}
