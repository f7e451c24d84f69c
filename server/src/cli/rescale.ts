import { Option, type Command as Program } from "commander";
import { joinBuffers, toBuffer } from "../base/bytes";
import { applyEdits } from "../checks/source-fix";
import { refuseToOverwrite } from "../disk/own-files";
import { newHeader, statedResolution } from "../editing/rescale/header";
import { rescale } from "../editing/rescale/rescale";
import type { Model } from "../language/models/model";
import { editedContent } from "../language/source/store";
import { readInput, writeOutput } from "./files";
import { ownFiles, readTemplate, withJobFlags, type JobFlags } from "./read-job";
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
  const file = await readTemplate(path, flags, content);
  const { document } = file;
  const [from, to] = [Number(flags.from), Number(flags.to)] as [Model["dpi"], Model["dpi"]];
  if (flags.output) refuseToOverwrite(flags.output, { data: ownFiles(path, file, flags).data });
  const stated = statedResolution(document);
  if (from !== to && stated?.dpi === to) {
    tell(
      `${path} is already for ${to} dpi, as ${stated.entry} in its header says, so it was not scaled. ` +
        `If it is still laid out for ${from} dpi, change that first.`,
    );
    return writeOutput(flags.output, content);
  }

  const result = rescale(file, from, to);
  if (document.wire.encoding === undefined) {
    const { bytes } = document.wire;
    const edits = result.wireEdits.map(({ at, bytes }) => ({ start: at.start, end: at.end, text: bytes }));
    const bom = content.subarray(0, content.length - bytes.length);
    writeOutput(flags.output, joinBuffers([bom, toBuffer(applyEdits(bytes, edits))]));
  } else {
    // A job that only passes through a pipe is given no header.
    const header = from !== to && flags.output && flags.output !== "-" ? newHeader(document, to) : [];
    writeOutput(flags.output, editedContent(path, content, document, [...header, ...result.sourceEdits()]));
  }
  for (const sentence of result.inexact) tell(sentence);
}
