import { isDigitCode, type Bytes } from "../../base/bytes";
import { movedBy, type Span } from "../../base/span";
import type { CommandSpec, Form } from "../grammar/command-spec";
import { allows, limitsOf, outcomeOf, spellingsOf, type Limits } from "../grammar/limits";
import type {
  ChoiceParameter,
  CountedParameter,
  NumberParameter,
  Parameter,
  Part,
  PatternParameter,
  TextParameter,
} from "../grammar/parameters";
import { forModel, type Model } from "../models/model";
import { GENERIC } from "../models/models";
import { type Argument, type Consequence, type Fault, type Placeholder } from "./command";

/** A command's bytes, read as one form. Offsets count from the ESC. */
export interface FormReading {
  readonly args: readonly Argument[];
  readonly faults: readonly Fault[];
  /** The bytes have the form's shape, whether or not this model allows their values. */
  readonly fits: boolean;
  /** How far the bytes followed the form. */
  readonly progress: number;
}

export function readForm(
  body: Bytes,
  spec: CommandSpec,
  form: Form,
  model: Model,
  placeholders: readonly Placeholder[],
): FormReading {
  return new FormReader(body, spec, model, placeholders, false).read(form);
}

/** The same, but a placeholder may also stand for the parts after it that are not there: `DN{block}`, `XB{name}`. */
export const readFormLoosely: typeof readForm = (body, spec, form, model, placeholders) =>
  new FormReader(body, spec, model, placeholders, true).read(form);

const MAX_REPEATS = 1000;
const BLANKS = /[ \t][ \t\r\n]*/y;
/** Programs in C end their strings in NUL, and fixed-length records are filled up with it. */
const TRAILING_BLANKS = /[ \t\0][ \t\0\r\n]*/y;
/** BASIC writes a blank before each positive number. */
const BLANKS_BEFORE_DIGITS = / +(?=\d)/y;

class FormReader {
  private readonly args: Argument[] = [];
  private readonly faults: Fault[] = [];
  private readonly placeholders: ReadonlyMap<number, Placeholder> | undefined;
  private at: number;
  private readonly end: number;
  private farthest: { at: number; wanted: Parameter | string | undefined } = { at: -1, wanted: undefined };

  constructor(
    private readonly body: Bytes,
    private readonly spec: CommandSpec,
    private readonly model: Model,
    placeholders: readonly Placeholder[],
    private isLoose: boolean,
  ) {
    this.at = 1 + spec.code.length;
    this.end = 1 + body.length;
    if (placeholders.length > 0) this.placeholders = new Map(placeholders.map((each) => [each.start, each]));
  }

  read(form: Form): FormReading {
    const { args, end } = this;
    if (!this.readParts(form.parts) || !this.readEnd()) {
      const { at, wanted } = this.farthest;
      const fault: Fault = { kind: "malformed", start: at < end ? at : 0, end, wanted, drops: true };
      return { args, faults: [fault], fits: false, progress: at };
    }
    // A wrong digit count shifts every later value, so those are not worth judging.
    const miscounted = this.faults.find((fault) => fault.kind === "digit-count");
    const faults = miscounted ? [miscounted] : this.faults;
    const isForeign = (fault: Fault): boolean =>
      fault.kind === "bad-choice" && !(fault.argument.text in this.limits(fault.argument.parameter, GENERIC).meanings);
    return { args, faults, fits: !miscounted && !faults.some(isForeign), progress: end };
  }

  private readParts(parts: readonly Part[]): boolean {
    for (const part of parts) if (!this.readPart(part) && !this.standIn(part)) return false;
    return true;
  }

  private readPart(part: Part): boolean {
    if (typeof part === "string") return this.readLiteral(part);
    switch (part.kind) {
      case "optional":
        this.tryParts(part.parts);
        return true;
      case "repeated":
        for (let count = 0; count < MAX_REPEATS && this.tryParts(part.parts);) count++;
        return true;
      case "number":
        return this.readNumber(part);
      case "choice":
        return this.readChoice(part);
      case "pattern":
        return this.readPattern(part);
      case "text":
        return this.readText(part);
      case "counted":
        return this.readCounted(part);
    }
  }

