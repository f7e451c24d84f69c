import { isDigitCode, type Bytes } from "../../../language/bytes";
import type { Span } from "../../../language/span";
import type { Repair } from "../../printer/field";
import { SEPARATOR, type Decoded } from "../gs1/element-strings";
import { ASCII, isWrittenIn, NOT_PRINTED, quoted, replacement, spanFrom } from "../problems";
import type { Report } from "../symbology";

/** The symbol characters that a job's data asks for, and what a scanner reads from them. */
export interface Code128Data extends Decoded {
  readonly values: readonly number[];
  readonly subsets: readonly Subset[];
  /** FNC1 comes first. */
  readonly isGs1: boolean;
}

type Subset = "A" | "B" | "C";

export const FNC1 = 102;
export const START_C = 105;
const [SHIFT, START_A] = [98, 103];
const SUBSETS = ["A", "B", "C"] as const;
const CHANGE_TO: Readonly<Record<Subset, Bytes>> = { A: ">E", B: ">D", C: ">C" };
const CHANGES: Readonly<Record<number, Subset>> = { 99: "C", 100: "B", 101: "A" };

/** `strictModel` names the model if it refuses an odd count of digits in subset C. */
export function readCode128(data: Bytes, strictModel: string | undefined, report: Report): Code128Data | undefined {
  if (!isWrittenIn(ASCII, "Code 128", data, report)) return undefined;
  const reader = new Code128Reader(data, strictModel, report);
  return reader.readAll() ? reader : undefined;
}

class Code128Reader implements Code128Data {
  readonly values: number[] = [];
  readonly subsets: Subset[] = [];
  readonly offsets: number[] = [];
  text = "";
  isGs1 = false;
  private subset: Subset = "B";
  private at = 0;
  private hasWarned = false;

  constructor(
    private readonly data: Bytes,
    private readonly strictModel: string | undefined,
    private readonly report: Report,
  ) {}

  readAll(): boolean {
    const { data } = this;
    const start = data[0] === ">" ? SUBSETS[data.charCodeAt(1) + 32 - START_A] : undefined;
    this.enter(start ?? "B");
    this.values.push(START_A + SUBSETS.indexOf(this.subset));
    if (start) this.at = 2;
    while (this.at < data.length) {
      const isRead =
        data[this.at] === ">" ? this.readCode() : this.subset === "C" ? this.readDigits() : this.readCharacter();
      if (!isRead) return false;
    }
    if (this.values.length > 1) return true;
    this.report({
      code: "barcode-without-data",
      message: "This Code 128 has a start code and no data.",
      severity: "warning",
    });
    return true;
  }

  /** After `>`, a character's code plus 32 is a symbol value. */
  private readCode(): boolean {
    const at = spanFrom(this.at, 2);
    const code = this.data.slice(at.start, at.end);
    const value = code === ">J" ? 30 : code.charCodeAt(1) + 32;
    if (code !== ">J" && !(value >= 64 && value <= START_C)) {
      this.report({
        code: "barcode-character",
        at: spanFrom(this.at, code.length),
        message: `${quoted(code)} is not a Code 128 code. A ">" in the data is written ">J". ${NOT_PRINTED}`,
        repair: replacement('Write ">" as ">J"', spanFrom(this.at, 1), ">J"),
      });
      return false;
    }
    if (value >= START_A) this.restart(SUBSETS[value - START_A]!, at);
    else if (value === FNC1 && this.values.length === 1) this.isGs1 = true;
    else if (value === FNC1) this.add(SEPARATOR);
    else if (this.subset === "C" && value < 100) {
      const repair = code === CHANGE_TO.C ? replacement(`Remove "${code}"`, at, "") : this.leaveSubsetC();
      this.warn(at, `${quoted(code)} is in subset C, where it scans as the digits ${value}.`, repair);
      this.add(String(value));
    } else if (value < 96) this.add(this.characterOf(value));
    // A change to the subset in force is FNC4.
    else if (CHANGES[value] && CHANGES[value] !== this.subset) this.enter(CHANGES[value]);
    this.values.push(value);
    this.at += 2;
    return true;
  }

