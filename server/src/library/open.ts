import { joinBuffers, toBuffer } from "../base/bytes";
import { onceLoaded } from "../base/platform";
import { Refusal } from "../base/refusal";
import { dataDiagnostics, openData } from "../core/data";
import { chosenLabels, pdfOf, pngOf } from "../core/export-labels";
import { keptIfSmall } from "../core/kept-file";
import { locate } from "../core/located";
import { openFile } from "../core/open";
import type { OpenedFile } from "../core/opened-file";
import { checkedOptions } from "./options";
import type * as Api from "./sbpl";

/** A file, and its template if records fill it. */
export interface Opened {
  readonly file: OpenedFile;
  readonly template: OpenedFile;
}

const behind = new WeakMap<object, Opened>();

export const open: typeof Api.open = async (source, options) => {
  if (typeof source !== "string" && !ArrayBuffer.isView(source)) {
    throw new Refusal("The source must be a string or a Uint8Array.");
  }
  const {
    model,
    size,
    encoding,
    placeholder = [],
    data,
    headerRow,
    header,
    ...choices
  } = checkedOptions(options, OPTIONS);
  // Reading a file as text leaves its byte order mark.
  const content = typeof source === "string" ? { text: source.replace(/^\ufeff/, "") } : source;
  return onceLoaded(() => {
    const template = openFile(content, {
      overrides: { model, size, encoding },
      placeholderForms: [placeholder].flat(),
    });
    const table =
      data === undefined
        ? undefined
        : openData(contentOf(data), template.document, { ...choices, header: headerRow ?? header });
    if (!table && choices.records !== undefined) throw new Refusal("`records` needs `data`.", "bad-option");
    const file = table ? template.filled(table.records()) : keptIfSmall(template.fitted());
    const remarks = table ? dataDiagnostics(table, template.document) : [];
    const { diagnostics, labelCount } = file.check();
    const result: Api.SbplFile = {
      diagnostics: locate(file.document.source.text, [...remarks, ...diagnostics]),
      labelCount,
      png: (number = 1) => onceLoaded(() => pngOf([...chosenLabels(file, number).labels][0]!, file)),
      pdf: (number) => onceLoaded(() => pdfOf(chosenLabels(file, number ?? "all").labels, file)),
      bytes: () =>
        onceLoaded(() => joinBuffers(Array.from((table ? file : template.fitted("as written")).bytes(), toBuffer))),
    };
    behind.set(result, { file, template });
    return result;
  });
};

export function openedBehind(file: Api.SbplFile): Opened {
  const opened = behind.get(file);
  if (!opened) throw new Refusal("The file must be one that `open` gave.");
  return opened;
}

const OPTIONS = {
  model: ["string"],
  size: ["string"],
  encoding: ["string"],
  placeholder: ["string", "object"],
  data: ["string", "object"],
  records: ["string"],
  header: ["boolean"],
  headerRow: ["number"],
  sheet: ["string"],
  dataEncoding: ["string"],
};

/** Records are copied, so that what was checked is what is sent, whatever the caller does with them later. */
function contentOf(data: NonNullable<Api.OpenOptions["data"]>): Uint8Array | string {
  if (typeof data === "string") return data;
  if (ArrayBuffer.isView(data)) return Uint8Array.from(data as Uint8Array);
  try {
    const records = Symbol.iterator in data && !(data instanceof Map) ? [...(data as Iterable<unknown>)] : data;
    return JSON.stringify(records, (key, value: unknown) => {
      if (value instanceof Map) return Object.fromEntries(value);
      if (typeof value === "number" && !Number.isFinite(value)) throw new Error(`"${key}" is ${value}`);
      return typeof value === "bigint" ? String(value) : value;
    });
  } catch (error) {
    throw new Refusal(`The data cannot be read: ${(error as Error).message}.`, "bad-data");
  }
}
