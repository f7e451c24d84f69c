import type { Bytes } from "../../base/bytes";
import type { CommandSpec } from "../../language/grammar/command-spec";
import type { Model } from "../../language/models/model";
import type { Command, NameIn } from "../../language/parser/command";
import type { Content, Field, Note } from "./field";
import type { OpenJob } from "./job";
import type { State } from "./state";

/** The virtual printer, as a command's handler sees it. */
export interface Printer {
  readonly model: Model;
  readonly clock: Date;
  /** The encoding that the source's text was sent in, or undefined for a raw file, whose bytes are its own. */
  readonly sourceEncoding: string | undefined;
  readonly job: OpenJob;
  get<T>(state: State<T>): T;
  set<T>(state: State<T>, value: T): void;
  /** The command so many places after (or, if negative, before) the one being run, dropped or not. */
  neighbour(distance: number): Command | undefined;
  /** The line breaks and framing between the command being run and the next. */
  trailer(): Bytes;
  /** Draws at H,V under `%` and `AL`, and ends the states that last one field. Returns the field, if it draws. */
  place<Values extends object>(command: Command<Values>, content: Content<NoInfer<NameIn<Values>>>): Field | undefined;
  /** Adds fields from the printer's memory to the label. */
  recall(command: Command, fields: readonly Field[]): void;
  report(note: Note): void;
}

/** What a command does. It is not run for a command that the printer drops. */
export type Handler = readonly [spec: CommandSpec, run: (command: Command, printer: Printer) => void];

export type Handlers = ReadonlyMap<Handler[0], Handler[1]>;

export function on<Values extends object>(
  spec: CommandSpec<Values>,
  run: (command: Command<NoInfer<Values>>, printer: Printer) => void,
): Handler {
  return [spec, run as Handler[1]];
}
