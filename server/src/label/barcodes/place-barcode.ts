import { withoutLineBreaks, type Bytes } from "../../language/bytes";
import { argumentOf, isTemplate, type Command } from "../../language/parser/command";
import type { Span } from "../../language/span";
import type { Content, Counter, Field } from "../printer/field";
import type { Handler, Printer } from "../printer/printer";
import { NOT_PRINTED } from "./problems";
import { sampleData } from "./sample";
import type { Report, Symbology } from "./symbology";

/** More than any symbol holds, and more than fits on the longest label. */
const MOST_BYTES = 7366;

/** The handler of a command that holds a whole barcode. */
export function drawing(symbologyOf: (command: Command, printer: Printer) => Symbology | undefined): Handler[1] {
  return (command, printer) => placeBarcode(printer, command, symbologyOf(command, printer));
}

/**
 * Draws the "data" of `command`. `setUp` is the command that opened the symbol, if another did. With no symbology
 * nothing is drawn, but a counter or a pitch that was meant for this field is still used up.
 */
export function placeBarcode(
  printer: Printer,
  command: Command,
  symbology: Symbology | undefined,
  setUp?: Command,
): void {
  const field = printer.place(command, symbology ? barcodeContent(command, symbology, setUp) : NOTHING);
  if (field?.counter && !isTemplate(command)) checkNextLabel(field, field.counter, printer);
}

const NOTHING: Content = { kind: "barcode", name: "Barcode", compose: () => undefined };

/** A counter knows nothing of check digits. */
function checkNextLabel({ content, data }: Field, counter: Counter, printer: Printer): void {
  const hasWrongDigit = (value: Bytes): boolean => {
    const codes: string[] = [];
    content.compose(value, ({ code }) => codes.push(code));
    return codes.includes("check-digit");
  };
  if (!hasWrongDigit(counter.advance(data, 1)) || hasWrongDigit(data)) return;
  printer.report({
    code: "check-digit",
    at: counter.command,
    message:
      `This counter changes a number in the ${content.name} whose check digit the job gives, so later labels will ` +
      `have a wrong one.`,
  });
}

export function barcodeContent(command: Command, symbology: Symbology, setUp?: Command): Content {
  const { name } = symbology;
  const isCounted = argumentOf(command, "data")?.parameter.kind === "counted";
  const mostBytes = symbology.mostBytes ?? MOST_BYTES;
  const compose: Content["compose"] = (written, report) => {
    const data = isCounted ? written : withoutLineBreaks(written);
    if (data === "" && !symbology.mayBeEmpty) {
      report({ code: "barcode-without-data", message: `This ${name} has no data. ${NOT_PRINTED}` });
    } else if (data.length > mostBytes) {
      report({ code: "barcode-capacity", message: `No ${name} holds ${data.length} bytes. ${NOT_PRINTED}` });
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

/** A repair that changes the length of a command's counted data must change its count too. */
function recounting(command: Command, data: Bytes, report: Report): Report {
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
