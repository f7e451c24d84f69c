// `check`, `render`, `convert` and `preview` also read programs. Nothing else does: a program's jobs may hold guesses.
import { Refusal } from "../base/refusal";
import { fromUtf8 } from "../base/unicode";
import { openProgram, type OpenedProgram } from "../core/programs/opened-program";
import { asTemplate, ProgramAsFile, templateOfInputs } from "../core/programs/program-as-file";
import { refuseToOverwrite } from "../disk/own-files";
import { asUtf8 } from "../language/data/text";
import { programLanguageOf, type ProgramLanguage } from "../messages/programs";
import { readInput, streamOutput, writeOutput } from "./files";
import { ownFiles, readData, type JobFlags } from "./read-job";
import { tell } from "./terminal";

/** Undefined unless the path ends as a program's does. */
export async function readProgram(path: string, flags: JobFlags): Promise<ProgramAsFile | undefined> {
  const language = programLanguageOf(path);
  if (!language) return undefined;
  const program = await programIn(await readInput(path), language, flags);
  const data = program.jobs.length > 0 ? await readData(path, templateOfInputs(program), flags) : undefined;
  return new ProgramAsFile(program, data && { [Symbol.iterator]: () => data.chosen.records()[Symbol.iterator]() });
}

export function programIn(content: Uint8Array, language: ProgramLanguage, flags: JobFlags): Promise<OpenedProgram> {
  const { model, encoding, size, placeholder: placeholderForms } = flags;
  const text = fromUtf8(asUtf8(content, { sentIn: encoding }).bytes);
  return openProgram(text, language, { overrides: { model, encoding, size }, placeholderForms });
}

/** Tells what is guessed or left out of a program's jobs. */
export function tellNotes(path: string, file: ProgramAsFile): string[] {
  const notes = file.notes();
  for (const note of notes) tell(`${path}: ${note}`);
  return notes;
}

export async function convertProgram(
  path: string,
  file: ProgramAsFile,
  flags: JobFlags & { readonly to: string; readonly output?: string },
): Promise<void> {
  if (file.program.wholeJobs().length === 0) throw new Refusal(`No SBPL job was found in ${path}.`);
  if (flags.output && flags.output !== "-") refuseToOverwrite(flags.output, ownFiles(path, file, flags));
  const notes = tellNotes(path, file);
  if (flags.to === "readable") return writeOutput(flags.output, asTemplate(file, notes));
  if (!file.isExact()) {
    throw new Refusal(
      `The bytes that ${path} sends cannot be worked out exactly. Give --data for its variables, or use --to readable.`,
    );
  }
  await streamOutput(flags.output, file.bytes());
}
