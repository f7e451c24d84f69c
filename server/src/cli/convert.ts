import { Option, type Command as Program } from "commander";
import { vetValues } from "../core/data";
import { toReadable } from "../core/to-readable";
import { refuseToOverwrite } from "../disk/own-files";
import { Lines } from "../language/source/lines";
import { isCompiled } from "../language/source/notation";
import { describeGuess } from "../language/source/source";
import { streamOutput, writeOutput } from "./files";
import { convertProgram, readProgram } from "./programs";
import { ownFiles, readUnfitted, withJobFlags, type JobFlags } from "./read-job";
import { tell } from "./terminal";

interface Flags extends JobFlags {
  readonly to: "raw" | "readable";
  readonly output?: string;
}

export function addConvert(program: Program): void {
  withJobFlags(program.command("convert"))
    .description("write a job as the bytes that it sends, or in the readable notation")
    .argument("<file>", "the job, a program that builds it, or - for standard input")
    .addOption(new Option("--to <notation>", "what to write").choices(["raw", "readable"]).makeOptionMandatory())
    .option("-o, --output <file>", "where to write it, instead of standard output")
    .action(convert);
}

async function convert(file: string, flags: Flags): Promise<void> {
  const program = await readProgram(file, flags);
  if (program) return convertProgram(file, program, flags);
  const opened = await readUnfitted(file, flags);
  const { source, wire, encoding } = opened.document;
  if (flags.output && flags.output !== "-") {
    // A file may be replaced by another form of itself, but not by its filled jobs, nor by bytes that lose its comments.
    const staysSource = !opened.records && (flags.to === "readable" || !isCompiled(wire.notation));
    refuseToOverwrite(flags.output, { ...ownFiles(file, opened, flags), source: staysSource ? undefined : file });
  }
  if (source.guessedEncoding) tell(describeGuess(file, source.guessedEncoding));
  const [lost] = wire.unencodable;
  if (lost) {
    const { line } = new Lines(source.text).positionOf(lost.start);
    tell(`${encoding} cannot hold "${source.text.slice(lost.start, lost.end)}" on line ${line}, so it became "?".`);
  }
  // A pass of its own, so that nothing is written if the last record cannot be filled.
  if (opened.records) for (const doubt of vetValues(opened)) tell(`warning: ${doubt}`);
  if (flags.to === "raw") await streamOutput(flags.output, opened.fitted("as written").bytes());
  else writeOutput(flags.output, toReadable(opened));
}
