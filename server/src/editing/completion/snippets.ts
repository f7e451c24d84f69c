// The snippet file gives no prefixes, since an editor would then offer "Code 128" for the "Co" of "Acme Co". They are
// offered from here instead: only at the start of a line, in the file's notation, and in the form that the model has.
import SNIPPETS from "../../../../snippets/sbpl.json";
import { ESC } from "../../base/bytes";
import { Cache } from "../../base/cache";
import type { Span } from "../../base/span";
import { horizontalPosition, verticalPosition } from "../../language/commands/position";
import type { CommandSpec } from "../../language/grammar/command-spec";
import type { Model } from "../../language/models/model";
import type { Command } from "../../language/parser/command";
import { parse } from "../../language/parser/parse";
import { lineEndingOf } from "../../language/source/header";
import { isCompiled } from "../../language/source/notation";
import { spell } from "../../language/source/spell";
import type { PlacedPassage } from "../../language/templates/placed-passage";
import { nextPosition } from "./next-position";
import { withDefaults, wordsOf, type Piece, type Suggestion } from "./suggestion";

/** The pieces of its lines are wire bytes. */
interface Snippet {
  readonly name: string;
  readonly help: string;
  readonly lines: readonly (readonly Piece[])[];
  readonly commands: readonly Command[];
}

/** Whole fields, and a whole job, whose name the word at `span` starts. */
export function snippetSuggestions(passage: PlacedPassage, span: Span): Suggestion[] {
  const { source, wire, model } = passage;
  const squeezed = (text: string): string => text.toLowerCase().replace(/[ -]/g, "");
  const word = squeezed(source.text.slice(span.start, span.end));
  const found = snippetsOn(model).filter(({ name }) =>
    [name, ...wordsOf(name)].some((term) => squeezed(term).startsWith(word)),
  );
  if (found.length === 0) return [];

  const position = nextPosition(passage, span.start);
  const axes = new Map([
    [ESC + horizontalPosition.code, position?.x],
    [ESC + verticalPosition.code, position?.y],
  ]);
  const placed = (piece: Piece, index: number, line: readonly Piece[]): Piece => {
    if (typeof piece === "string") return spell(piece, wire.notation);
    const dots = axes.get(withDefaults(line.slice(index - 1, index)));
    return dots === undefined ? piece : { stop: String(dots).padStart(piece.stop.length, "0") };
  };
  const newLine = isCompiled(wire.notation) ? lineEndingOf(source.text) : "";
  return found.map(({ name, help, lines }) => ({
    ...span,
    label: name,
    kind: "snippet",
    detail: lines.length > 1 ? "from A to Z" : "with its position",
    help,
    insertion: lines.flatMap((line, index) => [index > 0 ? newLine : "", ...line.map(placed)]),
  }));
}

/** The commands that the snippets use, which are those that most labels are made of. */
export function everydayCommands(model: Model): CommandSpec[] {
  return [...new Set(snippetsOn(model).flatMap(({ commands }) => commands.flatMap(({ spec }) => spec ?? [])))];
}

const usable = new Cache<Model, readonly Snippet[]>(4);

/** Of those that share a name, the first that the model takes. */
function snippetsOn(model: Model): readonly Snippet[] {
  return usable.obtain(model, () =>
    Object.entries(SNIPPETS)
      .map(([name, { description, body }]): Snippet => {
        const lines = body.map(piecesOf);
        const { commands } = parse(withDefaults(lines.flat()), model);
        return { name: name.replace(/ \(.*\)$/, ""), help: description, lines, commands };
      })
      .filter(({ commands }) => commands.every(({ reading }) => reading.support === "yes" && !reading.isDropped))
      .filter(({ name }, index, all) => all.findIndex((other) => other.name === name) === index),
  );
}

function piecesOf(line: string): Piece[] {
  let last = "";
  return [...line.matchAll(/\$\{(\d):([^}]*)\}|\$(0)|[^$]+/g)].map(([text, number, stop = "", final]) => {
    if (!number && !final) return text.replaceAll("<ESC>", ESC);
    const isTwin = number === last;
    last = number ?? "";
    return { stop, isTwin };
  });
}