  private restart(subset: Subset, at: Span): void {
    const change = subset === this.subset ? "" : CHANGE_TO[subset];
    const repair = replacement(change ? `Change subset with "${change}"` : "Remove the start code", at, change, true);
    this.warn(at, "A start code belongs only at the start of Code 128 data. The bars will not scan.", repair);
    this.enter(subset);
  }

  private readCharacter(): boolean {
    const code = this.data.charCodeAt(this.at);
    const value = code < 32 ? code + 64 : code - 32;
    const [given, scanned] = [this.data[this.at]!, this.characterOf(value)];
    if (scanned !== given) {
      const other = code < 32 ? "A" : "B";
      this.warn(
        spanFrom(this.at, 1),
        `${quoted(given)} is only in subset ${other} of Code 128. Here its bars scan as ${quoted(scanned)}.`,
        replacement(`Change to subset ${other} before it`, spanFrom(this.at, 0), CHANGE_TO[other]),
      );
    }
    this.add(scanned);
    this.values.push(value);
    this.at++;
    return true;
  }

  private readDigits(): boolean {
    const { data } = this;
    const start = this.at;
    for (; isDigitCode(data.charCodeAt(this.at)) && isDigitCode(data.charCodeAt(this.at + 1)); this.at += 2) {
      this.add(data.slice(this.at, this.at + 2));
      this.values.push(Number(data.slice(this.at, this.at + 2)));
    }
    const end = this.at + Number(isDigitCode(data.charCodeAt(this.at)));
    if (end < data.length && data[end] !== ">") {
      const others = /^[^\d>]+/.exec(data.slice(end))![0];
      this.report({
        code: "code128-subset",
        severity: "error",
        at: spanFrom(end, others.length),
        message: `Subset C of Code 128 takes only pairs of digits, not ${quoted(others)}. ${NOT_PRINTED}`,
        repair: this.leaveSubsetC(),
      });
      return false;
    }
    return end === this.at || this.readOddDigit({ start, end });
  }

  private readOddDigit(digits: Span): boolean {
    const { strictModel } = this;
    const outcome = strictModel ? `The ${strictModel} will not print the barcode.` : "The printer adds a 0 after them.";
    this.report({
      code: "code128-subset",
      severity: strictModel ? "error" : "warning",
      at: digits,
      message: `Subset C of Code 128 takes pairs of digits, and here are ${digits.end - digits.start}. ${outcome}`,
      repair: this.lastDigitInSubsetB(),
    });
    const digit = this.data[this.at]!;
    this.text += `${digit}0`;
    this.offsets.push(this.at, this.at);
    this.values.push(Number(digit) * 10);
    this.at++;
    return !strictModel;
  }

  /** What follows the digit must go on in the subset that it was written for. */
  private lastDigitInSubsetB(): Repair {
    const next = this.data.slice(this.at + 1, this.at + 3);
    const isLeaving = next === "" || next === CHANGE_TO.A || next === CHANGE_TO.B;
    const at = spanFrom(this.at, next === CHANGE_TO.B ? 3 : 1);
    return replacement(
      "Put the last digit in subset B",
      at,
      CHANGE_TO.B + this.data[this.at] + (isLeaving ? "" : CHANGE_TO.C),
    );
  }

  private leaveSubsetC(): Repair {
    return replacement("Change to subset B before it", spanFrom(this.at, 0), CHANGE_TO.B);
  }

  private characterOf(value: number): Bytes {
    const isInA = (this.subset === "A") !== (this.values.at(-1) === SHIFT);
    return String.fromCharCode(isInA && value >= 64 ? value - 64 : value + 32);
  }

  private enter(subset: Subset): void {
    this.subset = subset;
    this.subsets.push(subset);
  }

  private add(characters: Bytes): void {
    this.text += characters;
    for (let index = 0; index < characters.length; index++) this.offsets.push(this.at + index);
  }

  /** One slip of subset puts every later character wrong, so only the first is told. */
  private warn(at: Span, message: string, repair: Repair): void {
    if (!this.hasWarned) this.report({ code: "code128-subset", at, message, repair });
    this.hasWarned = true;
  }
}
