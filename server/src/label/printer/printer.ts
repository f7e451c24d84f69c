import type { Bytes } from "../../language/bytes";
import type { CommandSpec } from "../../language/grammar/command-spec";
import type { Model } from "../../language/models/model";
import type { Command } from "../../language/parser/command";
import type { Span } from "../../language/span";
import type { Shape } from "../shape";
import type { State } from "./state";

/** The virtual printer, as a command's handler sees it. */
export interface Printer {
  readonly model: Model;
  readonly clock: Date;
  /** The encoding that the source's text was sent in, or undefined for a raw file, whose bytes are its own. */
  readonly sourceEncoding: string | undefined;
  get<T>(state: State<T>): T;
  set<T>(state: State<T>, value: T): void;
  /** The command so many places after (or, if negative, before) the one being run, dropped or not. */
  neighbour(distance: number): Command | undefined;
  /** Draws at H,V under `%` and `AL`, and ends the states that last one field. Returns the shape, if there is one. */
  place(command: Command, content: Content): Shape | undefined;
  report(note: Note): void;
}

/** What a command does. It is not run for a command that the printer drops. */
export type Handler = readonly [spec: CommandSpec, run: (command: Command, printer: Printer) => void];

export function on(spec: CommandSpec, run: Handler[1]): Handler {
  return [spec, run];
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
