import { Option, type Command as Program } from "commander";
import { chosenLabels, exportLabels, numbered, type ExportStep } from "../core/export-labels";
import { keptIfSmall } from "../core/kept-file";
import { refuseBadData } from "../core/opened-file";
import { refuseToOverwrite, type OwnFiles } from "../disk/own-files";
import { createFile } from "../disk/replace-file";
import { counted } from "../messages/wording";
import type { LongExport } from "./drawing/long-export";
import { writeOutput } from "./files";
import { wholeNumber } from "./flags";
import { readProgram, tellNotes } from "./programs";
import { ownFiles, readJob, withJobFlags, type JobFlags } from "./read-job";
import { describeTally } from "./report";
import { fail, tell } from "./terminal";

interface Flags extends JobFlags {
  readonly output: string;
  readonly label?: number;
  readonly all?: boolean;
}

export function addRender(program: Program): void {
  withJobFlags(program.command("render"))
    .description("draw labels as PNG or PDF, one pixel a dot")
    .argument("<file>", "the job, a program that builds it, or - for standard input")
    .requiredOption("-o, --output <file>", "a .png or .pdf file")
    .addOption(new Option("--label <number>", "which label, from 1").argParser(wholeNumber(1)).conflicts("all"))
    .option("--all", "every label: x-1.png, x-2.png and so on, or a page each")
    .option("--size <size>", "the stock, for jobs with no A1, such as 100x50mm")
    .action(render);
}

/** Another thread takes as long to start and warm up as about this many labels do, or as this much of ordinary jobs. */
const WORTH_A_THREAD = { labels: 400, bytes: 512 * 1024 };

async function render(file: string, flags: Flags): Promise<void> {
  const { output, label = 1, all } = flags;
  const program = await readProgram(file, flags);
  if (program) tellNotes(file, program);
  const read = program ?? (await readJob(file, flags));
  const canShare = all && /\.png$/i.test(output);
  const isLong = canShare && !program && !read.records && read.document.wire.bytes.length > WORTH_A_THREAD.bytes;
  const opened = program || isLong ? read : keptIfSmall(read);
  const own = ownFiles(file, opened, flags);
  refuseToOverwrite(output, own);
  const startLong = async (): Promise<LongExport> => new (await import("./drawing/long-export")).LongExport(opened);
  let long = isLong ? await startLong() : undefined;
  try {
    const { labelCount, badData, tally } = opened.check(long && { onAnalysis: long.drawAhead.bind(long) });
    refuseBadData(badData);
    if (label > labelCount) {
      const hint = labelCount === 0 ? " `sbpl check` may say why." : "";
      return fail(`There is no label ${label}: ${file} makes ${counted(labelCount, "label")}.${hint}`);
    }
    const { total } = chosenLabels(opened, all ? "all" : label);
    if (canShare && total > WORTH_A_THREAD.labels) long ??= await startLong();
    const steps = long ? sharedSteps(long, output, total) : exportLabels(opened, output, all ? "all" : label);
    for await (const { done, file } of steps) {
      if (file) writePicture(file.path, file.content, own);
      if (total > 100 && process.stderr.isTTY)
        process.stderr.write(done < total ? `\r${done} of ${total}` : "\r\x1b[K");
    }
    if (tally.error + tally.warning > 0) tell(`${file} has ${describeTally(tally)}, which \`sbpl check\` lists.`);
  } finally {
    long?.dismiss();
  }
}

async function* sharedSteps(long: LongExport, path: string, total: number): AsyncIterable<ExportStep> {
  let done = 0;
  for await (const { number, png } of long.pictures(total)) {
    yield { done: ++done, total, file: { path: numbered(path, number), content: png } };
  }
}

/** A file that is not there yet has nothing to lose, and writing it directly takes a fraction of the time. */
function writePicture(path: string, content: Uint8Array, own: OwnFiles): void {
  if (createFile(path, content)) return;
  refuseToOverwrite(path, own);
  writeOutput(path, content, { isDerived: true });
}