  /** Reads the parts if they are there. Says whether that took any bytes. */
  private tryParts(parts: readonly Part[]): boolean {
    const [at, argCount, faultCount] = [this.at, this.args.length, this.faults.length];
    if (at === this.end) return false;
    // Surplus digits are taken into the last argument, so that too must be put back.
    const [last, isLoose] = [this.args.at(-1), this.isLoose];
    this.isLoose = false;
    const isThere = this.readParts(parts) && this.at > at;
    this.isLoose = isLoose;
    if (isThere) return true;
    [this.at, this.args.length, this.faults.length] = [at, argCount, faultCount];
    if (last) this.args[argCount - 1] = last;
    return false;
  }

  /** Lets the placeholder that lies here, or that was just read, stand for a part that is missing. */
  private standIn(part: Part): boolean {
    // In `RDB00,{size},Text`, the comma that was just read comes after this part.
    const before = this.body[this.at - 2] === "," ? this.at - 1 : this.at;
    const placeholder = this.isLoose && (this.placeholders?.get(this.at) ?? this.lastPlaceholder(before));
    if (!placeholder) return false;
    this.at = placeholder.end;
    if (typeof part === "string" || "parts" in part) return true;
    const { value, text = this.body.slice(placeholder.start - 1, placeholder.end - 1) } = this.sampleOf(part);
    this.args.push({ parameter: part, ...spanOf(placeholder), text, value, hasPlaceholder: true });
    return true;
  }

  private lastPlaceholder(before = this.at): Placeholder | undefined {
    return [...(this.placeholders?.values() ?? [])].find(({ end }) => end === before);
  }

  /** Data that would be empty lies in the placeholder that ends the command. */
  private backUpForData(): void {
    if (this.isLoose && this.at === this.end) this.at = this.lastPlaceholder()?.start ?? this.at;
  }

  private sampleOf(parameter: Parameter): { value: number; text?: string } {
    const limits = this.limits(parameter);
    if (parameter.kind === "number") return { value: sampleNumber(parameter, limits) };
    if (parameter.kind !== "choice") return { value: NaN };
    const text = Object.keys(limits.meanings)[0] ?? "";
    return { value: Number(text), text };
  }

  private readLiteral(literal: string): boolean {
    if (!this.sees(literal)) this.skipBlanksAfterComma();
    if (!this.sees(literal) && !(this.takeSurplusDigits() && this.sees(literal))) return this.miss(literal);
    this.at += literal.length;
    return true;
  }

  private readEnd(): boolean {
    if (this.at === this.end) return true;
    if (this.takeSurplusData()) return true;
    this.takeSurplusDigits();
    this.skipBlanks(TRAILING_BLANKS);
    return this.at === this.end || this.miss(undefined);
  }

  private readNumber(parameter: NumberParameter): boolean {
    const limits = this.limits(parameter);
    const [fewest, most] = limits.digits;
    this.skipBlanksAfterComma();
    if (this.sees(" ")) this.skipBlanks(BLANKS_BEFORE_DIGITS);
    const start = this.at;
    const isSigned = parameter.sign !== undefined && (this.sees("+") || this.sees("-"));
    const first = start + Number(isSigned);
    const end = this.endOfDigits(first, most);
    const placeholder = end - first < most && this.placeholders?.get(end);
    if (placeholder) return this.takePlaceholder(parameter, placeholder);
    if (end - first < Math.min(fewest, 1) || (parameter.sign === "required" && !isSigned)) return this.miss(parameter);

    const argument = this.take(parameter, end);
    if (end - first < fewest) this.faults.push({ kind: "digit-count", start, end, argument, drops: true });
    else if (end > first && (limits.range || parameter.meanings) && !allows(limits, argument.value)) {
      this.faults.push({ kind: "out-of-range", ...this.pastLimit(argument) });
    }
    return true;
  }

  private readChoice(parameter: ChoiceParameter): boolean {
    const limits = this.limits(parameter);
    const placeholder = this.placeholders?.get(this.at);
    if (placeholder) return this.takePlaceholder(parameter, placeholder);
    this.skipBlanksAfterComma();
    const spellings = spellingsOf(this.spec, parameter, this.model);
    // SATO's own guide prints `XB 1`.
    if (this.sees(" ") && spellings.some((each) => this.body.slice(this.at).trimStart().startsWith(each)))
      this.skipBlanks();
    let seen = -1;
    for (const each of spellings) if (each.length > seen && this.sees(each)) seen = each.length;
    const end = seen < 0 ? this.endOfUnknownChoice(spellings) : this.at + seen;
    if (seen < 0 && (end === this.at || this.sees(",") || this.isLoose)) return this.miss(parameter);

    const argument = this.take(parameter, end);
    if (!Object.hasOwn(limits.meanings, argument.text)) {
      this.faults.push({ kind: "bad-choice", ...this.pastLimit(argument) });
    }
    return true;
  }

