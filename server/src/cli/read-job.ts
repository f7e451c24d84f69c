import { dirname, resolve } from "node:path";
import { Option, type Command as Program } from "commander";
import { refuseIfTooMuchData } from "../base/limits";
import { Refusal } from "../base/refusal";
import { openData } from "../core/data";
import { openFile } from "../core/open";
import type { OpenedFile } from "../core/opened-file";
import type { OwnFiles } from "../disk/own-files";
import { readSelection, selected, type Selection } from "../language/data/selection";
import type { DataRecord, DataTable } from "../language/data/table";
import { headerEntry } from "../language/source/header";
import { readInput } from "./files";
import { wholeNumber } from "./flags";
import { ProgressBar } from "./progress-bar";
import { tell } from "./terminal";

export interface JobFlags {
  readonly model?: string;
  readonly encoding?: string;
  readonly size?: string;
  readonly placeholder?: readonly string[];
  readonly data?: string;
  readonly headerData?: boolean;
  readonly records?: string;
  readonly header?: boolean;
  readonly headerRow?: number;
  readonly sheet?: string;
  readonly dataEncoding?: string;
}

/** Adds the flags of every command that reads a job. */
export function withJobFlags(command: Program): Program {
  const headerRow = new Option("--header-row <number>", "the row of the data file that names its columns");
  return command
    .option("--model <id>", "the printer model; `sbpl models` lists them")
    .option("--encoding <name>", "how text is turned into bytes, such as cp858 or shift_jis")
    .option("--data <file>", "a CSV, JSON or .xlsx file that fills the placeholders, a job for each record")
    .option("--header-data", "fill each job from the data= in its own header comment")
    .option("--records <list>", "only these records, such as 5-7,12,19-")
    .option("--no-header", "the data file's first row is a record")
    .addOption(headerRow.argParser(wholeNumber(1)).conflicts("header"))
    .option("--sheet <name>", "the workbook's sheet, by name or number")
    .option("--data-encoding <name>", "what a data file that is not Unicode is in, such as cp850")
    .option("--placeholder <form>", "another placeholder form, such as @NAME or TXT_*; may be repeated", append);
}

function append(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

/** Opens a job with its placeholders unfilled. `content` saves reading the file again. */
export async function readTemplate(path: string, flags: JobFlags, content?: Uint8Array): Promise<OpenedFile> {
  const { model, encoding, size, placeholder: placeholderForms } = flags;
  return openFile(content ?? (await readInput(path)), { overrides: { model, encoding, size }, placeholderForms });
}

export interface Data {
  readonly table: DataTable;
  /** What `--records` chose, and those records. */
  readonly selection: Selection;
  readonly chosen: DataTable;
}

/** The data that the flags give a template, if any. How it was read is told on standard error. */
export async function readData(path: string, template: OpenedFile, flags: JobFlags): Promise<Data | undefined> {
  const { data } = ownFiles(path, template, flags);
  if (data === undefined || (flags.data === undefined && !flags.headerData)) return undefined;
  const { header, headerRow, sheet, dataEncoding, records = "1-" } = flags;
  const content = await readInput(data, refuseIfTooMuchData);
  try {
    const table = openData(content, template.document, { header: headerRow ?? header, sheet, dataEncoding });
    for (const { kind, message } of table.remarks) tell(`${kind === "doubt" ? "warning: " : ""}${data}: ${message}`);
    const selection = readSelection(records, table.count);
    return { table, selection, chosen: selected(table, selection) };
  } catch (error) {
    // With several jobs, each may have a data file of its own.
    throw error instanceof Refusal && flags.headerData ? new Refusal(`${data}: ${error.message}`, error.code) : error;
  }
}

/** A job's source, and the data file that the flags or else its header comment name. */
export function ownFiles(path: string, { document }: OpenedFile, flags: JobFlags): OwnFiles {
  const named = headerEntry(document.directives, "data")?.value;
  return { source: path, data: flags.data ?? (named ? resolve(dirname(path), named) : undefined) };
}

/** Opens a job as the flags say, filled with its data if they name any, and with its fields in their boxes. */
export async function readJob(path: string, flags: JobFlags, content?: Uint8Array): Promise<OpenedFile> {
  return (await readUnfitted(path, flags, content)).fitted();
}

/** The same, but a job with no data is as it is written. */
export async function readUnfitted(path: string, flags: JobFlags, content?: Uint8Array): Promise<OpenedFile> {
  const template = await readTemplate(path, flags, content);
  const data = await readData(path, template, flags);
  if (data) return template.filled(withProgress(data.chosen));
  if (flags.records === undefined) return template;
  throw new Refusal(`--records needs a data file for ${path}. Name one with --data, or say --header-data.`);
}

function withProgress(table: DataTable): Iterable<DataRecord> {
  return {
    *[Symbol.iterator]() {
      const bar = new ProgressBar();
      let done = 0;
      try {
        for (const record of table.records()) {
          yield record;
          bar.show(++done / table.count, () => `${done} of ${table.count} records`);
        }
      } finally {
        bar.clear();
      }
    },
  };
}
