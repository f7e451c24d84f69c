import { withoutLineBreaks, type Bytes } from "../../../base/bytes";
import type { Span } from "../../../base/span";
import type { CommandSpec } from "../../../language/grammar/command-spec";
import { argumentOf, isTemplate, type Command } from "../../../language/parser/command";
import type { Content, Field } from "../../printer/field";
import { on, type Handler, type Printer } from "../../printer/printer";
import { overAnyCapacity } from "../rules/barcode-capacity";
import { barcodeCharacter } from "../rules/barcode-character";
import { noData } from "../rules/barcode-without-data";
import { outrunCheckDigit } from "../rules/check-digit";
import { inDoubt } from "../rules/guessed-symbol";
import type { Report } from "../rules/problem";
import { replacement } from "../rules/problem";
import { sampleData } from "./sample";
import type { Symbology } from "./symbology";

/** More than any symbol holds, and more than fits on the longest label. */
const MOST_BYTES = 7366;

export type DataCommand = Command<{ readonly data: Bytes }>;

/** The handler of a command that holds a whole barcode. */
export function drawing<Values extends { readonly data: Bytes }>(
  spec: CommandSpec<Values>,
  symbologyOf: (command: Command<NoInfer<Values>>, printer: Printer) => Symbology | undefined,
): Handler {
  return on(spec, (command, printer) => placeBarcode(printer, command, symbologyOf(command, printer)));
}

/**
 * Draws the "data" of `command`. `setUp` is the command that opened the symbol, if another did. With no symbology
 * nothing is drawn, but a counter or a pitch that was meant for this field is still used up.
 */
export function placeBarcode(
  printer: Printer,
  command: DataCommand,
  symbology: Symbology | undefined,
  setUp?: Command,
): Field | undefined {
  const field = printer.place(command, symbology ? barcodeContent(command, symbology, setUp) : NOTHING);
  const outrun = field?.counter && !isTemplate(command) && outrunCheckDigit(field);
  if (outrun) printer.report(outrun);
  return field;
}

const NOTHING: Content<"data"> = { kind: "barcode", name: "Barcode", compose: () => undefined };

export function barcodeContent(command: DataCommand, symbology: Symbology, setUp?: Command): Content<"data"> {
  const { name, guess } = symbology;
  const isCounted = argumentOf(command, "data")?.parameter.kind === "counted";
  const mostBytes = symbology.mostBytes ?? MOST_BYTES;
  const compose: Content["compose"] = (written, reportAsIs) => {
    if (guess) reportAsIs(guess);
    const reportFault: Report = guess ? (problem) => reportAsIs(inDoubt(problem)) : reportAsIs;
    const report = offeringOtherCommand(command, written, symbology, reportFault);
    const data = isCounted ? written : withoutLineBreaks(written);
    if (data === "" && !symbology.mayBeEmpty) {
      report(noData(name));
    } else if (data.length > mostBytes) {
      report(overAnyCapacity(data, name));
    } else {
      if (isCounted) return symbology.compose(data, recounting(command, data, report));
      return symbology.compose(data, data.length === written.length ? report : pastLineBreaks(written, report));
    }
    return undefined;
  };
  return {
    kind: "barcode",
    name,
    setUp,
    dataParameter: "data",
    compose,
    sample: (data, placeholders) =>
      data.length > mostBytes ? symbology.example : sampleData(data, placeholders, symbology.example, compose),
  };
}

/** Data that no small edit mends is kept as it is, in a command that can encode it. */
function offeringOtherCommand(command: DataCommand, written: Bytes, symbology: Symbology, report: Report): Report {
  return (problem) => {
    const own = argumentOf(command, "data");
    const isStuck = problem.rule === barcodeCharacter && !problem.repair && own?.text === written;
    const other = isStuck && symbology.otherCommand?.(withoutLineBreaks(written));
    if (!other) return report(problem);
    const afterEscape = { start: 1 - own.start, end: written.length };
    report({ ...problem, repair: replacement(other.title, afterEscape, other.body) });
  };
}

/** A repair that changes the length of a command's counted data must change its count too. */
function recounting(
  command: Command<{ readonly data: Bytes; readonly length?: number }>,
  data: Bytes,
  report: Report,
): Report {
  return ({ repair, ...problem }) => {
    const [own, count] = [argumentOf(command, "data")!, argumentOf(command, "length")];
    const growth = repair?.edits.reduce((total, { at, bytes }) => total + bytes.length - (at.end - at.start), 0);
    if (!repair || !growth || !count || count.hasPlaceholder || own.text !== data)
      return report({ ...problem, repair });
    const at = { start: count.start - own.start, end: count.end - own.start };
    const bytes = String(data.length + growth).padStart(count.text.length, "0");
    report({ ...problem, repair: { ...repair, edits: [{ at, bytes }, ...repair.edits] } });
  };
}

/** Takes problems whose offsets leave out the line breaks in `written`. */
function pastLineBreaks(written: Bytes, report: Report): Report {
  const offsets = Array.from(written.matchAll(/[^\r\n]/g), ({ index }) => index);
  const after = (count: number): number => (offsets[count - 1] ?? -1) + 1;
  const moved = ({ start, end }: Span): Span => ({
    start: start < end ? offsets[start]! : after(end),
    end: after(end),
  });
  return ({ at, repair, ...problem }) =>
    report({
      ...problem,
      at: at && moved(at),
      repair: repair && { ...repair, edits: repair.edits.map((edit) => ({ ...edit, at: moved(edit.at) })) },
    });
}
