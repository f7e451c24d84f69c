import type { Bytes } from "../../language/bytes";
import type { Command } from "../../language/parser/command";
import type { Span } from "../../language/span";
import type { Bitmap } from "../raster/bitmap";
import type { Box, Shape } from "../shape";
import type { Placement } from "./placement";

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
}

/** Makes a field's data change from label to label. */
export interface Counter {
  readonly command: Command;
  readonly labelsForEachValue: number;
  advance(data: Bytes, steps: number): Bytes;
}

export interface Slot {
  readonly number: number;
  readonly length: number;
}

export type FieldKind = "text" | "barcode" | "line" | "box" | "shape" | "graphic" | "area";

export interface Content {
  readonly kind: FieldKind;
  /** As a person would say it: "Code 39", "XM text". */
  readonly name: string;
  /** The command that opened the field, if `place` is called for a later one: the `2D30` before a `DN`. */
  readonly setUp?: Command;
  /** The parameter that holds the data, which a counter advances and a stored format replaces. */
  readonly dataParameter?: string;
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

/** Something that the printer ran into. The check with the same code turns it into a diagnostic. */
export interface Note {
  readonly code: string;
  /** In the wire bytes. */
  readonly at: Span;
  readonly message: string;
  /** If not the check's usual one. */
  readonly severity?: "error" | "warning" | "info" | "hint";
  readonly repair?: Repair;
}

export interface Repair {
  readonly title: string;
  readonly edits: readonly { readonly at: Span; readonly bytes: Bytes }[];
  /** There is no doubt about what was meant, so "Fix all" applies it. */
  readonly isSafe?: boolean;
}

/** A note whose spans count from the start of a field's data. Without `at`, it is about all of the data. */
export type DataProblem = Omit<Note, "at"> & { readonly at?: Span };
