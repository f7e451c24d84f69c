import type { Bytes } from "../../base/bytes";
import { NumberList } from "../../base/number-list";
import { Refusal } from "../../base/refusal";
import { fromUtf8 } from "../../base/unicode";
import { tableOf, type DataTable } from "./table";
import { composed } from "./text";

export function looksLikeJson(bytes: Bytes): boolean {
  return /^\s*(?:\/\/[^\n]*\n\s*)*(?:\{|\[\s*[[{\]])/.test(bytes.slice(0, 100_000));
}

/**
 * Reads an object, an array of objects or of arrays, or an object on each line. The columns are in the order in which
 * their keys first come, so a position means the same in every record.
 */
export function jsonTable(bytes: Bytes): DataTable {
  const starts = new NumberList();
  const columns = new Map<string, number>();
  const itemAt = (start: number): string => fromUtf8(bytes.slice(start, endOfItem(bytes, start)));
  for (const start of itemStarts(bytes)) {
    const item = itemAt(start);
    starts.push(start);
    try {
      JSON.parse(item);
    } catch (error) {
      const cause = (error as Error).message.replace(/\s+/g, " ").replace(/(?: in JSON)? at position.*/, "");
      throw notJson(bytes, start, `record ${starts.length}: ${cause}`);
    }
    if (item.startsWith("{")) forEachValue(item, (name) => columns.has(name) || columns.set(name, columns.size));
  }

  const names = [...columns.keys()];
  return tableOf({
    count: starts.length,
    names,
    remarks: [],
    record(number) {
      const item = itemAt(starts.get(number - 1)!);
      const values: string[] = [];
      const isObject = item.startsWith("{");
      forEachValue(item, (name, token) => (values[isObject ? columns.get(name)! : values.length] = textOf(token)));
      return { number, names: isObject ? names : NO_NAMES, values };
    },
  });
}

const NO_NAMES: readonly string[] = [];

function* itemStarts(bytes: Bytes): Iterable<number> {
  let at = afterSpace(bytes, 0);
  const isArray = bytes[at] === "[";
  if (isArray) at = afterSpace(bytes, at + 1);
  for (let number = 1; isArray ? bytes[at] !== "]" : at < bytes.length; number++) {
    if (isArray && number > 1) {
      if (bytes[at] !== ",") throw notJson(bytes, at, `a comma or ] must follow record ${number - 1}`);
      at = afterSpace(bytes, at + 1);
    }
    if (bytes[at] !== "{" && bytes[at] !== "[") {
      if (isArray && /["\w-]/.test(bytes[at] ?? "")) throw new Refusal(`Record ${number} is not a JSON object.`);
      throw notJson(
        bytes,
        at,
        `${at < bytes.length ? `"${bytes[at]}" stands` : "it ends"} where a record should start`,
      );
    }
    yield at;
    at = afterSpace(bytes, endOfItem(bytes, at));
  }
  if (isArray && afterSpace(bytes, at + 1) < bytes.length) throw notJson(bytes, at, "something follows its last ]");
}

function notJson(bytes: Bytes, offset: number, cause: string): Refusal {
  let line = 1;
  for (let at = bytes.indexOf("\n"); at >= 0 && at < offset; at = bytes.indexOf("\n", at + 1)) line++;
  return new Refusal(`The data file is not valid JSON: on line ${line}, ${cause}.`);
}

function afterSpace(text: string, at: number): number {
  while (text[at] === " " || text[at] === "\n" || text[at] === "\r" || text[at] === "\t") at++;
  return at;
}

/** Where the bracket at `start` is closed, or the end if it never is. */
function endOfItem(text: string, start: number): number {
  for (let at = start, depth = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') at = endOfString(text, at) - 1;
    else if (character === "{" || character === "[") depth++;
    else if ((character === "}" || character === "]") && --depth === 0) return at + 1;
  }
  return text.length;
}

function endOfString(text: string, open: number): number {
  let at = open + 1;
  while (at < text.length && text[at] !== '"') at += text[at] === "\\" ? 2 : 1;
  return at + 1;
}

const DEEPEST = 8;
const LITERAL = /[^\s,\]}]+/y;

/**
 * Visits each value of valid JSON by its path, such as `address.city`. `JSON.parse` would not do: it rounds long
 * numbers, drops the zero of 1.50, and moves keys that are numbers to the front.
 */
function forEachValue(item: string, visit: (name: string, token: string) => void): void {
  const walk = (start: number, name: string, depth: number): number => {
    const open = item[start];
    if (open !== "{" && open !== "[") {
      LITERAL.lastIndex = start;
      const end = open === '"' ? endOfString(item, start) : start + LITERAL.exec(item)![0].length;
      visit(name, item.slice(start, end));
      return end;
    }
    if (depth > DEEPEST) return endOfItem(item, start);
    let at = afterSpace(item, start + 1);
    for (let index = 0; item[at] !== "}" && item[at] !== "]"; index++) {
      const keyEnd = open === "{" && endOfString(item, at);
      const key = keyEnd ? textOf(item.slice(at, keyEnd)) : String(index);
      if (keyEnd) at = afterSpace(item, afterSpace(item, keyEnd) + 1);
      at = afterSpace(item, walk(at, depth === 0 ? key : `${name}.${key}`, depth + 1));
      if (item[at] === ",") at = afterSpace(item, at + 1);
    }
    return at + 1;
  };
  walk(0, "", 0);
}

function textOf(token: string): string {
  if (!token.startsWith('"')) return token === "null" ? "" : token;
  return composed(token.includes("\\") ? (JSON.parse(token) as string) : token.slice(1, -1));
}
