import { ESC } from "../../base/bytes";
import { countedContentOf } from "../../language/parser/command";
import { readCommand } from "../../language/parser/read-command";
import { NAMED_BYTES } from "../../language/source/names";
import { bracketsOf, isCompiled } from "../../language/source/notation";
import { quoted, spell } from "../../language/source/spell";
import type { PlacedPassage } from "../../language/templates/placed-passage";
import { commandBefore, jobBefore } from "../cursor";
import { describeLack } from "../describe";
import { insertionOf } from "./defaults";
import { ranked } from "./ranking";
import { snippetSuggestions } from "./snippets";
import type { Suggestion } from "./suggestion";

/** The start of a command, as far as it is typed: `<ESC>qr`, `<qr`, or a bare `qr`. */
interface Typed {
  readonly opener: string;
  readonly word: string;
  /** It is a bare word with nothing before it on its line. */
  readonly startsLine?: boolean;
}

export function commandSuggestions(passage: PlacedPassage, offset: number): Suggestion[] {
  const typed = typedAt(passage, offset);
  if (!typed) return [];
  const { model, wire, source } = passage;
  const { opener, word } = typed;
  const isHalfOpen = opener === "<" || opener === "[";
  // Some editors close a bracket as soon as it is opened.
  const isClosed = isHalfOpen && source.text[offset] === (opener === "<" ? ">" : "]");
  const span = { start: offset - opener.length - word.length, end: offset + Number(isClosed) };
  const earlier = [...new Set(jobBefore(passage, span.start).flatMap(({ spec }) => spec ?? []))];
  const commands = ranked(isHalfOpen && /^esc?$/i.test(word) ? "" : word, model).map((spec): Suggestion => ({
    ...span,
    label: quoted(spec.code),
    kind: "command",
    detail: spec.title,
    insertion: insertionOf(spec, passage, earlier),
    spec,
    lack: describeLack(spec, model),
  }));
  if (typed.startsLine) {
    const snippets = snippetSuggestions(passage, span);
    const isCode = commands[0]?.label === word.toUpperCase();
    return isCode ? [commands[0]!, ...snippets, ...commands.slice(1)] : [...snippets, ...commands];
  }
  if (!isHalfOpen || word === "" || !isCompiled(wire.notation)) return commands;

  const [open, close] = bracketsOf(wire.notation);
  const bytes = [...NAMED_BYTES]
    .filter(([name]) => name.startsWith(word.toUpperCase()))
    .map(([name, byte]): Suggestion => {
      const label = `${open}${name}${close}`;
      return { ...span, label, kind: "value", detail: `byte ${byte.charCodeAt(0)}`, insertion: [label] };
    });
  return [...commands, ...bytes];
}

const LONGEST_TYPED = 40;
const OPENED = /(<(?:esc|0x1b)>|\[(?:esc|0x1b)\]|[<[^\x1b])([^\s<>[\]^\x1b]*)$/i;

function typedAt(passage: PlacedPassage, offset: number): Typed | undefined {
  const { source, wire } = passage;
  const from = Math.max(0, offset - LONGEST_TYPED);
  const before = (from === 0 ? "\n" : "") + source.text.slice(from, offset);
  // Inside a command that is already written, a new one would only break it.
  const isAtEnd = /^(?:$|[\s<>[\]^}\x03\x1b])/.test(source.text.charAt(offset));

  const [, opener, word = ""] = OPENED.exec(before) ?? [];
  const bare = /[\r\n][ \t]*([^\s<>]*)$/.exec(before)?.[1];
  if (bare !== undefined && !opener) {
    return isAtEnd && !continuesHex(passage, offset, bare) ? { opener: "", word: bare, startsLine: true } : undefined;
  }
  const surplus = isAtEnd ? surplusWord(passage, offset) : undefined;
  if (surplus) return { opener: "", word: surplus };
  const isForeign = (opener === "[" || opener === "^") && !spell(ESC, wire.notation).startsWith(opener);
  return opener && !isForeign && (isAtEnd || (opener === "<" && word === "")) ? { opener, word } : undefined;
}

/** A graphic's rows are often written a line each, and `FC` is then no command. */
function continuesHex(passage: PlacedPassage, offset: number, word: string): boolean {
  const command = commandBefore(passage, offset)?.command;
  if (!command || countedContentOf(command.reading) !== "hex") return false;
  const isOverfull = command.reading.faults.some(
    (fault) => fault.kind === "wrong-count" && fault.actual > fault.declared,
  );
  return /^[\dA-F]+$/i.test(word) && !isOverfull;
}

/** A word typed straight after a command that was whole without it: the `qr` of `<ESC>V0100qr`. */
function surplusWord(passage: PlacedPassage, offset: number): string | undefined {
  const cursor = commandBefore(passage, offset);
  const { body = "", faults = [], args = [] } = cursor?.command.reading ?? {};
  const last = args.at(-1);
  if (!cursor || !last || faults[0]?.kind !== "malformed" || cursor.at - last.end > LONGEST_TYPED) return undefined;
  const word = body.slice(last.end - 1, cursor.at - 1);
  if (!/^(?:[a-z#%&(]|2d)\w*$/i.test(word) || !passage.source.text.startsWith(word, offset - word.length)) {
    return undefined;
  }
  // In `FW04H0200P`, the letter is the start of an optional part.
  const isContinued = typeof faults[0].wanted === "object" && word.length === 1;
  return !isContinued && readCommand(body.slice(0, last.end - 1), passage.model).faults.length === 0 ? word : undefined;
}
