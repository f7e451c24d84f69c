import { ESC, type Bytes } from "../../../base/bytes";
import type { Span } from "../../../base/span";
import type { DataProblem, Repair } from "../../printer/field";
import { rule } from "../../printer/rule";
import { NOT_PRINTED, quoted, replacement, spanFrom, type Report } from "./problem";

export const barcodeCharacter = rule({
  code: "barcode-character",
  severity: "error",
  summary: "The data holds a character that the symbology lacks.",
  explanation:
    "The printer drops the barcode and prints the rest of the label. Change the data, or choose a symbology that " +
    "has the character: Code 128 (`BG`) has all of ASCII, and a QR Code takes any byte through `DN`.",
});

/** The characters that some data may hold. */
export interface Alphabet {
  /** Matches a run of any others. */
  readonly others: RegExp;
  /** Finishes "It takes …". */
  readonly description: string;
  /** It has no small letters, and the readers of its symbols expect none. */
  readonly offersCapitals?: boolean;
}

export const DIGITS: Alphabet = { others: /\D+/, description: "only digits" };
export const ASCII: Alphabet = { others: /[\x80-\xff]+/, description: "only ASCII" };

/** Case matters in a web address. */
const ADDRESS = /www\.|\.[a-z]{2,}\//i;

export function isWrittenIn(alphabet: Alphabet, name: string, data: Bytes, report: Report): boolean {
  const { others, description, offersCapitals } = alphabet;
  const found = others.exec(data);
  if (!found) return true;
  const capitals = data.replace(/[a-z]+/g, (letters) => letters.toUpperCase());
  const trimmed = data.trim();
  const whole = spanFrom(0, data.length);
  let repair: Repair | undefined;
  if (offersCapitals && !ADDRESS.test(data) && !others.test(capitals))
    repair = replacement("Write it in capitals", whole, capitals);
  else if (trimmed !== "" && !others.test(trimmed)) repair = replacement("Remove the blanks", whole, trimmed);
  const cause = `${name} cannot encode ${quoted(found[0])}: it takes ${description}.`;
  report(refused(spanFrom(found.index, found[0].length), cause, repair));
  return false;
}

export function notKanji(data: Bytes, start: number): DataProblem {
  const rest = quoted(data.slice(start));
  const cause = `A QR Code's kanji mode cannot encode ${rest}: it takes two-byte Shift_JIS characters.`;
  return refused({ start, end: data.length }, cause);
}

export function unknownCode128Code(code: Bytes, start: number, isInSubsetC: boolean): DataProblem {
  return doubtful(
    spanFrom(start, code.length),
    `${quoted(code)} is not a Code 128 code. A ">" in the data is written ">J".`,
    replacement('Write ">" as ">J"', spanFrom(start, 1), isInSubsetC ? ">D>J" : ">J"),
  );
}

export function badMailDigit(data: Bytes): DataProblem {
  return refused(spanFrom(1, 1), `The second digit of Intelligent Mail data is 0–4, not ${data[1]}.`);
}

export function secondDivider(start: number): DataProblem {
  return refused(spanFrom(start, 1), 'One "|" divides the linear data from the 2D data, and this is a second.');
}

export function tooLargeForLimited(data: Bytes): DataProblem {
  return refused(spanFrom(0, data.length), `The number in GS1 DataBar Limited starts with 0 or 1, not ${data[0]}.`);
}

export function notSuppressible(data: Bytes): DataProblem {
  return refused(spanFrom(0, data.length), `${quoted(data)} lacks the zeros in its middle that UPC-E leaves out.`);
}

export function loneTildes(starts: readonly number[]): DataProblem {
  const edits = starts.map((start) => ({ at: spanFrom(start, 0), bytes: "~" }));
  const cause = 'In Data Matrix data a "~" is written twice.';
  return doubtful(spanFrom(starts[0]!, 1), cause, { title: 'Double each "~"', edits });
}

export function loneTildeInGs1Matrix(start: number): DataProblem {
  return refused(
    spanFrom(start, 1),
    'In GS1 Data Matrix data "~" is written twice, and alone it is a command error.',
    replacement('Double the "~"', spanFrom(start, 0), "~"),
  );
}

/** `uses` says what an ESC goes before in this symbol's data. */
export function loneEscape(start: number, name: string, uses: string): DataProblem {
  const repair = replacement("Double the ESC", spanFrom(start, 0), ESC);
  return doubtful(spanFrom(start, 1), `In ${name} data, ESC goes before ${uses}.`, repair);
}

export function notJapanPost(): DataProblem {
  const message =
    "Japan Post data is 7 digits and then an address number of digits, capitals and hyphens. " +
    "The preview shows a hatched box for anything else.";
  return { rule: barcodeCharacter, severity: "warning", message };
}

/** No manual says what the printer makes of it, so the preview encodes the character as it stands. */
function doubtful(at: Span, cause: string, repair: Repair): DataProblem {
  const message = `${cause} The printer may drop the symbol.`;
  return { rule: barcodeCharacter, severity: "warning", at, message, repair };
}

function refused(at: Span, cause: string, repair?: Repair): DataProblem {
  return { rule: barcodeCharacter, at, message: `${cause} ${NOT_PRINTED}`, repair };
}
