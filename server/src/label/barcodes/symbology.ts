import type { Bytes } from "../../language/bytes";
import type { DataProblem } from "../printer/field";
import type { Box, Shape } from "../shape";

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
  /** Gets data that is neither empty nor endless. Gives nothing, and says why, if the printer prints nothing. */
  compose(data: Bytes, report: Report): SymbolShape | undefined;
}

export type Report = (problem: DataProblem) => void;

export interface SymbolShape extends Shape {
  /** The part that a scanner reads, if the shape also has a caption or long guard bars. */
  readonly scanned?: Box;
}

export type Details = NonNullable<Shape["details"]>;
