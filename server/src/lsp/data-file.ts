import { refuseIfTooMuchData } from "../base/limits";
import { NotLoaded } from "../base/platform";
import { readingOptions, tableIn } from "../core/data";
import { readDataFile, type DataFile as Content } from "../language/data/data-file";
import { NO_RECORDS, type DataTable } from "../language/data/table";
import type { SbplDocument } from "../language/source/document";
import { headerEntry } from "../language/source/header";
import type { Place } from "./places/place";

/** A template's data file. If it cannot be read, there is a problem and its table is empty. */
export interface DataFile {
  readonly place: Place;
  /** Changes whenever the file does. One that may not be read has none. */
  readonly stamp?: string;
  readonly table: DataTable;
  /** A workbook's sheets. */
  readonly sheets: readonly string[];
  readonly problem?: string;
}

/** Where a document's data may come from. */
export interface DataAccess {
  /** Where a name in the header comment leads. If nowhere, the template is left unfilled. */
  readonly placeNamed?: (name: string) => Place | undefined;
  /** The data file of a document that cannot name one. */
  readonly picked?: Place;
  /** In an untrusted workspace, its folders: the header comment may name nothing outside them. */
  readonly confinedTo?: readonly Place[];
}

/** What one version of a document read, for the next: a file is read when it changes, and not on each edit. */
export interface KeptData {
  data?: { readonly key: string; readonly content: Content | Error };
}

export function dataFileOf(template: SbplDocument, access: DataAccess, kept: KeptData): DataFile | undefined {
  const named = headerEntry(template.directives, "data")?.value;
  const place = named ? access.placeNamed?.(named) : access.picked;
  if (!place) return (kept.data = undefined);
  if (named && access.confinedTo && !access.confinedTo.some((folder) => place.isWithin(folder))) {
    const problem = `${named} is outside the workspace, so it is not read until you trust the workspace.`;
    return { place, table: NO_RECORDS, sheets: [], problem };
  }

  const stamp = place.stamp();
  const options = readingOptions(template);
  const key = JSON.stringify([stamp, options]);
  if (kept.data?.key !== key) {
    kept.data = { key, content: attempt(() => readDataFile(place.read(refuseIfTooMuchData), options)) };
  }
  const { content } = kept.data;
  const table = content instanceof Error ? content : attempt(() => tableIn(content, template));
  const sheets = content instanceof Error ? [] : content.sheets;
  // A file that a spreadsheet had locked keeps its stamp once it is free.
  if (content instanceof Error && "syscall" in content) kept.data = undefined;
  if (table instanceof Error) return { place, stamp, table: NO_RECORDS, sheets, problem: table.message };
  return { place, stamp, table, sheets };
}

function attempt<T>(read: () => T): T | Error {
  try {
    return read();
  } catch (error) {
    if (error instanceof NotLoaded) throw error;
    return error as Error;
  }
}
