import type { Bytes } from "../../../base/bytes";
import { escapeCode128 } from "../../../language/commands/barcodes/bar-parameters";
import { keepsBarRatio, takesOneBarRatio } from "../../../language/commands/barcodes/behaviour";
import { barcodeAtRatio, barRatio } from "../../../language/commands/barcodes/ratio";
import type { Command, CommandOf } from "../../../language/parser/command";
import { argumentOf, isTemplate } from "../../../language/parser/command";
import { pitch } from "../../printer/modifiers";
import type { Printer } from "../../printer/printer";
import { state } from "../../printer/state";
import { hatchedBox } from "../../shape";
import type { OtherCommand, Symbology } from "../field/symbology";
import { ratioWithoutBarcode } from "../rules/barcode-set-up";
import { noRatio } from "../rules/barcode-without-set-up";
import { codabar, code39, industrial2Of5, interleaved2Of5, matrix2Of5, type Ratio } from "./two-width";

const TWO_WIDTH: Readonly<Record<string, (ratio: Ratio) => Symbology>> = {
  0: codabar,
  1: code39,
  2: interleaved2Of5,
  5: industrial2Of5,
  6: matrix2Of5,
};

export type BarsCommand = Command<{ readonly "narrow bar": number; readonly height: number }>;
export type LetteredCommand = Command<BarsCommand["values"] & { readonly symbology: Bytes }>;

/** The barcode of a `B`, `D` or `BD`, whose bars are these multiples of its width. */
export function atRatio(
  [narrow, wide]: readonly [number, number],
  command: LetteredCommand,
  printer: Printer,
): Symbology {
  const { "narrow bar": dots, height } = command.values;
  const [narrowBar, wideBar] = [narrow * dots, wide * dots];
  const gap = (pitchJustGiven(printer) || narrow) * dots;
  const ratio = { narrowBar, wideBar, narrowSpace: narrowBar, wideSpace: wideBar, gap, height };
  const symbology = symbologyOf(command)(ratio);
  if (command.values.symbology !== "1") return symbology;
  return { ...symbology, otherCommand: (data) => inCode128(data.replace(/^\*|\*$/g, ""), narrowBar, height) };
}

/** Every model takes this width. */
const WIDEST_NARROW_BAR = 12;

function inCode128(text: Bytes, narrowDots: number, height: number): OtherCommand | undefined {
  if (!/^[ -~]+$/.test(text)) return undefined;
  const sizes = String(Math.min(narrowDots, WIDEST_NARROW_BAR)).padStart(2, "0") + String(height).padStart(3, "0");
  return { title: "Use Code 128, which keeps the data as it is", body: `BG${sizes}>H${escapeCode128(text)}` };
}

const registeredRatio = state<CommandOf<typeof barRatio> | undefined>("printer", () => undefined);

export function registerRatio(command: CommandOf<typeof barRatio>, printer: Printer): void {
  printer.set(registeredRatio, command);
  const next = [printer.neighbour(1), printer.neighbour(2)].find((each) => each?.spec?.code !== "P");
  if (takesOneBarRatio(printer.model) && next?.spec && next.spec !== barcodeAtRatio)
    printer.report(ratioWithoutBarcode(command, printer.model));
}

/** The barcode of a `BW`. */
export function atRegisteredRatio(command: CommandOf<typeof barcodeAtRatio>, printer: Printer): Symbology | undefined {
  const registered = printer.get(registeredRatio);
  if (!registered) return withoutRatio(command, printer);
  if (argumentOf(registered, "symbology")?.hasPlaceholder) return unknownBarcode(command);
  const { multiplier, height } = command.values;
  const dots = (name: `${"narrow" | "wide"} ${"bar" | "space"}`): number => multiplier * registered.values[name];
  return symbologyOf(registered)({
    narrowBar: dots("narrow bar"),
    wideBar: dots("wide bar"),
    narrowSpace: dots("narrow space"),
    wideSpace: dots("wide space"),
    gap: multiplier * pitchJustGiven(printer) || dots("narrow space"),
    height,
  });
}

/** A character of Code 39 at 1:3, with its gap. */
const GUESSED_CHARACTER_MODULES = 16;
/** `H`, `V` and `P` may stand between a `BT` and its `BW`. */
const NEARBY = [-1, -2, -3, -4];

function withoutRatio(command: CommandOf<typeof barcodeAtRatio>, printer: Printer): Symbology | undefined {
  // A BT that was dropped has a diagnostic of its own.
  const dropped = NEARBY.map((distance) => printer.neighbour(distance)).find((each) => each?.spec === barRatio);
  if (dropped) return isTemplate(dropped) ? unknownBarcode(command) : undefined;
  const mayHaveOne = keepsBarRatio(printer.model);
  printer.report(noRatio(command, mayHaveOne));
  return mayHaveOne ? unknownBarcode(command) : undefined;
}

function unknownBarcode(command: CommandOf<typeof barcodeAtRatio>): Symbology {
  const characterDots = GUESSED_CHARACTER_MODULES * command.values.multiplier;
  return {
    name: "Barcode",
    example: "123456",
    compose: (data) => hatchedBox(data.length * characterDots, command.values.height),
  };
}

function symbologyOf({ values }: Command<{ readonly symbology: Bytes }>): (ratio: Ratio) => Symbology {
  return TWO_WIDTH[values.symbology] ?? code39;
}

/** `P` sets the gap between a barcode's characters only from straight before it. 0 means the usual gap. */
function pitchJustGiven(printer: Printer): number {
  // Where nothing may come between a BT and its BW, the P goes before both.
  const isPair = takesOneBarRatio(printer.model) && printer.neighbour(-1)?.spec === barRatio;
  return printer.neighbour(isPair ? -2 : -1)?.spec?.code === "P" ? (printer.get(pitch) ?? 0) : 0;
}
