import type { Bytes } from "../../../base/bytes";
import { ESC, inHex } from "../../../base/bytes";
import type { Span } from "../../../base/span";
import { warnsOfFineModules } from "../../../language/commands/barcodes/behaviour";
import type { Range } from "../../../language/grammar/parameters";
import type { Model } from "../../../language/models/model";
import { spanOf, type Command } from "../../../language/parser/command";
import { counted, listed } from "../../../messages/wording";
import type { DataProblem, Note, Repair } from "../../printer/field";
import { rule } from "../../printer/rule";
import type { Size } from "../../shape";
import { NOT_PRINTED, quoted, replacement, spanFrom } from "./problem";

export const barcodeSetUp = rule({
  code: "barcode-set-up",
  severity: "error",
  summary: "A barcode's parameters do not go together.",
  explanation:
    "Each parameter is in range, but the printer cannot make that symbol: a size that the symbology lacks, say, " +
    "or a caption that it has no room for. The message says what the printer will do, and what it would accept.",
});

type Sized = Command<{ readonly columns: number; readonly rows: number }>;

export function digitsLeftOut(at: Span, narrowDots: number, widths: readonly number[], model: Model): Note {
  return doubtful(
    at,
    `The ${model.id} prints the digits only with a narrow bar of ${listed(widths, "or")} dots. At ${narrowDots} ` +
      `it prints the bars alone.`,
  );
}

export function captionMisfit(at: Span, narrowDots: number, widths: readonly number[], model: Model): Note {
  return doubtful(
    at,
    `The ${model.id} lays out a caption for a narrow bar of ${listed(widths, "or")} dots. At ${narrowDots} its ` +
      `digits may overlap or stray from their bars.`,
  );
}

export function notAtThisRatio(command: Command<{ readonly symbology: Bytes }>, model: Model): Note {
  const { code } = command.spec!;
  const at = spanFrom(command.start + 1, code.length);
  const name = command.values.symbology === "A" ? "MSI" : "UPC-E";
  const message = `The ${model.id}'s manual has ${name} under B, and not under ${code}. The barcode may not print.`;
  return doubtful(command, message, replacement("Use B, whose bars are as wide", at, "B"));
}

export function ratioWithoutBarcode(at: Span, model: Model): Note {
  return doubtful(at, `The ${model.id}'s manual wants BW straight after BT. The printer may not keep this ratio.`);
}

export function captionLeftOut({ width, height }: Size): DataProblem {
  return {
    rule: barcodeSetUp,
    severity: "warning",
    message:
      `With its caption this SSCC is ${width} × ${height} dots and leaves the print area, ` +
      `so the printer prints the bars alone.`,
  };
}

export function oddSegments(at: Span, segments: number): Note {
  return refused(
    at,
    `A row of GS1 DataBar Expanded has an even count of segments, not ${segments}.`,
    replacement(`Use ${segments + 1} segments`, at, String(segments + 1).padStart(2, "0")),
  );
}

export function tooFewSegments(segments: number, fewest: number): DataProblem {
  const message =
    `Under a 2D part, GS1 DataBar Expanded needs ${fewest} segments in a row, not ${segments}. The preview draws ` +
    `${fewest}, but the printer may drop the symbol.`;
  return { rule: barcodeSetUp, severity: "warning", message };
}

export function pastEndOfSet(at: Span, number: number, count: number): Note {
  return doubtful(at, `This is symbol ${number} of a set of ${count}, so a scanner cannot put the message together.`);
}

export function noSuchMatrix(setUp: Sized, nearest: readonly string[]): Note {
  const { columns, rows } = setUp.values;
  return doubtful(
    sidesOf(setUp),
    `No Data Matrix has ${columns} columns and ${rows} rows: the nearest sizes are ${listed(nearest, "or")}. ` +
      `The printer may drop the symbol, and the preview shows a hatched box.`,
    automaticSize(setUp),
  );
}

export function tooManyCodewords(command: Sized, most: number): Note {
  const { columns, rows } = command.values;
  const cause = `${columns} columns by ${rows} rows are ${columns * rows} codewords, and a PDF417 has at most ${most}.`;
  return refused(sidesOf(command), cause, automaticSize(command));
}

export function fewerCodewordsThanBytes(command: Sized, length: number, model: Model): Note {
  const { columns, rows } = command.values;
  const cause = `The ${model.id} wants columns times rows, here ${columns * rows}, to be at least the ${length} bytes of data.`;
  return refused(sidesOf(command), cause, automaticSize(command));
}

function sidesOf(command: Sized): Span {
  return { start: spanOf(command, "columns").start, end: spanOf(command, "rows").end };
}

function automaticSize(command: Sized): Repair {
  const sides = [spanOf(command, "columns"), spanOf(command, "rows")];
  const edits = sides.map((at) => ({ at, bytes: "0".repeat(at.end - at.start) }));
  return { title: "Let the printer choose the size", edits };
}

