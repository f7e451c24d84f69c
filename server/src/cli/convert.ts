import { Option, type Command as Program } from "commander";
import { toBuffer } from "../language/bytes";
import { refuseBadData } from "../language/document";
import { Lines } from "../language/source/lines";
import { describeGuess } from "../language/source/source";
import { toReadable } from "../language/source/to-readable";
import { writeOutput } from "./files";
import { readJob, withJobFlags, type JobFlags } from "./read-job";
import { tell } from "./terminal";

interface Flags extends JobFlags {
  readonly to: "raw" | "readable";
  readonly output?: string;
}

export function addConvert(program: Program): void {
  withJobFlags(program.command("convert"))
    .description("write a job as the bytes that it sends, or in the readable notation")
    .argument("<file>", "the job, or - for standard input")
    .addOption(new Option("--to <notation>", "what to write").choices(["raw", "readable"]).makeOptionMandatory())
    .option("-o, --output <file>", "where to write it, instead of standard output")
    .action(convert);
}

async function convert(file: string, flags: Flags): Promise<void> {
  const document = await readJob(file, flags);
  refuseBadData(document);
  const { source, wire, encoding } = document;
  if (source.guessedEncoding) tell(describeGuess(file, source.guessedEncoding));
  const [lost] = wire.unencodable;
  if (lost) {
    const { line } = new Lines(source.text).positionOf(lost.start);
    tell(`${encoding} cannot hold "${source.text.slice(lost.start, lost.end)}" on line ${line}, so it became "?".`);
  }
  writeOutput(flags.output, flags.to === "raw" ? toBuffer(wire.bytes) : toReadable(document));
}