  private endOfUnknownChoice(spellings: readonly string[]): number {
    const length = spellings[0]?.length ?? 1;
    const hasOneLength = spellings.every((each) => each.length === length);
    return hasOneLength ? Math.min(this.at + length, this.end) : this.endOfText(",");
  }

  private readPattern(parameter: PatternParameter): boolean {
    const placeholder = this.placeholders?.get(this.at);
    if (placeholder) return this.takePlaceholder(parameter, placeholder);
    const startsWith = new RegExp(`^(?:${parameter.pattern.source})`, parameter.pattern.flags.replace(/[gy]/g, ""));
    const matchHere = (): RegExpExecArray | null => startsWith.exec(this.body.slice(this.at - 1));
    if (!matchHere()) this.skipBlanksAfterComma();
    const match = matchHere();
    if (!match) return this.miss(parameter);
    const argument = this.take(parameter, this.at + match[0].length);
    const objection = parameter.objection?.(argument.text);
    if (objection) this.faults.push({ kind: "bad-value", ...this.pastLimit(argument), objection });
    return true;
  }

  private readText(parameter: TextParameter): boolean {
    const limits = this.limits(parameter);
    this.backUpForData();
    const argument = this.take(parameter, this.endOfText(parameter.until));
    if (limits.range && !argument.hasPlaceholder && !allows(limits, argument.text.length)) {
      this.faults.push({ kind: "bad-length", ...this.pastLimit(argument) });
    }
    return true;
  }

  private readCounted(parameter: CountedParameter): boolean {
    const declared = this.declaredBytes(parameter);
    this.backUpForData();
    const isOpenEnded = parameter.content === "hex" || this.placeholders !== undefined;
    const argument = this.take(parameter, isOpenEnded ? this.end : Math.min(this.at + declared, this.end));
    if (this.placeholders) return true;
    if (parameter.content !== "hex") return this.judgeCount(argument, declared, argument.text.length);

    if (!/[^0-9A-Fa-f]/.test(argument.text)) return this.judgeCount(argument, declared, argument.text.length / 2);

    // A line break, with any indentation after it, is a fault of its own.
    const digits = argument.text.replace(/[\r\n]\s*/g, (layout) => "\n".repeat(layout.length));
    const spanOfMatch = ({ index, 0: { length } }: RegExpExecArray): Span =>
      movedBy({ start: index, end: index + length }, argument.start);
    const [bad, lineBreak] = [/[^0-9A-Fa-f\n]+/.exec(digits), /\n+/.exec(digits)];
    if (lineBreak) this.faults.push({ kind: "line-break", ...spanOfMatch(lineBreak), drops: false });
    if (!bad) return this.judgeCount(argument, declared, digits.replaceAll("\n", "").length / 2);
    this.faults.push({ kind: "bad-hex", ...spanOfMatch(bad), argument, drops: true });
    return true;
  }

  /** A value that the model does not allow. Only a limit with a source drops the command. */
  private pastLimit(argument: Argument): Span & Consequence & { argument: Argument } {
    const { parameter, text, start, end } = argument;
    const outcome = outcomeOf(parameter, text, this.model);
    const isSourced = outcome === undefined && !this.limits(parameter).isUnconfirmed;
    const isUndrawable = outcome === undefined && !isSourced && this.meansNothing(argument);
    return { start, end, argument, drops: isSourced || isUndrawable, outcome, isUndrawable };
  }

  /** A larger number has a plain meaning, but an unknown choice or a count of none has none to draw. */
  private meansNothing({ parameter, text, value }: Argument): boolean {
    const { meanings, range, isUnconfirmed } = this.limits(parameter, GENERIC);
    if (isUnconfirmed) return false;
    if (parameter.kind === "choice") return !Object.hasOwn(meanings, text);
    return parameter.kind === "number" && range !== undefined && value < range[0] && !(value in meanings);
  }

