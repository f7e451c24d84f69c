import type { Bytes } from "../../base/bytes";
import type { Span } from "../../base/span";
import type { CommandSpec } from "../grammar/command-spec";
import type { Model } from "../models/model";
import { readCommand } from "./read-command";

/** A command with no ESC. Its span takes in the blanks or the comma that stand in the ESC's place, and its code. */
export interface BareCommand extends Span {
  readonly spec: CommandSpec;
}

const LONGEST_READ = 20_000;
/** Text runs on until a line ends, or until what is plainly a position or the end of a job. */
const END_OF_TEXT = /(?<!^) *(?:H\d+ ?V\d|V\d+ ?H\d|Q\d+ ?(?:Z|$))|[\r\n]|$/m;
/** Any other command ends in a digit or is a bare code, and what follows starts as a code does. */
const END_OF_OTHER = /(?<=\d|^\S\S?)[ ,A-Z$%#(&/~]/g;
const LONGEST_OTHER = 32;

/** Bytes as faultless commands that have all lost their ESC, if they can be read so. */
export function readWithoutEscapes(bytes: Bytes, model: Model): BareCommand[] | undefined {
  if (bytes.length > LONGEST_READ) return undefined;
  const commands: BareCommand[] = [];
  for (let at = 0; ;) {
    const [, lines = "", separator = ""] = /^(\s*[\r\n])?([ \t,]*)/.exec(bytes.slice(at))!;
    const start = at + lines.length;
    at = start + separator.length;
    if (at === bytes.length) return commands;
    const first = firstCommandIn(bytes.slice(at), model);
    if (!first) return undefined;
    commands.push({ spec: first.spec, start, end: at + first.spec.code.length });
    at += first.length;
  }
}

function firstCommandIn(bytes: Bytes, model: Model): { spec: CommandSpec; length: number } | undefined {
  const shorter = [...bytes.slice(0, LONGEST_OTHER).matchAll(END_OF_OTHER)].map(({ index }) => index).reverse();
  for (const [index, length] of [bytes.search(END_OF_TEXT), ...shorter].entries()) {
    const { spec, support, faults, args } = readCommand(bytes.slice(0, length), model);
    const cutsText = index > 0 && args.at(-1)?.parameter.kind === "text";
    if (spec && support !== "no" && faults.length === 0 && !cutsText) return { spec, length };
  }
  return undefined;
}
