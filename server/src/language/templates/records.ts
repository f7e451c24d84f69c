import type * as Csv from "csv-parse/sync";
import { Refusal } from "../refusal";

/** One row of a data file: its values in order, and the name of each. */
export interface DataRecord {
  /** Counted from 1 in the data file. */
  readonly number: number;
  readonly names: readonly string[];
  readonly values: readonly string[];
}

/**
 * Reads a JSON object, a JSON array or CSV. `wanted` are the template's placeholder names, which tell a CSV's header
 * from a title above it.
 */
export function readRecords(text: string, wanted: readonly string[]): DataRecord[] {
  const records = /^\s*(?:\{|\[\s*[[{\]])/.test(text) ? readJson(text) : readCsv(text, wanted);
  if (records.length === 0) throw new Refusal("The data file holds no records.");
  return records;
}

/** Names match in any letter case. A number is a position: from 0 in braces, as in C#, and otherwise from 1. */
export function valueOf({ names, values }: DataRecord, name: string, written: string): string | undefined {
  let index = names.indexOf(name);
  if (index < 0) index = names.findIndex((each) => sameName(each, name));
  if (index < 0 && /^\d+$/.test(name)) index = Number(name) - (written.startsWith("{") ? 0 : 1);
  return values[index];
}

function sameName(a: string, b: string): boolean {
  const plain = (name: string): string =>
    name
      .trim()
      .toLowerCase()
      .replace(/[\s_-]+/g, " ")
      .normalize();
  return plain(a) === plain(b);
}

function readJson(text: string): DataRecord[] {
  let json: unknown;
  try {
    JSON.parse(text);
    // Numbers are kept as written, so that 1.50 and an 18-digit SSCC lose nothing.
    json = JSON.parse(text.replace(/"(?:[^"\\]|\\.)*"|-?\d[\d.eE+-]*/g, (t) => (t.startsWith('"') ? t : `"${t}"`)));
  } catch (error) {
    throw new Refusal(`The data file is not valid JSON: ${(error as Error).message.replace(/\s+/g, " ")}`);
  }
  return (Array.isArray(json) ? (json as unknown[]) : [json]).map((item, index) => {
    if (typeof item !== "object" || item === null) throw new Refusal(`Record ${index + 1} is not a JSON object.`);
    const entries = flatten(item, "", 0);
    const names = Array.isArray(item) ? [] : entries.map(([name]) => name);
    return { number: index + 1, names, values: entries.map(([, value]) => value) };
  });
}

const DEEPEST = 8;

/** Nested values are named by their path: `address.city`. */
function flatten(object: object, prefix: string, depth: number): [string, string][] {
  return Object.entries(object).flatMap(([key, value]: [string, unknown]): [string, string][] => {
    if (typeof value !== "object" || value === null) return [[prefix + key, String(value ?? "")]];
    return depth < DEEPEST ? flatten(value, `${prefix}${key}.`, depth + 1) : [];
  });
}

function readCsv(text: string, wanted: readonly string[]): DataRecord[] {
  const declared = /^"?sep=(.)"?\r?\n/i.exec(text);
  const body = text.slice(declared?.[0].length ?? 0).replace(/\x1a$/, "");
  const tables = (declared ? [declared[1]!] : [",", ";", "\t", "|"]).map((each) => tableOf(body, each, wanted));
  const best = tables.reduce((a, b) => (b.score > a.score ? b : a));
  if (best.error) throw new Refusal(`The data file is not valid CSV: ${best.error}`);

  const [names = [], ...rows] = best.rows;
  const twice = wanted.find((name) => names.filter((each) => sameName(each, name)).length > 1);
  if (twice) throw new Refusal(`The data file has two columns named "${twice}".`);
  // A header that comes again, as in joined exports, is not a record.
  return rows
    .filter((row) => names.some((name, column) => name !== row[column]))
    .map((values, index) => {
      if (values.slice(names.length).some((value) => value.trim() !== "")) {
        throw new Refusal(
          `Record ${index + 1} has ${values.length} values, but the header has ${names.length}. ` +
            `Put quotes around a value that holds the separator.`,
        );
      }
      return { number: index + 1, names, values };
    });
}

interface Table {
  /** From the header on. */
  readonly rows: string[][];
  readonly score: number;
  readonly error?: string;
}

const ROWS_ABOVE_HEADER = 20;

function tableOf(text: string, delimiter: string, wanted: readonly string[]): Table {
  const { parse } = require("csv-parse/sync") as typeof Csv;
  const options = { delimiter, relax_column_count: true, relax_quotes: true, record_delimiter: ["\r\n", "\n", "\r"] };
  const filled = (row: string[]): number => row.filter((cell) => cell.trim() !== "").length;
  const scoreOf = (row: string[]): number =>
    1000 * wanted.filter((name) => row.some((cell) => sameName(cell, name))).length + filled(row);
  try {
    const rows = parse(text, { ...options, trim: true }).filter((row) => filled(row) > 0);
    const scores = rows.slice(0, ROWS_ABOVE_HEADER).map(scoreOf);
    const score = Math.max(0, ...scores);
    return { rows: rows.slice(scores.indexOf(score)), score };
  } catch (error) {
    const firstLine = text.slice(0, text.search(/[\r\n]|$/));
    return { rows: [], score: scoreOf(firstLine.split(delimiter)), error: (error as Error).message };
  }
}