  private judgeCount(argument: Argument, declared: number, actual: number): true {
    if (actual !== declared) {
      this.faults.push({ kind: "wrong-count", start: 0, end: argument.end, argument, declared, actual, drops: true });
    }
    return true;
  }

  private declaredBytes({ countedBy, times = 1 }: CountedParameter): number {
    const factors = this.args.filter(({ parameter }) => countedBy.includes(parameter.name));
    return factors.reduce((product, { value }) => product * value, forModel(times, this.model));
  }

  /** Bytes that are left over after counted data belong to it: the count is wrong. */
  private takeSurplusData(): boolean {
    const last = this.args.at(-1);
    if (last?.parameter.kind !== "counted") return false;
    const argument = this.retake(last, this.end);
    return this.judgeCount(argument, last.text.length, argument.text.length);
  }

  /** Digits that are left over after a number belong to it: it has too many. */
  private takeSurplusDigits(): boolean {
    const last = this.args.at(-1);
    const end = this.endOfDigits(this.at, Infinity);
    if (last?.parameter.kind !== "number" || last.end !== this.at || last.hasPlaceholder || end === this.at) {
      return false;
    }
    const argument = this.retake(last, end);
    this.faults.push({ kind: "digit-count", start: argument.start, end, argument, drops: true });
    return true;
  }

  /** No manual says what a printer makes of stray blanks, so they are a fault that does not drop the command. */
  private skipBlanks(blanks = BLANKS): void {
    const start = this.at;
    blanks.lastIndex = start - 1;
    if (!blanks.test(this.body)) return;
    this.at = blanks.lastIndex + 1;
    this.faults.push({ kind: "blank", start, end: this.at, drops: false });
  }

  private skipBlanksAfterComma(): void {
    if (this.body[this.at - 2] === ",") this.skipBlanks();
  }

  private take(parameter: Parameter, end: number): Argument {
    const start = this.at;
    const text = this.body.slice(start - 1, end - 1);
    const hasPlaceholder = this.hasPlaceholderIn(start, end);
    const value = text.length < 16 && /^[+-]?\d+$/.test(text) ? Number(text) : NaN;
    const argument = { parameter, start, end, text, value, hasPlaceholder };
    this.args.push(argument);
    this.at = end;
    return argument;
  }

  private hasPlaceholderIn(start: number, end: number): boolean {
    if (this.placeholders) for (let at = start; at < end; at++) if (this.placeholders.has(at)) return true;
    return false;
  }

  private retake(last: Argument, end: number): Argument {
    this.args.pop();
    this.at = last.start;
    return this.take(last.parameter, end);
  }

  private takePlaceholder(parameter: Parameter, { end }: Placeholder): true {
    const { value, text = this.body.slice(this.at - 1, end - 1) } = this.sampleOf(parameter);
    this.args.push({ parameter, start: this.at, end, text, value, hasPlaceholder: true });
    this.at = end;
    return true;
  }

  private miss(wanted: Parameter | string | undefined): false {
    if (this.at >= this.farthest.at) this.farthest = { at: this.at, wanted };
    return false;
  }

  private sees(bytes: Bytes): boolean {
    return this.body.startsWith(bytes, this.at - 1);
  }

  private endOfDigits(start: number, most: number): number {
    let end = start;
    while (end - start < most && isDigitCode(this.body.charCodeAt(end - 1))) end++;
    return end;
  }

  private endOfText(until: string | undefined): number {
    const found = until === undefined ? -1 : this.body.indexOf(until, this.at - 1);
    return found < 0 ? this.end : found + 1;
  }

  private limits(parameter: Parameter, model = this.model): Limits {
    return limitsOf(this.spec, parameter, model);
  }
}

function spanOf({ start, end }: Span): Span {
  return { start, end };
}

/** A value that shows something on the preview: 100 dots for a length, 3 for a bar or a line, else the least. */
function sampleNumber({ unit }: NumberParameter, { range, meanings }: Limits): number {
  if (!range) return Number(Object.keys(meanings)[0] ?? 1);
  const [min, max] = range;
  const wanted = unit !== "dots" ? 1 : min < 0 ? 0 : max >= 200 ? 100 : 3;
  return Math.min(Math.max(wanted, min), max);
}
