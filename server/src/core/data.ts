// Every host's data comes through here.
import { Refusal } from "../base/refusal";
import { dataRows } from "../checks/data/data-rows";
import type { Diagnostic } from "../checks/diagnose";
import { chosenSeverities } from "../checks/severities";
import { readDataFile, type DataFile, type DataFileOptions } from "../language/data/data-file";
import { readHeaderChoice, type HeaderChoice } from "../language/data/header";
import { readSelection, selected } from "../language/data/selection";
import type { DataTable, Remark } from "../language/data/table";
import type { SbplDocument } from "../language/source/document";
import { headerEntry } from "../language/source/header";
import { wantedBy } from "../language/templates/slots";
import { copiesOf } from "./flow";
import { badDataIn, refuseBadData, type OpenedFile } from "./opened-file";

/** From the command line or the library. They override the template's header comment. */
export interface DataOptions {
  /** The header's row. It is false if there is none, and true if it is to be found. */
  readonly header?: HeaderChoice | true;
  readonly sheet?: string;
  readonly dataEncoding?: string;
  /** Such as `5-7,12,19-`. */
  readonly records?: string;
}

/** Reads a data file's content for a template. */
export function openData(content: Uint8Array | string, template: SbplDocument, options: DataOptions = {}): DataTable {
  const file = asBadData(() => readDataFile(content, readingOptions(template, options)));
  return tableIn(file, template, options);
}

/** All that reading the file depends on. While these hold, a host may keep the file and only ask for its table again. */
export function readingOptions({ directives, encoding }: SbplDocument, options: DataOptions = {}): DataFileOptions {
  return {
    sheet: options.sheet ?? (headerEntry(directives, "sheet")?.value || undefined),
    encoding: options.dataEncoding ?? (headerEntry(directives, "data-encoding")?.value || undefined),
    sentIn: encoding,
  };
}

export function tableIn(file: DataFile, template: SbplDocument, { header, records }: DataOptions = {}): DataTable {
  return asBadData(() => {
    const stated = headerEntry(template.directives, "header")?.value;
    const chosen = header !== true && header !== undefined ? header : stated ? readHeaderChoice(stated) : undefined;
    const table = file.tableFor(wantedBy(template), chosen);
    return records === undefined ? table : selected(table, readSelection(records, table.count));
  });
}

const AS_DIAGNOSTIC = {
  layout: { code: dataRows.code, severity: "info" },
  doubt: { code: dataRows.code, severity: "warning" },
  guess: { code: "guessed-encoding", severity: "warning" },
  problem: { code: "bad-data", severity: "error" },
} as const;

/** What there is to say of a data file as a whole. It is shown on the file's name in the header comment. */
export function dataDiagnostics(
  { remarks, problem }: { readonly remarks: readonly Remark[]; readonly problem?: string },
  template: SbplDocument,
  severities: Readonly<Record<string, unknown>> = {},
): Diagnostic[] {
  const span = headerEntry(template.directives, "data")?.valueSpan ?? { start: 0, end: 0 };
  const chosenSeverity = chosenSeverities(template, severities);
  if (problem) return [{ ...span, ...AS_DIAGNOSTIC.problem, message: problem, fixes: [] }];
  return remarks.flatMap(({ kind, message }) => {
    const { code, severity: usual } = AS_DIAGNOSTIC[kind];
    const severity = chosenSeverity(code, span.start) ?? usual;
    return severity === "off" ? [] : [{ ...span, code, severity, message, fixes: [] }];
  });
}

const MOST_DOUBTS = 20;

/** Fills every record and runs none. It refuses a value that cannot go in, and gives the doubts about those that do. */
export function vetValues({ document, records, options }: OpenedFile): string[] {
  const doubts: string[] = [];
  let count = 0;
  for (const { record, fillings } of copiesOf(document, records, options.clock)) {
    refuseBadData(badDataIn(fillings));
    for (const { message } of fillings.flatMap((filling) => filling.doubts)) {
      if (++count <= MOST_DOUBTS) doubts.push(`Record ${record}, ${message}`);
    }
  }
  return count > MOST_DOUBTS ? [...doubts, `${count - MOST_DOUBTS} more values are in doubt.`] : doubts;
}

function asBadData<T>(read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof Refusal && error.code === "bad-input" ? new Refusal(error.message, "bad-data") : error;
  }
}
