import type { Bytes } from "../../../base/bytes";
import type { DataProblem } from "../../printer/field";
import type { Box, Shape } from "../../shape";
import type { Report } from "../rules/problem";

/** One kind of symbol, with its sizes already chosen. */
export interface Symbology {
  /** As a person would say it: "Code 39". */
  readonly name: string;
  /** Valid data, which the preview falls back on for a placeholder. */
  readonly example: Bytes;
  /** What its largest symbol holds of the densest data. Longer data is refused without being encoded. */
  readonly mostBytes?: number;
  /** Its manual does not say that it needs data. */
  readonly mayBeEmpty?: boolean;
  /** For a command that no manual describes: the note that says so. None of its faults is then an error. */
  readonly guess?: DataProblem;
  /** The command that would hold data which this one cannot. */
  otherCommand?(data: Bytes): OtherCommand | undefined;
  /** Gets data that is neither empty nor endless. Gives nothing, and says why, if the printer prints nothing. */
  compose(data: Bytes, report: Report): SymbolShape | undefined;
}

export interface OtherCommand {
  /** Of the fix that puts it in. */
  readonly title: string;
  /** The bytes after its ESC. */
  readonly body: Bytes;
}

export interface SymbolShape extends Shape {
  /** The part that a scanner reads, if the shape also has a caption or long guard bars. */
  readonly scanned?: Box;
  readonly gs1?: Gs1Contents;
}

/** What a symbol tells a GS1 system. */
export interface Gs1Contents {
  /** The application identifiers in it, or undefined if its data cannot be split into them. */
  readonly identifiers: readonly string[] | undefined;
  /** It is a GTIN with no identifier, as an EAN is. */
  readonly isBareGtin?: boolean;
}

export const BARE_GTIN: Gs1Contents = { identifiers: [], isBareGtin: true };

export type Details = NonNullable<Shape["details"]>;

/** For a command whose data starts with bytes that were read as a parameter. */
export function withPrefix(prefix: Bytes, symbology: Symbology): Symbology {
  return { ...symbology, compose: (data, report) => symbology.compose(prefix + data, report) };
}
