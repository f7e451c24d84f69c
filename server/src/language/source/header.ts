import type { Span } from "../../base/span";

/** The keys of the header comment, `// sbpl: model=CL4NX-305 size=100x50mm`, each with its help. */
export const HEADER_KEYS = {
  model: "The printer model that the file is checked and drawn for.",
  size: "The stock's width and height, for jobs that give no `A1`: `100x50mm`, `4x6in`, or `800x400` in dots.",
  encoding: "How text is turned into bytes for the printer, such as `utf-8`, `cp858` or `shift_jis`.",
  data: "The CSV, JSON or .xlsx file that fills the placeholders in the editor, relative to this file.",
  header: "The number of the data file's row that names its columns, or `no` if its first row is a record.",
  sheet: "The workbook's sheet, by its name or its number.",
  "data-encoding": "What a data file that is not Unicode is in, such as `cp850`.",
  "rescaled-to": "The resolution that the file was last rescaled to, so that `sbpl rescale` does not do it twice.",
  notation: "`readable`, `brackets` or `tags`, for a file whose content would suggest another notation.",
} as const;

export type HeaderKey = keyof typeof HEADER_KEYS;

/** One `key=value` of a directive comment. Spans are in the source text. */
export interface Entry {
  readonly key: string;
  readonly value: string;
  readonly keySpan: Span;
  readonly valueSpan: Span;
}

/** A comment that speaks to us: `// sbpl:`, `// sbpl-file:`, `// sbpl-next-line:` or `// sbpl-field:`. */
export interface Directive extends Span {
  readonly kind: "header" | "file" | "next-line" | "field";
  readonly entries: readonly Entry[];
}

const DIRECTIVE = /\/\/[ \t]*sbpl(?:-(file|next-line|field))?[ \t]*:([^\r\n]*)/iy;

export function readDirectives(text: string): Directive[] {
  const directives: Directive[] = [];
  // `indexOf` passes over a long file many times as fast as a pattern does.
  for (let at = text.indexOf("//"); at >= 0; at = text.indexOf("//", at + 1)) {
    DIRECTIVE.lastIndex = at;
    const match = DIRECTIVE.exec(text);
    if (!match) continue;
    at = DIRECTIVE.lastIndex - 1;
    let before = match.index;
    while (text[before - 1] === " " || text[before - 1] === "\t") before--;
    if (before > 0 && !"\r\n".includes(text[before - 1]!)) continue;
    const end = match.index + match[0].length;
    const kind = (match[1]?.toLowerCase() ?? "header") as Directive["kind"];
    directives.push({ kind, start: match.index, end, entries: entriesOf(match[2]!, end - match[2]!.length) });
  }
  return directives;
}

export function headerEntry(directives: readonly Directive[], key: HeaderKey): Entry | undefined {
  return directives.flatMap(({ kind, entries }) => (kind === "header" ? entries : [])).find((each) => each.key === key);
}

/** A model's name may go on past a blank: `model=CL4NX Plus 305`. */
const ENTRY =
  /([^\s=,]+)(?:\s*=(?:\s+(?=[^\s=]+(?:\s|$)))?("[^"]*"|[^\s,]*(?: (?:[Pp]lus|PLUS|[236]0\d|dpi)(?:dpi)?(?![^\s,]))*))?/g;

function entriesOf(line: string, offset: number): Entry[] {
  return [...line.matchAll(ENTRY)].map((match) => {
    const [whole, key = "", value = ""] = match;
    const [start, end] = [offset + match.index, offset + match.index + whole.length];
    return {
      key: key.toLowerCase(),
      value: value.replace(/^"(.*)"$/, "$1"),
      keySpan: { start, end: start + key.length },
      valueSpan: { start: end - value.length, end },
    };
  });
}

type Edit = Span & { text: string };

/** The edit that gives a header key this value, adding the key or the header if need be. */
export function headerEdit(text: string, key: HeaderKey, value: string): Edit {
  const added = (content: string): Edit => ({ start: 0, end: 0, text: `// ${content}${lineEndingOf(text)}` });
  return entryEdit(readDirectives(text), key, value, added);
}

/** The same among any directives. `added` writes a comment of its own. */
export function entryEdit(
  directives: readonly Directive[],
  key: HeaderKey,
  value: string,
  added: (content: string) => Edit,
): Edit {
  const written = /[\s,]/.test(value) ? `"${value}"` : value;
  const entry = headerEntry(directives, key);
  if (entry) return { start: entry.keySpan.end, end: entry.valueSpan.end, text: `=${written}` };
  const header = directives.find(({ kind }) => kind === "header");
  if (header) return { start: header.end, end: header.end, text: ` ${key}=${written}` };
  return added(`sbpl: ${key}=${written}`);
}

export function lineEndingOf(text: string): string {
  return /\r\n|\n|\r/.exec(text)?.[0] ?? "\n";
}
