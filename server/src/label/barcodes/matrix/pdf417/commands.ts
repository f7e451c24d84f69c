import type { Bytes } from "../../../../base/bytes";
import { restrictsPdf417, wantsCodewordForEachByte } from "../../../../language/commands/barcodes/behaviour";
import { pdf417 as fullSetUp, microPdf417 as microSetUp } from "../../../../language/commands/barcodes/matrix";
import { olderPdf417 } from "../../../../language/commands/barcodes/older-matrix";
import { argumentOf, isTemplate, type Command, type CommandOf } from "../../../../language/parser/command";
import { pendingCounter } from "../../../printer/modifiers";
import type { Printer } from "../../../printer/printer";
import type { Size } from "../../../shape";
import { lineGap } from "../../../text/text-state";
import type { Symbology } from "../../field/symbology";
import {
  counterInPdf417,
  fewerCodewordsThanBytes,
  fineModules,
  lineFeedWithPdf417,
  noSuchMicroPdf417,
  tooManyCodewords,
} from "../../rules/barcode-set-up";
import {
  microCodewords,
  microLayouts,
  microPdf417,
  MOST_CODEWORDS,
  MOST_MICRO_BYTES,
  pdf417,
  type Layout,
} from "./symbol";

type Stacked = Command<Layout & { readonly "module width": number; readonly "module height": number }>;

/** The symbol of a `2D10` or a `BK`. */
export function pdf417Of(
  command: CommandOf<typeof fullSetUp | typeof olderPdf417>,
  printer: Printer,
  data: Bytes,
): Symbology | undefined {
  const { model } = printer;
  const { type, "security level": securityLevel } = command.values;
  if (type === "M") return microOf(command, false, data, printer);
  const layout = layoutOf(command);
  if (layout.columns * layout.rows > MOST_CODEWORDS) {
    printer.report(tooManyCodewords(command, MOST_CODEWORDS));
    return undefined;
  }
  const length = isTemplate(command) ? 0 : data.length;
  if (wantsCodewordForEachByte(model) && layout.columns * layout.rows > 0 && length > layout.columns * layout.rows) {
    printer.report(fewerCodewordsThanBytes(command, length, model));
    return undefined;
  }
  const fine = !isTemplate(command) && fineModules(command, moduleOf(command), { width: 3, height: 4 }, model);
  if (fine) printer.report(fine);
  if (restrictsPdf417(model)) refuseModifiers(command, printer);
  return pdf417({ ...layout, cell: moduleOf(command), securityLevel, isTruncated: type === "1" || type === "T" });
}

/** The symbol of a `2D12`. */
export function microPdf417Of(
  setUp: CommandOf<typeof microSetUp>,
  printer: Printer,
  data: Bytes,
): Symbology | undefined {
  return microOf(setUp, setUp.values["binary mode"] === "1", data, printer);
}

function microOf(command: Stacked, isBinary: boolean, data: Bytes, printer: Printer): Symbology | undefined {
  const layout = layoutOf(command);
  const layouts = microLayouts(layout);
  if (layouts.length > 0) return microPdf417(layouts, moduleOf(command), isBinary);
  const sizes = microLayouts({ ...layout, rows: 0 });
  const needed = microCodewords(data.slice(0, MOST_MICRO_BYTES + 1), isBinary).length;
  const roomy = sizes.filter(({ dataCodewords }) => dataCodewords >= needed);
  const rowsOf = (some: readonly Layout[]): number[] =>
    [...new Set(some.map(({ rows }) => rows))].sort((a, b) => a - b);
  printer.report(noSuchMicroPdf417(command, layout, rowsOf(sizes), rowsOf(roomy)));
  return undefined;
}

function layoutOf(command: Stacked): Layout {
  const side = (name: keyof Layout): number => (argumentOf(command, name)?.hasPlaceholder ? 0 : command.values[name]);
  return { columns: side("columns"), rows: side("rows") };
}

function moduleOf({ values }: Stacked): Size {
  return { width: values["module width"], height: values["module height"] };
}

function refuseModifiers(command: Command, printer: Printer): void {
  if (printer.get(lineGap) !== undefined) printer.report(lineFeedWithPdf417(command, printer.model));
  const counter = printer.get(pendingCounter);
  if (!counter) return;
  printer.set(pendingCounter, undefined);
  printer.report(counterInPdf417(counter.command, printer.model));
}
