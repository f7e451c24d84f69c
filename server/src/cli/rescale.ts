import { Option, type Command as Program } from "commander";
import { applyEdits } from "../checks/source-fix";
import { rescale } from "../editing/rescale/rescale";
import { analyse } from "../label/analysis";
import { toBuffer } from "../language/bytes";
import type { Model } from "../language/models/model";
import { storedLike } from "../language/source/store";
import { readInput, writeOutput } from "./files";
import { readJob, withJobFlags, type JobFlags } from "./read-job";
import { tell } from "./terminal";

interface Flags extends JobFlags {
  readonly from: string;
  readonly to: string;
  readonly output?: string;
}

export function addRescale(program: Program): void {
  const resolution = (flag: string, help: string): Option =>
    new Option(`${flag} <dpi>`, help).choices(["203", "305", "609"]).makeOptionMandatory();
  withJobFlags(program.command("rescale"))
    .description("move a job to another resolution, and list what could not scale exactly")
    .argument("<file>", "the job, or - for standard input")
    .addOption(resolution("--from", "the resolution that it was written for"))
    .addOption(resolution("--to", "the resolution that it is to print at"))
    .option("-o, --output <file>", "where to write it, instead of standard output")
    .action(rescaleFile);
}

async function rescaleFile(path: string, flags: Flags): Promise<void> {
  const content = await readInput(path);
  // It is the template that is rescaled, whatever fills it.
  const analysis = analyse(await readJob(path, { ...flags, data: undefined }, content), new Date());
  const { source, wire } = analysis;
  const result = rescale(analysis, Number(flags.from) as Model["dpi"], Number(flags.to) as Model["dpi"]);
  if (wire.encoding === undefined) {
    const edits = result.wireEdits.map(({ at, bytes }) => ({ start: at.start, end: at.end, text: bytes }));
    writeOutput(flags.output, toBuffer(applyEdits(wire.bytes, edits)));
  } else {
    const text = applyEdits(source.text, result.sourceEdits());
    writeOutput(flags.output, storedLike(content, analysis, text) ?? text);
  }
  for (const sentence of result.inexact) tell(sentence);
}
