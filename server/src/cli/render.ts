import { Option, type Command as Program } from "commander";
import { exportLabels } from "../label/export/export-labels";
import { refuseBadData } from "../language/document";
import { counted } from "../messages/wording";
import { writeOutput } from "./files";
import { wholeNumber } from "./flags";
import { analyseFile, withJobFlags, type JobFlags } from "./read-job";
import { problemsIn, tally } from "./report";
import { fail, tell } from "./terminal";

interface Flags extends JobFlags {
  readonly output: string;
  readonly label?: number;
  readonly all?: boolean;
}

export function addRender(program: Program): void {
  withJobFlags(program.command("render"))
    .description("draw labels as PNG or PDF, one pixel a dot")
    .argument("<file>", "the job, or - for standard input")
    .requiredOption("-o, --output <file>", "a .png or .pdf file")
    .addOption(new Option("--label <number>", "which label, from 1").argParser(wholeNumber(1)).conflicts("all"))
    .option("--all", "every label: x-1.png, x-2.png and so on, or a page each")
    .option("--size <size>", "the stock, for jobs with no A1, such as 100x50mm")
    .action(render);
}

async function render(file: string, flags: Flags): Promise<void> {
  const { output, label = 1, all } = flags;
  const analysis = await analyseFile(file, flags);
  refuseBadData(analysis);
  const { labelCount } = analysis.printout;
  if (label > labelCount) {
    const hint = labelCount === 0 ? " `sbpl check` may say why." : "";
    return fail(`There is no label ${label}: ${file} makes ${counted(labelCount, "label")}.${hint}`);
  }
  for await (const { done, total, file } of exportLabels(analysis, output, all ? "all" : label)) {
    if (file) writeOutput(file.path, file.content);
    if (process.stderr.isTTY && total > 100) process.stderr.write(done < total ? `\r${done} of ${total}` : "\r\x1b[K");
  }
  const problems = problemsIn(analysis);
  if (problems.length > 0) tell(`${file} has ${tally(problems)}, which \`sbpl check\` lists.`);
}
