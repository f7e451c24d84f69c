import { ESC, isAscii, type Bytes } from "../../base/bytes";
import { Cache } from "../../base/cache";
import { openToEdit } from "../../core/open";
import { supportOf, type CommandSpec } from "../../language/grammar/command-spec";
import { modelsWith } from "../../language/grammar/limits";
import type { Part } from "../../language/grammar/parameters";
import { forModel, type Model } from "../../language/models/model";
import type { Reading } from "../../language/parser/command";
import type { SbplDocument } from "../../language/source/document";
import { isCompiled } from "../../language/source/notation";
import { spell } from "../../language/source/spell";
import { everydayCommands } from "./snippets";
import type { Piece } from "./suggestion";

/** A command in the file's notation, with the values of its example as tab stops. `earlier` are those in its job. */
export function insertionOf(
  spec: CommandSpec,
  { model, wire, encoding }: SbplDocument,
  earlier: readonly CommandSpec[],
): Piece[] {
  // An editor cannot put bytes past ASCII into a raw file.
  const spelt = (bytes: Bytes): string =>
    isCompiled(wire.notation) || isAscii(bytes) ? spell(bytes, wire.notation, encoding) : "";
  const { leadIn, own } = exampleReadings(spec, model);
  const needed = leadIn?.spec;
  const isPrepared = earlier.some((each) => each === needed || (each.role === "set-up" && needed?.role === "set-up"));
  const readings = leadIn && !isPrepared ? [leadIn, ...own] : own;
  if (readings.length === 0) return [spelt(ESC + spec.code)];
  return readings.flatMap(({ body, args, form }) => {
    const bytes = ESC + body;
    const pieces: Piece[] = [];
    let at = 0;
    for (const { parameter, start, end } of args) {
      // A count is not chosen, but follows from the data.
      const isCount = form?.parts.some((part) => isTextCountedBy(part, parameter.name));
      if (isCount) continue;
      pieces.push(spelt(bytes.slice(at, start)), { stop: spelt(bytes.slice(start, end)) });
      at = end;
    }
    return [...pieces, spelt(bytes.slice(at))];
  });
}

function isTextCountedBy(part: Part, name: string): boolean {
  return (
    typeof part === "object" && part.kind === "counted" && part.content === "text" && part.countedBy.includes(name)
  );
}

/** The example that suits a model, or that of a model which has the command. */
export function exampleFor(spec: CommandSpec, model: Model): { text: string; model: Model } {
  const owner = supportOf(spec, model) === "yes" ? model : (modelsWith(spec)[0] ?? model);
  return { text: forModel(spec.example, owner), model: owner };
}

interface ExampleReadings {
  /** What a field depends on, such as the `2D30` before a `DN`, or the `BT` before a `BW`. */
  readonly leadIn?: Reading;
  /** The command. One that sets a field up comes with the commands that complete the field. */
  readonly own: readonly Reading[];
}

const examples = new Cache<Model, Map<CommandSpec, ExampleReadings>>(4);

function exampleReadings(spec: CommandSpec, model: Model): ExampleReadings {
  const known = examples.obtain(model, () => new Map());
  if (!known.has(spec)) known.set(spec, readExample(spec, model));
  return known.get(spec)!;
}

function readExample(spec: CommandSpec, model: Model): ExampleReadings {
  const example = exampleFor(spec, model);
  const { all } = openToEdit({ text: example.text }, { overrides: { model: example.model.id } });
  const commands = all.flatMap((passage) => passage.commands);
  // On `generic`, another command with the same code may be the one that takes the example.
  const first = commands.findIndex((command) => command.spec?.code === spec.code);
  if (first < 0) return { own: [] };
  const field = commands.findIndex((command, index) => index > first && command.spec?.role === "field");
  const last = spec.role === "set-up" ? Math.max(first, field) : first;
  const own = commands.slice(first, last + 1).map(({ reading }) => reading);

  const before = commands[first - 1]?.spec;
  const prepares =
    before?.role === "set-up" || (before?.role === "modifier" && !everydayCommands(model).includes(before));
  return { own, leadIn: spec.role === "field" && prepares ? commands[first - 1]!.reading : undefined };
}
