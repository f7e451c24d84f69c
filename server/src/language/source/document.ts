import { ESC } from "../../base/bytes";
import { toUtf8 } from "../../base/unicode";
import { findModel } from "../models/find-model";
import type { Model } from "../models/model";
import { GENERIC } from "../models/models";
import { readStock, type Stock } from "../models/stock";
import { STANDARD_CODES, type ControlCodes } from "../parser/control-codes";
import { codesOf } from "../parser/parse";
import { placeholderPattern } from "../parser/placeholders";
import { compile } from "./compile";
import { isKnownEncoding } from "./encoding";
import type { Fitting } from "./field-box";
import { headerEntry, readDirectives, type Directive } from "./header";
import { detectNotation, isCompiled } from "./notation";
import { recompile, type UnchangedEnds } from "./recompile";
import type { Source } from "./source";
import { bytesBetween } from "./spliced-map";
import type { Wire } from "./wire";

/** A source, compiled for one model. */
export interface SbplDocument {
  readonly source: Source;
  readonly directives: readonly Directive[];
  readonly model: Model;
  readonly stock: Stock | undefined;
  readonly encoding: string;
  readonly wire: Wire;
  /** The codes that the bytes start with. */
  readonly codes: ControlCodes;
  /** What a placeholder looks like. Undefined where nothing is one. */
  readonly placeholders: RegExp | undefined;
  /** It is there once the bytes carry out the `// sbpl-field:` comments. */
  readonly fitting?: Fitting;
  /** What it shares with the earlier version that it was read with. */
  readonly unchanged?: UnchangedEnds;
}

/** What the header comment can also say. A value that is not understood is passed over. */
export interface Choices {
  readonly model?: string;
  readonly size?: string;
  readonly encoding?: string;
}

export interface ReadOptions {
  /** From the settings. The header comment overrides them. */
  readonly defaults?: Choices;
  /** From the command line or a printer's profile. They override the header comment. */
  readonly overrides?: Choices;
  readonly placeholderForms?: readonly string[];
  /** The bytes are a printer's input, so nothing in them is a placeholder. */
  readonly isLiteral?: boolean;
  /** An earlier version of the file. Only the lines that differ from it are compiled. */
  readonly earlier?: SbplDocument;
}

/** An ESC settles the codes. Most files have one within so many bytes, which saves joining them all after an edit. */
const FIRST_BYTES = 1024;

export function readDocument(source: Source, options: ReadOptions = {}): SbplDocument {
  const written = readDirectives(source.text);
  const stated = headerEntry(written, "notation")?.value.toLowerCase() ?? "";
  const detected = options.isLiteral ? "raw" : detectNotation(source.text);
  const notation = isCompiled(stated) && detected !== "raw" ? stated : detected;
  const directives = isCompiled(notation) ? written : [];
  const choose = <T>(key: keyof Choices, read: (value: string) => T | undefined): T | undefined =>
    [options.overrides?.[key], headerEntry(directives, key)?.value, options.defaults?.[key]]
      .map((value) => (value ? read(value) : undefined))
      .find((value) => value !== undefined);

  const model = choose("model", findModel) ?? GENERIC;
  const stock = choose("size", (size) => readStock(size, model));
  const encoding = choose("encoding", (name) => (isKnownEncoding(name) ? name : undefined)) ?? "utf-8";
  const { earlier } = options;
  const edited = earlier && recompile(source, notation, encoding, earlier);
  const wire = edited?.wire ?? compile(source, notation, encoding);
  const codes = bytesBetween(wire, 0, FIRST_BYTES).includes(ESC) ? STANDARD_CODES : codesOf(wire.bytes);
  const placeholders = options.isLiteral ? undefined : placeholderPattern(options.placeholderForms);
  return { source, directives, model, stock, encoding, wire, codes, placeholders, unchanged: edited?.unchanged };
}

/** Whether editing a raw file as text, and saving that as UTF-8, would change bytes that nobody touched. */
export function isLossy({ source: { text, bytes }, wire }: SbplDocument): boolean {
  return !isCompiled(wire.notation) && (/[\0\ufffd]/.test(text) || (bytes !== undefined && toUtf8(text) !== bytes));
}
