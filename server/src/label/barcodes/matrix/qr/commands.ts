import type { Bytes } from "../../../../base/bytes";
import { withoutLineBreaks } from "../../../../base/bytes";
import {
  countedSymbolData,
  microQr,
  qrCodeModel1,
  qrCode as qrCodeModel2,
  qrVersion,
} from "../../../../language/commands/barcodes/matrix";
import { olderQrCode } from "../../../../language/commands/barcodes/older-matrix";
import { argumentOf, isTaken, isTemplate, type Command, type CommandOf } from "../../../../language/parser/command";
import { composeFrom } from "../../../printer/place";
import type { Printer } from "../../../printer/printer";
import { blankShape } from "../../../shape";
import { barcodeContent } from "../../field/place-barcode";
import type { OtherCommand, Symbology } from "../../field/symbology";
import { withPrefix } from "../../field/symbology";
import { tooManySegments } from "../../rules/barcode-capacity";
import { segmentWithoutMode } from "../../rules/barcode-set-up";
import { guessedGs1Qr } from "../../rules/guessed-symbol";
import { takenAsKanji } from "../../rules/qr-automatic-mode";
import { QR_SET_UPS, type SegmentCommand } from "../common/pairing";
import { appendOf } from "./append";
import { MICRO, MODEL_1, MODEL_2, type Level, type Mode, type Segment } from "./capacity";
import { isShiftJis, isValidSegment, SEGMENT_EXAMPLES } from "./segments";
import { qrCode } from "./symbol";

const MODES: Readonly<Record<string, Mode>> = { 1: "numeric", 2: "alphanumeric", 3: "kanji" };

/** The symbol of a QR set-up. `between` is all that comes before the last of its `segments`. */
export function qrOfSetUp(
  setUp: CommandOf<(typeof QR_SET_UPS)[number]>,
  between: readonly Command[],
  segments: readonly SegmentCommand[],
  printer: Printer,
): Symbology | undefined {
  const { values } = setUp;
  const version = between.findLast((each) => isTaken(each, qrVersion))?.values.version ?? 0;
  if ("parameters" in values) return gs1Qr(values.parameters, version, segments);
  const last = segments.at(-1)!;
  const excess = tooManySegments(segments.length, last);
  if (excess) return void printer.report(excess);
  const earlier = segments.slice(0, -1).map((command) => segmentOf(command, printer));
  const mode = modeOf(last, printer);
  if (!mode || !earlier.every((segment) => segment !== undefined)) return undefined;
  const family = setUp.spec === microQr ? MICRO : setUp.spec === qrCodeModel1 ? MODEL_1 : MODEL_2;
  const isAutomatic = values["data mode"] === "1";
  const isForeign = ({ spec, values }: SegmentCommand): boolean =>
    spec === countedSymbolData && !isShiftJis(values.data);
  for (const segment of isAutomatic ? segments.filter(isForeign) : []) {
    const garbled = takenAsKanji({ ...setUp, values }, segment, printer.model);
    if (garbled) printer.report(garbled);
  }
  const symbology = qrCode({
    family,
    level: values["error correction"] as Level,
    cellDots: values["cell size"],
    version: family === MICRO ? 0 : version,
    append: isTaken(setUp, qrCodeModel2, qrCodeModel1) ? appendOf(setUp, segments, printer) : undefined,
    isAutomatic,
    isGs1: false,
    earlier,
    mode,
  });
  return Object.assign(symbology, { otherCommand: segmentFor });
}

/** No manual gives its parameters, so they are taken to be those of `2D30`, and any segment to be plain data. */
function gs1Qr(parameters: Bytes, version: number, segments: readonly SegmentCommand[]): Symbology {
  const [, level = "L", cell = "4"] = /^,([LMQH]),(\d\d?)/.exec(parameters) ?? [];
  const symbology = qrCode({
    family: { ...MODEL_2, name: "GS1 QR Code" },
    level: level as Level,
    cellDots: Math.max(1, Number(cell)),
    version,
    append: undefined,
    isAutomatic: true,
    isGs1: true,
    earlier: segments.slice(0, -1).map(({ values }) => ({ mode: "bytes", data: values.data })),
    mode: "bytes",
  });
  return { ...symbology, example: "0109521234543213", guess: guessedGs1Qr() };
}

/** The symbol of a `BQ`. */
export function qrOfOlderForm(command: CommandOf<typeof olderQrCode>, printer: Printer): Symbology {
  const { values, reading } = command;
  const isAutomatic = !["1", "2", "3"].includes(values.mode);
  const symbology = qrCode({
    family: MODEL_2,
    level: "LMHQ"[Number(values["error correction"]) - 1] as Level,
    cellDots: values["cell size"],
    version: 0,
    append: appendOf(command, [command], printer),
    isAutomatic,
    isGs1: false,
    earlier: [],
    mode: isAutomatic || values.mode === "3" ? "bytes" : MODES[values.mode]!,
  });
  if (isAutomatic) return withPrefix(values.mode, symbology);
  const otherCommand = (data: Bytes): OtherCommand => {
    const opening = reading.body.slice(0, argumentOf(command, "mode")!.start - 1);
    if (suits("alphanumeric", data)) return { title: "Use alphanumeric mode", body: `${opening}2${data}` };
    return { title: AS_BYTES, body: `${opening}3${countOf(data)}${data}` };
  };
  return { ...symbology, otherCommand };
}

const AS_BYTES = "Use byte mode, which keeps the data as it is";

/** The data command of the densest mode that holds the data. */
function segmentFor(data: Bytes): OtherCommand {
  const digit = Object.keys(MODES).find((each) => suits(MODES[each]!, data) && (each !== "3" || isShiftJis(data)));
  if (digit) return { title: `Use mode ${digit}, ${MODES[digit]}`, body: `DS${digit},${data}` };
  return { title: AS_BYTES, body: `DN${countOf(data)},${data}` };
}

function suits(mode: Mode, data: Bytes): boolean {
  return isValidSegment({ mode, data }, () => undefined);
}

function countOf(data: Bytes): string {
  return String(data.length).padStart(4, "0");
}

function segmentOf(command: SegmentCommand, printer: Printer): Segment | undefined {
  const mode = modeOf(command, printer);
  if (!mode) return undefined;
  let segment: Segment | undefined;
  const content = barcodeContent(command, {
    name: "QR Code segment",
    example: SEGMENT_EXAMPLES[mode],
    otherCommand: segmentFor,
    compose(data, report) {
      segment = isValidSegment({ mode, data }, report) ? { mode, data } : undefined;
      return segment && blankShape(0, 0);
    },
  });
  composeFrom(printer, command, "data", content);
  return segment;
}

function modeOf(command: SegmentCommand, printer: Printer): Mode | undefined {
  if (command.spec === countedSymbolData) return "bytes";
  const mode = MODES[command.values.mode ?? ""];
  if (mode || isTemplate(command)) return mode ?? "bytes";
  const data = withoutLineBreaks(command.values.data).replace(/^\d?,/, "");
  printer.report(segmentWithoutMode(command, data ? segmentFor(data) : undefined));
  return undefined;
}
