import type { Bytes } from "../../base/bytes";
import type { Span } from "../../base/span";
import type { Command, Stretch } from "../../language/parser/command";
import type { Bitmap } from "../raster/bitmap";
import type { Box, Point, Shape } from "../shape";
import type { Placement } from "./placement";
import type { Rule, Severity } from "./rule";

/** One thing drawn on a label. */
export interface Field {
  /** The command that drew it. For a field of a stored format, that is in the job that stored it. */
  readonly command: Command;
  readonly content: Content;
  readonly placement: Placement;
  /** On the job's first label. */
  readonly data: Bytes;
  readonly shape: Shape;
  /** Where the shape lies on the label, once turned. */
  readonly box: Box;
  readonly isRed: boolean;
  /** Which page of a journal it is on, from 0. */
  readonly page: number;
  readonly counter: Counter | undefined;
  /** What `/N` said of it, in a stored format. */
  readonly slot: Slot | undefined;
  /** The `/D` that gave it its data. */
  readonly filledBy?: Command;
  /** In a partial edit, a field wipes its box before it draws. */
  readonly wipes: boolean;
  /** For text that carries on from the text before it. Its placement's origin is then not at H,V. */
  readonly runOn?: RunOn;
}

export interface RunOn {
  /** The text that it follows. */
  readonly after: Command;
  /** Where H,V alone would put it. */
  readonly from: Placement;
  /** Otherwise it starts a line, after a CR or a new `H`. */
  readonly isOnSameLine: boolean;
  /** How far the CRs since `V` have moved the start of its line, before it is turned. */
  readonly feed: Point;
  /** By how many dots the stand-in fonts before it may misplace it along its line. */
  readonly startError: number;
}

/** Makes a field's data change from label to label. */
export interface Counter {
  readonly command: Command<{ readonly direction: string }>;
  readonly labelsForEachValue: number;
  advance(data: Bytes, steps: number): Bytes;
}

export interface Slot {
  readonly number: number;
  readonly length: number;
}

export type FieldKind = "text" | "barcode" | "line" | "box" | "shape" | "graphic" | "area";

export interface Content<Name extends string = string> {
  readonly kind: FieldKind;
  /** As a person would say it: "Code 39", "XM text". */
  readonly name: string;
  /** The command that opened the field, if `place` is called for a later one: the `2D30` before a `DN`. */
  readonly setUp?: Command;
  /** The parameter that holds the data, which a counter advances and a stored format replaces. */
  readonly dataParameter?: Name;
  /**
   * Draws `data`, or reports why the printer draws nothing. It is called again for other labels of a counter and for
   * a format's data, so it must not read the printer's state: read that first.
   */
  compose(data: Bytes, report: (problem: DataProblem) => void): Shape | undefined;
  /** What the preview shows for an unfilled placeholder, if the placeholder's own text will not do. */
  readonly sample?: (data: Bytes, placeholders: readonly Span[]) => Bytes;
  /** `%` does not turn it. */
  readonly staysUpright?: boolean;
  /** It lies at the label's corner, wherever H,V is. */
  readonly isAtCorner?: boolean;
  /** The printer drops it if H,V is outside the print area, where any other field is only clipped. */
  readonly mustStartInside?: boolean;
  /** Changes what is already drawn within the field's box, instead of adding ink. */
  readonly effect?: (canvas: Bitmap, box: Box) => void;
}

/** Something that the printer ran into, which becomes a diagnostic. */
export interface Note {
  readonly rule: Rule;
  readonly at: Stretch;
  readonly message: string;
  /** If not the rule's usual one. */
  readonly severity?: Severity;
  readonly repair?: Repair;
}

export interface Repair {
  readonly title: string;
  readonly edits: readonly { readonly at: Stretch; readonly bytes: Bytes }[];
  /** There is no doubt about what was meant, so "Fix all" applies it. */
  readonly isSafe?: boolean;
}

/** A note whose spans count from the start of a field's data. Without `at`, it is about all of the data. */
export type DataProblem = Omit<Note, "at"> & { readonly at?: Span };
