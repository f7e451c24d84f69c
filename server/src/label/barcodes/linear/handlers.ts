import * as linear from "../../../language/commands/barcodes/linear";
import * as ratios from "../../../language/commands/barcodes/ratio";
import { numberOf, textOf, type Command } from "../../../language/parser/command";
import { pitch } from "../../printer/modifiers";
import { on, type Handler, type Printer } from "../../printer/printer";
import { state } from "../../printer/state";
import { placeBarcode } from "../place-barcode";
import type { Symbology } from "../symbology";
import type { BarSize } from "./bars";
import { code128 } from "./code128";
import { addOn, ean13, ean8, upcA, upcE } from "./ean";
import type { RetailStyle } from "./ean-layout";
import { codabar, code39, industrial2Of5, interleaved2Of5, matrix2Of5, msi, type Ratio } from "./two-width";

const TWO_WIDTH: Readonly<Record<string, (ratio: Ratio) => Symbology>> = {
  0: codabar,
  1: code39,
  2: interleaved2Of5,
  5: industrial2Of5,
  6: matrix2Of5,
};

const RETAIL: Readonly<Record<string, (style: RetailStyle) => Symbology>> = { 3: ean13, 4: ean8, E: upcE, H: upcA };

/** No ratio affects these. */
const FIXED: Readonly<Record<string, (size: BarSize, printer: Printer, command: Command) => Symbology>> = {
  A: ({ narrowDots, heightDots }) => msi(narrowDots, heightDots),
  F: addOn,
  G: (size, { model }) => code128(size, model),
};

const registeredRatio = state<Command | undefined>("printer", () => undefined);

export const linearHandlers: readonly Handler[] = [
  on(ratios.barcode1To3, atRatio(1, 3, "none")),
  on(ratios.barcode1To2, atRatio(1, 2, "guards")),
  on(ratios.barcode2To5, atRatio(2, 5, "guards")),
  on(linear.addOn, fixed("F")),
  on(linear.code128, fixed("G")),
  on(ratios.barRatio, (command, printer) => printer.set(registeredRatio, command)),
  on(ratios.barcodeAtRatio, drawAtRegisteredRatio),
];

function atRatio(narrow: number, wide: number, longBars: RetailStyle["longBars"]): Handler[1] {
  return (command, printer) => {
    const letter = textOf(command, "symbology");
    if (FIXED[letter]) return fixed(letter)(command, printer);
    const size = sizeOf(command);
    if (RETAIL[letter]) return void placeBarcode(printer, command, RETAIL[letter]({ ...size, longBars }));
    const [narrowBar, wideBar] = [narrow * size.narrowDots, wide * size.narrowDots];
    const gap = (pitchJustGiven(printer) || narrow) * size.narrowDots;
    const ratio = { narrowBar, wideBar, narrowSpace: narrowBar, wideSpace: wideBar, gap, height: size.heightDots };
    placeBarcode(printer, command, (TWO_WIDTH[letter] ?? code39)(ratio));
  };
}

function fixed(letter: string): Handler[1] {
  return (command, printer) => void placeBarcode(printer, command, FIXED[letter]!(sizeOf(command), printer, command));
}

function drawAtRegisteredRatio(command: Command, printer: Printer): void {
  const registered = printer.get(registeredRatio);
  if (!registered) return;
  const multiplier = numberOf(command, "multiplier");
  const dots = (name: string): number => multiplier * numberOf(registered, name);
  const ratio = {
    narrowBar: dots("narrow bar"),
    wideBar: dots("wide bar"),
    narrowSpace: dots("narrow space"),
    wideSpace: dots("wide space"),
    gap: multiplier * pitchJustGiven(printer) || dots("narrow space"),
    height: numberOf(command, "height"),
  };
  placeBarcode(printer, command, TWO_WIDTH[textOf(registered, "symbology")]!(ratio));
}

/** `P` sets the gap between a barcode's characters only from straight before it. 0 means the usual gap. */
function pitchJustGiven(printer: Printer): number {
  return printer.neighbour(-1)?.spec?.code === "P" ? (printer.get(pitch) ?? 0) : 0;
}

function sizeOf(command: Command): BarSize {
  return { narrowDots: numberOf(command, "narrow bar"), heightDots: numberOf(command, "height") };
}
