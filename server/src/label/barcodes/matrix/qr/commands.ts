import {
  countedSymbolData,
  gs1QrCode,
  microQr,
  qrCodeModel1,
  qrVersion,
} from "../../../../language/commands/barcodes/matrix";
import { argumentOf, isTemplate, numberOf, spanOf, textOf, type Command } from "../../../../language/parser/command";
import { composeFrom } from "../../../printer/place";
import type { Printer } from "../../../printer/printer";
import { blankShape } from "../../../shape";
import { barcodeContent } from "../../place-barcode";
import { NOT_PRINTED, replacement, spanFrom } from "../../problems";
import type { Symbology } from "../../symbology";
import { isSegment, placeInSet } from "../pairing";
import { MICRO, MODEL_1, MODEL_2, type Level, type Mode, type Segment } from "./capacity";
import type { Append } from "./cells";
import { isValidSegment, SEGMENT_EXAMPLES } from "./segments";
import { qrCode } from "./symbol";

const MODES: Readonly<Record<string, Mode>> = { 1: "numeric", 2: "alphanumeric", 3: "kanji" };
const MOST_SEGMENTS = 200;

/** The symbol of a QR set-up, whose last segment is `last`. */
export function qrOfSetUp(
  setUp: Command,
  between: readonly Command[],
  last: Command,
  printer: Printer,
): Symbology | undefined {
  const commands = between.filter(isSegment);
  if (commands.length >= MOST_SEGMENTS) {
    const message =
      `A QR Code takes at most ${MOST_SEGMENTS} segments, ` + `and this has ${commands.length + 1}. ${NOT_PRINTED}`;
    printer.report({ code: "barcode-capacity", at: last, message });
    return undefined;
  }
  const earlier = commands.map((command) => segmentOf(command, printer));
  const mode = modeOf(last, printer);
  if (!mode || !earlier.every((segment) => segment !== undefined)) return undefined;
  if (setUp.spec === gs1QrCode) return gs1Qr(setUp, earlier, mode);
  const version = between.findLast(({ spec, reading }) => spec === qrVersion && !reading.isDropped);
  const family = setUp.spec === microQr ? MICRO : setUp.spec === qrCodeModel1 ? MODEL_1 : MODEL_2;
  return qrCode({
    family,
    level: textOf(setUp, "error correction") as Level,
    cellDots: numberOf(setUp, "cell size"),
    version: version && family !== MICRO ? numberOf(version, "version") : 0,
    append: appendOf(setUp, printer),
    isAutomatic: textOf(setUp, "data mode") === "1",
    earlier,
    mode,
    whyUndrawn: family === MODEL_1 ? "No open encoder makes QR Code model 1" : undefined,
  });
}

/** Its size is a guess, from parameters taken to be those of `2D30`. */
function gs1Qr(setUp: Command, earlier: readonly Segment[], mode: Mode): Symbology {
  const [, level = "L", cell = "4"] = /^,([LMQH]),(\d\d?)/.exec(textOf(setUp, "parameters")) ?? [];
  return qrCode({
    family: { ...MODEL_2, name: "GS1 QR Code" },
    level: level as Level,
    cellDots: Math.max(1, Number(cell)),
    version: 0,
    append: undefined,
    isAutomatic: true,
    earlier,
    mode,
    whyUndrawn: "No manual at hand describes GS1 QR Code",
  });
}

/** The symbol of a `BQ`. */
export function qrOfOlderForm(command: Command, printer: Printer): Symbology {
  return qrCode({
    family: MODEL_2,
    level: "LMHQ"[numberOf(command, "error correction") - 1] as Level,
    cellDots: numberOf(command, "cell size"),
    version: 0,
    append: appendOf(command, printer),
    isAutomatic: false,
    earlier: [],
    mode: textOf(command, "mode") === "3" ? "bytes" : MODES[textOf(command, "mode")]!,
  });
}

function segmentOf(command: Command, printer: Printer): Segment | undefined {
  const mode = modeOf(command, printer);
  if (!mode) return undefined;
  let segment: Segment | undefined;
  const content = barcodeContent(command, {
    name: "QR Code segment",
    example: SEGMENT_EXAMPLES[mode],
    compose(data, report) {
      segment = isValidSegment({ mode, data }, report) ? { mode, data } : undefined;
      return segment && blankShape(0, 0);
    },
  });
  composeFrom(printer, command, "data", content);
  return segment;
}

function modeOf(command: Command, printer: Printer): Mode | undefined {
  if (command.spec === countedSymbolData) return "bytes";
  const mode = MODES[textOf(command, "mode")];
  if (mode || isTemplate(command)) return mode ?? "bytes";
  const data = textOf(command, "data");
  const [wrong] = /^(?:\d?,)?/.exec(data)!;
  const suits = (digit: string): boolean =>
    isValidSegment({ mode: MODES[digit]!, data: data.slice(wrong.length) }, () => undefined);
  const needed = data.length > wrong.length ? Object.keys(MODES).find(suits) : undefined;
  const at = spanFrom(spanOf(command, "data").start, wrong.length);
  printer.report({
    code: "barcode-set-up",
    at: command,
    message:
      `For a QR Code, DS needs a mode and a comma before its data: 1 numeric, 2 alphanumeric or 3 kanji. ` +
      NOT_PRINTED,
    repair: needed ? replacement(`Use mode ${needed}, ${MODES[needed]}`, at, `${needed},`) : undefined,
  });
  return undefined;
}

function appendOf(command: Command, printer: Printer): Append | undefined {
  if (!argumentOf(command, "parity")) return undefined;
  return { ...placeInSet(command, printer), parity: parseInt(textOf(command, "parity"), 16) || 0 };
}