/** `allowed` lists the counts of rows that go with its columns, and `roomy` those of them that hold its data. */
export function noSuchMicroPdf417(
  command: Sized,
  { columns, rows }: Sized["values"],
  allowed: readonly number[],
  roomy: readonly number[],
): Note {
  if (allowed.length === 0)
    return refused(spanOf(command, "columns"), `A MicroPDF417 has 1 to 4 columns, not ${columns}.`);
  const next = roomy.find((each) => each > rows) ?? roomy.at(-1);
  const at = spanOf(command, "rows");
  const symbol = columns > 0 ? `A MicroPDF417 of ${counted(columns, "column")}` : "A MicroPDF417";
  return refused(
    at,
    `${symbol} has ${listed(allowed, "or", Infinity)} rows, not ${rows}.`,
    next ? replacement(`Use ${next} rows`, at, String(next).padStart(2, "0")) : undefined,
  );
}

/** `least` is the smallest size that the model's manual trusts. */
export function fineModules(at: Span, given: Size, least: Size, model: Model): Note | undefined {
  if (!warnsOfFineModules(model) || (given.width >= least.width && given.height >= least.height)) return undefined;
  const message =
    `The ${model.id}'s manual warns that modules under ${least.width} × ${least.height} dots may not scan, and ` +
    `these are ${given.width} × ${given.height}.`;
  return { rule: barcodeSetUp, severity: "info", at, message };
}

export function lineFeedWithPdf417(at: Span, model: Model): Note {
  return doubtful(at, `The ${model.id}'s manual does not allow PDF417 while E is in force. Draw it before the E.`);
}

export function lateMatrixCounter(counter: Command, setUp: Command): Note {
  const edits = [
    { at: spanFrom(setUp.start, 0), bytes: ESC + counter.reading.body },
    { at: { start: counter.start, end: counter.end }, bytes: "" },
  ];
  const message = "FX goes before BX. After it the data may not count, and in the preview it does not.";
  return doubtful(counter, message, { title: "Move FX before BX", edits });
}

export function wrongParity(places: readonly Span[], given: number, right: number): Note {
  const edits = places.map((at) => ({ at, bytes: inHex(right) }));
  return doubtful(
    places.at(-1)!,
    `The parity of this set's data is ${inHex(right)}, not ${inHex(given)}. A scanner may refuse to join the symbols.`,
    { title: `Change the set's parity to ${inHex(right)}`, edits },
  );
}

export function counterInPdf417(at: Span, model: Model): Note {
  return doubtful(at, `The ${model.id} has no counter for PDF417. Send each label's number in a job of its own.`);
}

export const MODE_3_LENGTH = 6;

export function badPostalCode(at: Span, code: Bytes, mode: number): Note {
  const wanted = mode === 2 ? "1 to 9 digits" : `${MODE_3_LENGTH} capitals or digits`;
  const plain = code.replace(/[ -]/g, "").toUpperCase();
  const isMended = (mode === 2 ? /^\d{1,9}$/ : /^[A-Z0-9]{6}$/).test(plain);
  const repair = isMended ? replacement(`Write it as ${plain}`, at, plain) : undefined;
  return refused(at, `The postal code of a mode ${mode} MaxiCode is ${wanted}, not ${quoted(code)}.`, repair);
}

export function unevenPostalCode(at: Span, code: Bytes): Note {
  const cause = `A mode 3 MaxiCode holds ${MODE_3_LENGTH} characters of a postal code`;
  if (code.length > MODE_3_LENGTH) return doubtful(at, `${cause}, so the rest of ${quoted(code)} is lost.`);
  return doubtful(
    at,
    `${cause}, and ${quoted(code)} has ${code.length}. The printer may drop the symbol.`,
    replacement("Pad it with blanks", at, code.padEnd(MODE_3_LENGTH)),
  );
}

export function carrierOutsideItsModes(at: Span, mode: number, model: Model): Note {
  return doubtful(
    at,
    `A mode ${mode} MaxiCode holds no postal code, country or class, and the ${model.id}'s manual wants zeros for them.`,
    replacement("Write zeros for them", at, "000000,000,000"),
  );
}

export function noSuchLayers(
  setUp: Command<{ readonly type: Bytes; readonly layers: number }>,
  [fewest, most]: Range,
): Note {
  const { type, layers } = setUp.values;
  const at = spanOf(setUp, "layers");
  return refused(
    at,
    `A ${type === "1" ? "compact" : "full-range"} Aztec Code has ${fewest}–${most} layers, not ${layers}.`,
    // Either way the symbol then holds at least as much as was asked.
    layers > most
      ? replacement("Use a full-range symbol", spanOf(setUp, "type"), "0")
      : replacement("Let the printer choose the layers", at, "0"),
  );
}

/** `mended` is the command as it should be. */
export function segmentWithoutMode(
  at: Span,
  mended: { readonly title: string; readonly body: Bytes } | undefined,
): Note {
  const cause = "For a QR Code, DS needs a mode and a comma before its data: 1 numeric, 2 alphanumeric or 3 kanji.";
  return refused(at, cause, mended && replacement(mended.title, { start: at.start + 1, end: at.end }, mended.body));
}

function refused(at: Span, cause: string, repair?: Repair): Note {
  return { rule: barcodeSetUp, at, message: `${cause} ${NOT_PRINTED}`, repair };
}

function doubtful(at: Span, message: string, repair?: Repair): Note {
  return { rule: barcodeSetUp, severity: "warning", at, message, repair };
}
