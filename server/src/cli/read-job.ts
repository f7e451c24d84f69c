import type { Command as Program } from "commander";
import { analyse, type Analysis } from "../label/analysis";
import { fillDocument, readDocument, type SbplDocument } from "../language/document";
import { describeUnknownModel, findModel } from "../language/models/find-model";
import type { Model } from "../language/models/model";
import { GENERIC } from "../language/models/models";
import { Refusal } from "../language/refusal";
import { isKnownEncoding } from "../language/source/encoding";
import { decodeSource, decodeTextFile, describeGuess } from "../language/source/source";
import { readStock, STOCK_FORMAT } from "../language/stock";
import { namesWanted } from "../language/templates/fill";
import { readRecords } from "../language/templates/records";
import { readInput } from "./files";
import { tell } from "./terminal";

export interface JobFlags {
  readonly model?: string;
  readonly encoding?: string;
  readonly data?: string;
  readonly size?: string;
  readonly placeholder?: readonly string[];
}

/** Adds the flags of every command that reads a job. */
export function withJobFlags(command: Program): Program {
  return command
    .option("--model <id>", "the printer model; `sbpl models` lists them")
    .option("--encoding <name>", "how text is turned into bytes, such as cp858 or shift_jis")
    .option("--data <file>", "a JSON or CSV file that fills the placeholders, a job for each record")
    .option("--placeholder <form>", "another placeholder form, such as @NAME or TXT_*; may be repeated", append);
}

function append(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

export async function analyseFile(path: string, flags: JobFlags): Promise<Analysis> {
  return analyse(await readJob(path, flags), new Date());
}

/** Reads a job as the flags say, filled with its data if they name any. `content` saves reading the file again. */
export async function readJob(path: string, flags: JobFlags, content?: Uint8Array): Promise<SbplDocument> {
  const { model, encoding, size, data } = flags;
  modelFromFlag(model);
  if (encoding !== undefined && !isKnownEncoding(encoding)) {
    throw new Refusal(`"${encoding}" is not an encoding that jobs can be sent in. Try utf-8, cp858 or shift_jis.`);
  }
  if (size !== undefined && !readStock(size, GENERIC)) throw new Refusal(`"${size}" is not a size. ${STOCK_FORMAT}`);
  const source = decodeSource(content ?? (await readInput(path)), encoding);
  const template = readDocument(source, { overrides: { model, encoding, size }, placeholderForms: flags.placeholder });
  if (data === undefined) return template;

  const { text, guessedEncoding } = decodeTextFile(await readInput(data), template.encoding);
  if (guessedEncoding) tell(describeGuess(data, guessedEncoding));
  return fillDocument(template, readRecords(text, namesWanted(template.commands)));
}

export function modelFromFlag(id: string | undefined): Model {
  const model = id === undefined ? GENERIC : findModel(id);
  if (!model) throw new Refusal(describeUnknownModel(id!));
  return model;
}
