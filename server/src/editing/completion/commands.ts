import { ESC } from "../../language/bytes";
import type { SbplDocument } from "../../language/document";
import { countedContentOf } from "../../language/parser/command";
import { readCommand } from "../../language/parser/read-command";
import { NAMED_BYTES } from "../../language/source/names";
import { bracketsOf, isCompiled } from "../../language/source/notation";
import { quoted, spell } from "../../language/source/spell";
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

export function commandSuggestions(document: SbplDocument, offset: number): Suggestion[] {
  const typed = typedAt(document, offset);
  if (!typed) return [];
  const { model, wire, source } = document;
  const { opener, word } = typed;
  const isHalfOpen = opener === "<" || opener === "[";
  // Some editors close a bracket as soon as it is opened.
  const isClosed = isHalfOpen && source.text[offset] === (opener === "<" ? ">" : "]");
  const span = { start: offset - opener.length - word.length, end: offset + Number(isClosed) };
  const earlier = [...new Set(jobBefore(document, span.start).flatMap(({ spec }) => spec ?? []))];
  const commands = ranked(isHalfOpen && /^esc?$/i.test(word) ? "" : word, model).map((spec): Suggestion => ({
    ...span,
    label: quoted(spec.code),
    kind: "command",
    detail: spec.title,
    insertion: insertionOf(spec, document, earlier),
    spec,
    lack: describeLack(spec, model),
  }));
  if (typed.startsLine) {
    const snippets = snippetSuggestions(document, span);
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

function typedAt(document: SbplDocument, offset: number): Typed | undefined {
  const { source, wire } = document;
  const from = Math.max(0, offset - LONGEST_TYPED);
  const before = (from === 0 ? "\n" : "") + source.text.slice(from, offset);
  // Inside a command that is already written, a new one would only break it.
  const isAtEnd = /^(?:$|[\s<>[\]^}\x03\x1b])/.test(source.text.charAt(offset));

  const [, opener, word = ""] = OPENED.exec(before) ?? [];
  const bare = /[\r\n][ \t]*([^\s<>]*)$/.exec(before)?.[1];
  if (bare !== undefined && !opener) {
    return isAtEnd && !continuesHex(document, offset, bare) ? { opener: "", word: bare, startsLine: true } : undefined;
  }
  const surplus = isAtEnd ? surplusWord(document, offset) : undefined;
  if (surplus) return { opener: "", word: surplus };
  const isForeign = (opener === "[" || opener === "^") && !spell(ESC, wire.notation).startsWith(opener);
  return opener && !isForeign && (isAtEnd || (opener === "<" && word === "")) ? { opener, word } : undefined;
}

/** A graphic's rows are often written a line each, and `FC` is then no command. */
function continuesHex(document: SbplDocument, offset: number, word: string): boolean {
  const command = commandBefore(document, offset)?.command;
  if (!command || countedContentOf(command.reading) !== "hex") return false;
  const isOverfull = command.reading.faults.some(
    (fault) => fault.kind === "wrong-count" && fault.actual > fault.declared,
  );
  return /^[\dA-F]+$/i.test(word) && !isOverfull;
}

/** A word typed straight after a command that was whole without it: the `qr` of `<ESC>V0100qr`. */
function surplusWord(document: SbplDocument, offset: number): string | undefined {
  const cursor = commandBefore(document, offset);
  const { body = "", faults = [], args = [] } = cursor?.command.reading ?? {};
  const last = args.at(-1);
  if (!cursor || !last || faults[0]?.kind !== "malformed" || cursor.at - last.end > LONGEST_TYPED) return undefined;
  const word = body.slice(last.end - 1, cursor.at - 1);
  if (!/^(?:[a-z#%&(]|2d)\w*$/i.test(word) || !document.source.text.startsWith(word, offset - word.length)) {
    return undefined;
  }
  // In `FW04H0200P`, the letter is the start of an optional part.
  const isContinued = typeof faults[0].wanted === "object" && word.length === 1;
  return !isContinued && readCommand(body.slice(0, last.end - 1), document.model).faults.length === 0
    ? word
    : undefined;
}
