import { isDigitCode, withoutLineBreaks, type Bytes } from "../bytes";
import type { CommandSpec, Form } from "../grammar/command-spec";
import { allows, limitsOf, type Limits } from "../grammar/limits";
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
import type { Argument, Fault, Placeholder } from "./command";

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
  return new FormReader(body, spec, model, placeholders).read(form);
}

const MAX_REPEATS = 1000;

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
    return parts.every((part) => this.readPart(part));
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
    if (this.readParts(parts) && this.at > at) return true;
    [this.at, this.args.length, this.faults.length] = [at, argCount, faultCount];
    return false;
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
    this.skipBlanks();
    return this.at === this.end || this.miss(undefined);
  }

  private readNumber(parameter: NumberParameter): boolean {
    const limits = this.limits(parameter);
    const [fewest, most] = limits.digits;
    this.skipBlanksAfterComma();
    const start = this.at;
    const isSigned = parameter.sign !== undefined && (this.sees("+") || this.sees("-"));
    const first = start + Number(isSigned);
    const end = this.endOfDigits(first, most);
    const placeholder = end - first < most && this.placeholders?.get(end);
    if (placeholder) return this.takePlaceholder(parameter, placeholder, sampleNumber(parameter, limits));
    if (end - first < Math.min(fewest, 1) || (parameter.sign === "required" && !isSigned)) return this.miss(parameter);

    const argument = this.take(parameter, end);
    if (end - first < fewest) this.faults.push({ kind: "digit-count", start, end, argument, drops: true });
    else if (end > first && (limits.range || parameter.meanings) && !allows(limits, argument.value)) {
      this.faults.push({ kind: "out-of-range", start, end, argument, drops: drops(parameter, limits) });
    }
    return true;
  }

  private readChoice(parameter: ChoiceParameter): boolean {
    const limits = this.limits(parameter);
    const placeholder = this.placeholders?.get(this.at);
    if (placeholder) {
      const sample = Object.keys(limits.meanings)[0] ?? "";
      return this.takePlaceholder(parameter, placeholder, Number(sample), sample);
    }
    this.skipBlanksAfterComma();
    const spellings = Object.keys({ ...this.limits(parameter, GENERIC).meanings, ...limits.meanings });
    const seen = Math.max(-1, ...spellings.filter((each) => this.sees(each)).map((each) => each.length));
    const hasOneLength = spellings.every((each) => each.length === spellings[0]!.length);
    const unknown = hasOneLength ? Math.min(this.at + (spellings[0]?.length ?? 1), this.end) : this.endOfText(",");
    if (seen < 0 && (unknown === this.at || this.sees(","))) return this.miss(parameter);

    const argument = this.take(parameter, seen < 0 ? unknown : this.at + seen);
    if (!Object.hasOwn(limits.meanings, argument.text)) {
      this.faults.push({ kind: "bad-choice", ...spanOf(argument), argument, drops: drops(parameter, limits) });
    }
    return true;
  }

  private readPattern(parameter: PatternParameter): boolean {
    const placeholder = this.placeholders?.get(this.at);
    if (placeholder) return this.takePlaceholder(parameter, placeholder, NaN);
    const startsWith = new RegExp(`^(?:${parameter.pattern.source})`, parameter.pattern.flags.replace(/[gy]/g, ""));
    const matchHere = (): RegExpExecArray | null => startsWith.exec(this.body.slice(this.at - 1));
    if (!matchHere()) this.skipBlanksAfterComma();
    const match = matchHere();
    if (!match) return this.miss(parameter);
    const argument = this.take(parameter, this.at + match[0].length);
    const objection = parameter.objection?.(argument.text);
    if (objection) {
      const { isUnconfirmed } = this.limits(parameter);
      this.faults.push({ kind: "bad-value", ...spanOf(argument), argument, objection, drops: !isUnconfirmed });
    }
    return true;
  }

  private readText(parameter: TextParameter): boolean {
    const limits = this.limits(parameter);
    const argument = this.take(parameter, this.endOfText(parameter.until));
    if (limits.range && !argument.hasPlaceholder && !allows(limits, argument.text.length)) {
      this.faults.push({ kind: "bad-length", ...spanOf(argument), argument, drops: drops(parameter, limits) });
    }
    return true;
  }

  private readCounted(parameter: CountedParameter): boolean {
    const declared = this.declaredBytes(parameter);
    const isOpenEnded = parameter.content === "hex" || this.placeholders !== undefined;
    const argument = this.take(parameter, isOpenEnded ? this.end : Math.min(this.at + declared, this.end));
    if (this.placeholders) return true;
    if (parameter.content !== "hex") return this.judgeCount(argument, declared, argument.text.length);

    const bad = /[^0-9A-Fa-f\r\n]+/.exec(argument.text);
    if (!bad) return this.judgeCount(argument, declared, withoutLineBreaks(argument.text).length / 2);
    const start = argument.start + bad.index;
    this.faults.push({ kind: "bad-hex", start, end: start + bad[0].length, argument, drops: true });
    return true;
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
    this.faults.push({ kind: "digit-count", ...spanOf(argument), argument, drops: true });
    return true;
  }

  /** No manual says what a printer makes of stray blanks, so they are a fault that does not drop the command. */
  private skipBlanks(): void {
    const start = this.at;
    while (this.sees(" ") || this.sees("\t") || (this.at > start && (this.sees("\r") || this.sees("\n")))) this.at++;
    if (this.at > start) this.faults.push({ kind: "blank", start, end: this.at, drops: false });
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

  private takePlaceholder(parameter: Parameter, { end }: Placeholder, value: number, sample?: string): true {
    const text = sample ?? this.body.slice(this.at - 1, end - 1);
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

function spanOf({ start, end }: Argument): { start: number; end: number } {
  return { start, end };
}

function drops(parameter: { otherwise?: string }, limits: Limits): boolean {
  return parameter.otherwise === undefined && !limits.isUnconfirmed;
}

/** A value that shows something on the preview: 100 dots for a length, 3 for a bar or a line, else the least. */
function sampleNumber({ unit }: NumberParameter, { range, meanings }: Limits): number {
  if (!range) return Number(Object.keys(meanings)[0] ?? 1);
  const [min, max] = range;
  const wanted = unit !== "dots" ? 1 : min < 0 ? 0 : max >= 200 ? 100 : 3;
  return Math.min(Math.max(wanted, min), max);
}
