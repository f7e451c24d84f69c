import { isDigitCode, type Bytes } from "../../../base/bytes";
import type { Span } from "../../../base/span";
import type { Model } from "../../../language/models/model";
import type { DataProblem } from "../../printer/field";
import { SEPARATOR, type Decoded } from "../gs1/element-strings";
import { ASCII, isWrittenIn, unknownCode128Code } from "../rules/barcode-character";
import { startCodeAlone } from "../rules/barcode-without-data";
import {
  CHANGE_TO,
  codeInSubsetC,
  inOtherSubset,
  lateStartCode,
  letterInSubsetC,
  oddDigits,
  type Subset,
} from "../rules/code128-subset";
import { spanFrom, type Report } from "../rules/problem";

/** The symbol characters that a job's data asks for, and what a scanner reads from them. */
export interface Code128Data extends Decoded {
  readonly values: readonly number[];
  readonly subsets: readonly Subset[];
  /** FNC1 comes first. */
  readonly isGs1: boolean;
}

export const FNC1 = 102;
export const START_C = 105;
const [SHIFT, START_A] = [98, 103];
const SUBSETS = ["A", "B", "C"] as const;
const CHANGES: Readonly<Record<number, Subset>> = { 99: "C", 100: "B", 101: "A" };

/** `strictModel` is the model if it refuses an odd count of digits in subset C. */
export function readCode128(data: Bytes, strictModel: Model | undefined, report: Report): Code128Data | undefined {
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
    private readonly strictModel: Model | undefined,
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
    if (this.values.length === 1) this.report(startCodeAlone());
    return true;
  }

  /** After `>`, a character's code plus 32 is a symbol value. */
  private readCode(): boolean {
    const at = spanFrom(this.at, 2);
    const code = this.data.slice(at.start, at.end);
    const value = code === ">J" ? 30 : code.charCodeAt(1) + 32;
    if (code !== ">J" && !(value >= 64 && value <= START_C)) {
      this.report(unknownCode128Code(code, this.at, this.subset === "C"));
      if (this.subset === "C") this.changeTo("B");
      return this.readCharacter();
    }
    if (value >= START_A) this.restart(SUBSETS[value - START_A]!, at);
    else if (value === FNC1 && this.values.length === 1) this.isGs1 = true;
    else if (value === FNC1) this.add(SEPARATOR);
    else if (this.subset === "C" && value < 100) {
      this.warn(codeInSubsetC(this.data, at, value));
      this.add(String(value));
    } else if (value < 96) this.add(this.characterOf(value));
    // A change to the subset in force is FNC4.
    else if (CHANGES[value] && CHANGES[value] !== this.subset) this.enter(CHANGES[value]);
    this.values.push(value);
    this.at += 2;
    return true;
  }

  private restart(subset: Subset, at: Span): void {
    this.warn(lateStartCode(at, this.subset, subset));
    this.enter(subset);
  }

  private readCharacter(): boolean {
    const code = this.data.charCodeAt(this.at);
    const value = code < 32 ? code + 64 : code - 32;
    const [given, scanned] = [this.data[this.at]!, this.characterOf(value)];
    if (scanned !== given) this.warn(inOtherSubset(this.data, this.at, scanned));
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
      this.report(letterInSubsetC(data, this.at, end));
      return false;
    }
    return end === this.at || this.readOddDigit({ start, end });
  }

  private readOddDigit(digits: Span): boolean {
    const { strictModel } = this;
    this.report(oddDigits(this.data, digits, strictModel));
    const digit = this.data[this.at]!;
    this.text += `${digit}0`;
    this.offsets.push(this.at, this.at);
    this.values.push(Number(digit) * 10);
    this.at++;
    return !strictModel;
  }

  private characterOf(value: number): Bytes {
    const isInA = (this.subset === "A") !== (this.values.at(-1) === SHIFT);
    return String.fromCharCode(isInA && value >= 64 ? value - 64 : value + 32);
  }

  private changeTo(subset: Subset): void {
    this.values.push(CHANGE_TO[subset].charCodeAt(1) + 32);
    this.enter(subset);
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
  private warn(problem: DataProblem): void {
    if (!this.hasWarned) this.report(problem);
    this.hasWarned = true;
  }
}
