import { withoutLineBreaks, type Bytes } from "../../language/bytes";
import { argumentOf, type Command } from "../../language/parser/command";
import type { Span } from "../../language/span";
import type { Content, Field } from "../printer/field";
import type { Printer } from "../printer/printer";
import { NOT_PRINTED } from "./problems";
import { sampleData } from "./sample";
import type { Report, Symbology } from "./symbology";

/** More than any symbol holds, and more than fits on the longest label. */
const MOST_BYTES = 7366;

/** Draws the "data" of `command`. `setUp` is the command that opened the symbol, if another did. */
export function placeBarcode(
  printer: Printer,
  command: Command,
  symbology: Symbology,
  setUp?: Command,
): Field | undefined {
  return printer.place(command, barcodeContent(command, symbology, setUp));
}

export function barcodeContent(command: Command, symbology: Symbology, setUp?: Command): Content {
  const { name } = symbology;
  const isCounted = argumentOf(command, "data")?.parameter.kind === "counted";
  const compose: Content["compose"] = (written, report) => {
    const data = isCounted ? written : withoutLineBreaks(written);
    if (data === "") {
      report({ code: "barcode-without-data", message: `This ${name} has no data. ${NOT_PRINTED}` });
    } else if (data.length > MOST_BYTES) {
      report({ code: "barcode-capacity", message: `No ${name} holds ${data.length} bytes. ${NOT_PRINTED}` });
    } else {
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
    sample: (data, placeholders) => sampleData(data, placeholders, symbology.example, compose),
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
