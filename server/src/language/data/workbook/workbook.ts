import { Refusal } from "../../../base/refusal";
import { listed } from "../../../messages/wording";
import { plainName } from "../columns";
import type { Grid } from "../grid";
import type { Remark } from "../table";
import { columnLetters, readSheet, type Caveat } from "./sheet";
import { sharedStrings } from "./strings";
import { readStyles } from "./styles";
import { elementsIn, type Attributes } from "./xml";
import { damaged, openZip, type Part } from "./zip";

export interface Workbook {
  /** Those that are not hidden. */
  readonly sheets: readonly string[];
  readonly grid: Grid;
  /** What bears on a template that prints these columns. */
  remarksFor(columns: readonly number[]): Remark[];
}

const CAVEATS: Readonly<Record<Caveat, (text: string) => string>> = {
  "local date": (text) =>
    `is a date that Excel shows in each computer's own way, so it is read as ${text}. ` +
    `For another order, give its placeholder a format such as :dd.MM.yyyy.`,
  "unknown format": (text) => `has a number format that is not understood in full, so it is read as ${text}.`,
  "no result": () =>
    "is a formula with no saved result, so it is empty. Open the workbook in a spreadsheet and save it.",
};

/** Reads one sheet of an .xlsx file: the one with this name or number, or else the first that is not hidden. */
export function readWorkbook(content: Uint8Array, chosen: string | undefined): Workbook {
  const partAt = openZip(content);
  const path = relationsOf("", partAt).find(({ type }) => type === "officeDocument")?.path ?? "xl/workbook.xml";
  const book = path.endsWith(".xml") ? partAt(path) : undefined;
  const elements = book ? elementsIn(book, (name) => name === "sheet" || name === "workbookPr") : [];
  const relations = relationsOf(path, partAt);
  const paths = new Map(relations.filter(({ type }) => type === "worksheet").map(({ id, path }) => [id, path]));
  const all = elements.map(({ attributes }) => attributes).filter(({ id }) => id !== undefined && paths.has(id));
  if (all.length === 0) throw new Refusal("The data file is not an Excel workbook. Save it as .xlsx or as CSV.");

  const visible = all.filter(({ state = "visible" }) => state === "visible");
  const sheets = visible.map(({ name = "" }) => name);
  const sheet = chosen === undefined ? (visible[0] ?? all[0]) : sheetCalled(chosen, all, visible);
  if (!sheet) throw new Refusal(`The workbook has no sheet "${chosen}". It has ${listed(sheets, "and")}.`);

  const partOfType = (wanted: string): Part | undefined => {
    const relation = relations.find(({ type }) => type === wanted);
    const part = relation && partAt(relation.path);
    // Without its styles, 00417 would print as 417.
    if (relation && !part && wanted === "styles") throw damaged("its styles are missing");
    return part;
  };
  const [cells, strings, styles] = [partAt(paths.get(sheet.id)!), partOfType("sharedStrings"), partOfType("styles")];
  if (!cells) throw damaged(`its sheet "${sheet.name}" is missing`);
  const countsFrom1904 = elements.some(({ attributes: { date1904 } }) => date1904 === "1" || date1904 === "true");
  const { grid, hiddenRows, caveats } = readSheet(cells, sharedStrings(strings), readStyles(styles, countsFrom1904));

  const remarks: Remark[] = [];
  if (chosen === undefined && sheets.length > 1) {
    const message =
      `The workbook's sheet "${sheet.name}" was read, and not ${listed(sheets.slice(1), "or")}. ` +
      `To choose, say --sheet, or sheet= in the header comment.`;
    remarks.push({ kind: "layout", message });
  }
  if (hiddenRows.count > 0) {
    remarks.push({ kind: "doubt", message: `The sheet hides or filters out ${hiddenRows}. Hidden rows print too.` });
  }
  const remarksOn = (column: number): Remark[] =>
    [...(caveats.get(column) ?? [])].map(([caveat, { row, text }]) => ({
      kind: caveat === "local date" ? "layout" : "doubt",
      message: `Cell ${columnLetters(column)}${row} ${CAVEATS[caveat](text)}`,
    }));
  return { sheets, grid, remarksFor: (columns) => [...remarks, ...[...new Set(columns)].flatMap(remarksOn)] };
}

function sheetCalled(
  chosen: string,
  all: readonly Attributes[],
  visible: readonly Attributes[],
): Attributes | undefined {
  return (
    all.find(({ name }) => name === chosen) ??
    all.find(({ name = "" }) => plainName(name) === plainName(chosen)) ??
    visible[Number(chosen) - 1]
  );
}

/** The parts that a part refers to. */
function relationsOf(
  owner: string,
  partAt: (path: string) => Part | undefined,
): { id: string | undefined; type: string; path: string }[] {
  const folder = owner.slice(0, owner.lastIndexOf("/") + 1);
  const part = partAt(`${folder}_rels/${owner.slice(folder.length)}.rels`);
  return (part ? elementsIn(part, (name) => name === "Relationship") : []).map(({ attributes }) => {
    const { Id: id, Type: type = "", Target: target = "" } = attributes;
    const path = target.startsWith("/") ? target.slice(1) : folder + target.replace(/^\.\//, "");
    return { id, type: type.slice(type.lastIndexOf("/") + 1), path };
  });
}
