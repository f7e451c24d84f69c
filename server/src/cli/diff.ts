import type { Command as Program } from "commander";
import { toBytes } from "../base/bytes";
import { Refusal } from "../base/refusal";
import { finished } from "../base/steps";
import { OpenedFile } from "../core/opened-file";
import { refuseToOverwrite } from "../disk/own-files";
import { compare, type Compared, type Side } from "../editing/review/compare";
import { overlayOf, rasterOf } from "../editing/review/dots";
import { decodePicture } from "../label/graphics/import/decode-picture";
import { GENERIC } from "../language/models/models";
import { readInput, writeOutput } from "./files";
import { formatFlag, wholeNumber } from "./flags";
import { ownFiles, readJob, withJobFlags, type JobFlags } from "./read-job";
import { tell, visible } from "./terminal";

interface Flags extends JobFlags {
  readonly output?: string;
  readonly label?: number;
  readonly format: "text" | "json";
}

export function addDiff(program: Program): void {
  withJobFlags(program.command("diff"))
    .description("compare the dots of two jobs' labels, or of a job and an approved PNG; exit 1 if they differ")
    .argument("<a>", "the earlier job or PNG, or - for standard input")
    .argument("<b>", "the later one")
    .option("-o, --output <file>", "a .png of the first label that differs: red dots went, and blue ones came")
    .option("--label <number>", "only this label, from 1", wholeNumber(1))
    .option("--size <size>", "the stock, for jobs with no A1, such as 100x50mm")
    .addOption(formatFlag())
    .action((a: string, b: string, flags: Flags) => diff([a, b], flags));
}

async function diff(paths: readonly [string, string], flags: Flags): Promise<void> {
  const { output, label, format } = flags;
  if (paths.every((path) => path === "-")) throw new Refusal("Only one of the two can be standard input.");
  if (output !== undefined && !/\.png$/i.test(output)) {
    throw new Refusal(`The output must end in .png, and "${output}" does not.`);
  }
  const sides = [await readSide(paths[0], flags), await readSide(paths[1], flags)] as const;
  const jobs = sides.filter((side) => side instanceof OpenedFile);
  const compared = finished(compare(...sides, { label, names: paths }));
  console.log(format === "json" ? asJson(compared, paths) : asText(compared, paths));
  if (jobs.length === 1 && label === undefined && jobs[0]!.label(2)) {
    tell("The job makes more labels, and only the first was compared. --label chooses another.");
  }
  const pair = compared.labels[0] ?? compared.firstPair;
  if (output && pair) {
    writeOutput(output, overlayOf(pair.earlier, pair.later, (jobs.at(-1)?.document.model ?? GENERIC).dotsPerMm));
  }
  if (!compared.isSame) process.exitCode = 1;
}

async function readSide(path: string, flags: Flags): Promise<Side> {
  const content = await readInput(path);
  const isPicture = /\.png$/i.test(path) || toBytes(content.subarray(0, 4)) === "\x89PNG";
  const side = isPicture ? rasterOf(decodePicture(content)) : await readJob(path, flags, content);
  if (flags.output) {
    refuseToOverwrite(flags.output, side instanceof OpenedFile ? ownFiles(path, side, flags) : { source: path });
  }
  return side;
}

function asText({ labels, summary }: Compared, paths: readonly string[]): string {
  const lines = labels.flatMap((label) => [
    label.summary,
    ...label.changes.map(({ kind, field, detail, line, isInEarlier }) => {
      return `  ${kind.padEnd(7)}  ${field}${detail && `: ${detail}`}  (${paths[isInEarlier ? 0 : 1]}:${line})`;
    }),
  ]);
  return [...lines, summary].map(visible).join("\n");
}

function asJson({ isSame, summary, labels }: Compared, paths: readonly string[]): string {
  const listed = labels.map(({ first, last, dots, changes }) => ({
    first,
    last,
    dots,
    changes: changes.map(({ isInEarlier, ...change }) => ({ ...change, file: paths[isInEarlier ? 0 : 1] })),
  }));
  return JSON.stringify({ same: isSame, summary, labels: listed }, null, 2);
}
