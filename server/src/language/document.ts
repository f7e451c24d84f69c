import { findModel } from "./models/find-model";
import type { Model } from "./models/model";
import { GENERIC } from "./models/models";
import { parse, type Parsed } from "./parser/parse";
import { reparse } from "./parser/reparse";
import { Refusal } from "./refusal";
import { compile } from "./source/compile";
import { isKnownEncoding } from "./source/encoding";
import { headerEntry, readDirectives, type Directive } from "./source/header";
import { detectNotation, isCompiled } from "./source/notation";
import { recompile } from "./source/recompile";
import type { Source } from "./source/source";
import type { Wire } from "./source/wire";
import { readStock, type Stock } from "./stock";
import { fill, type Filling } from "./templates/fill";
import { placeholderPattern } from "./templates/placeholders";
import type { DataRecord } from "./templates/records";

/** A source, compiled and parsed for one model. */
export interface SbplDocument extends Parsed {
  readonly source: Source;
  readonly directives: readonly Directive[];
  readonly model: Model;
  readonly stock: Stock | undefined;
  readonly encoding: string;
  readonly wire: Wire;
  /** How many records filled the template, or 0. */
  readonly recordCount: number;
  /** Empty unless records were given. */
  readonly fillings: readonly Filling[];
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
  /** An earlier version of the file, read with the same placeholder forms. Only what differs from it is read. */
  readonly earlier?: SbplDocument;
}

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
  const wire = earlier ? recompile(source, notation, encoding, earlier) : compile(source, notation, encoding);
  const placeholders = options.isLiteral ? undefined : placeholderPattern(options.placeholderForms);
  return {
    source,
    directives,
    model,
    stock,
    encoding,
    wire,
    recordCount: 0,
    fillings: [],
    ...(earlier?.model === model
      ? reparse(wire.bytes, model, placeholders, earlier)
      : parse(wire.bytes, model, { placeholders })),
  };
}

/** The template once for each record. Its spans map back to the template's source. */
export function fillDocument(template: SbplDocument, records: readonly DataRecord[]): SbplDocument {
  const { model, codes, encoding } = template;
  const { wire, fillings } = fill({ ...template.wire, encoding }, template.commands, model, records);
  return { ...template, wire, recordCount: records.length, fillings, ...parse(wire.bytes, model, { codes }) };
}

/** For commands that do their best with a faulty job, but must not go on without a record's values. */
export function refuseBadData({ fillings }: SbplDocument): void {
  const bad = fillings.find(({ problem }) => problem);
  if (bad) throw new Refusal(`Record ${bad.record}, ${bad.problem!.message}`);
}
