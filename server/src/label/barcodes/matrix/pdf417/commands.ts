import { countsInPdf417 } from "../../../../language/commands/barcodes/behaviour";
import { microPdf417 as microSetUp } from "../../../../language/commands/barcodes/matrix";
import { argumentOf, numberOf, spanOf, textOf, type Command } from "../../../../language/parser/command";
import { counted, listed } from "../../../../messages/wording";
import { pendingCounter } from "../../../printer/modifiers";
import type { Printer } from "../../../printer/printer";
import { NOT_PRINTED, replacement } from "../../problems";
import type { Symbology } from "../../symbology";
import { cellOf } from "../grid";
import { microLayouts, microPdf417, MOST_CODEWORDS, pdf417, type Layout } from "./symbol";

/** The symbol of a `2D10`, a `2D12` or a `BK`. */
export function pdf417Of(command: Command, printer: Printer): Symbology | undefined {
  const side = (name: string): number => (argumentOf(command, name)?.hasPlaceholder ? 0 : numberOf(command, name));
  const layout = { columns: side("columns"), rows: side("rows") };
  const type = textOf(command, "type");
  if (command.spec === microSetUp || type === "M") return microOf(command, layout, printer);
  if (layout.columns * layout.rows > MOST_CODEWORDS) {
    printer.report({
      code: "barcode-set-up",
      at: { start: spanOf(command, "columns").start, end: spanOf(command, "rows").end },
      message:
        `${layout.columns} columns by ${layout.rows} rows are ${layout.columns * layout.rows} codewords, and a ` +
        `PDF417 has at most ${MOST_CODEWORDS}. ${NOT_PRINTED}`,
      repair: replacement("Let the printer choose the rows", spanOf(command, "rows"), "00"),
    });
    return undefined;
  }
  refuseCounter(printer);
  return pdf417({
    ...layout,
    cell: cellOf(command, "module"),
    securityLevel: numberOf(command, "security level"),
    isTruncated: type === "1" || type === "T",
  });
}

function microOf(command: Command, layout: Layout, printer: Printer): Symbology | undefined {
  const layouts = microLayouts(layout);
  if (layouts.length > 0)
    return microPdf417(layouts, cellOf(command, "module"), textOf(command, "binary mode") === "1");
  const allowed = [...new Set(microLayouts({ ...layout, rows: 0 }).map(({ rows }) => rows))].sort((a, b) => a - b);
  const next = allowed.find((rows) => rows > layout.rows) ?? allowed.at(-1);
  const at = spanOf(command, next ? "rows" : "columns");
  const symbol = layout.columns > 0 ? `A MicroPDF417 of ${counted(layout.columns, "column")}` : "A MicroPDF417";
  printer.report({
    code: "barcode-set-up",
    at,
    message: next
      ? `${symbol} has ${listed(allowed, "or", Infinity)} rows, not ${layout.rows}. ${NOT_PRINTED}`
      : `A MicroPDF417 has 1 to 4 columns, not ${layout.columns}. ${NOT_PRINTED}`,
    repair: next ? replacement(`Use ${next} rows`, at, String(next).padStart(2, "0")) : undefined,
  });
  return undefined;
}

function refuseCounter(printer: Printer): void {
  const counter = printer.get(pendingCounter);
  if (!counter || countsInPdf417(printer.model)) return;
  printer.set(pendingCounter, undefined);
  printer.report({
    code: "barcode-set-up",
    severity: "warning",
    at: counter.command,
    message: `The ${printer.model.id} has no counter for PDF417. Send each label's number in a job of its own.`,
  });
}
