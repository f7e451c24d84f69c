import { keepsBarRatio } from "../../../language/commands/barcodes/behaviour";
import { barRatio } from "../../../language/commands/barcodes/ratio";
import { numberOf, textOf, type Command } from "../../../language/parser/command";
import { pitch } from "../../printer/modifiers";
import type { Printer } from "../../printer/printer";
import { state } from "../../printer/state";
import { hatchedBox } from "../../shape";
import { NOT_PRINTED } from "../problems";
import type { Symbology } from "../symbology";
import { codabar, code39, industrial2Of5, interleaved2Of5, matrix2Of5, type Ratio } from "./two-width";

const TWO_WIDTH: Readonly<Record<string, (ratio: Ratio) => Symbology>> = {
  0: codabar,
  1: code39,
  2: interleaved2Of5,
  5: industrial2Of5,
  6: matrix2Of5,
};

/** The barcode of a `B`, `D` or `BD`, whose bars are these multiples of its width. */
export function atRatio([narrow, wide]: readonly [number, number], command: Command, printer: Printer): Symbology {
  const dots = numberOf(command, "narrow bar");
  const [narrowBar, wideBar] = [narrow * dots, wide * dots];
  const gap = (pitchJustGiven(printer) || narrow) * dots;
  const ratio = {
    narrowBar,
    wideBar,
    narrowSpace: narrowBar,
    wideSpace: wideBar,
    gap,
    height: numberOf(command, "height"),
  };
  return symbologyOf(command)(ratio);
}

const registeredRatio = state<Command | undefined>("printer", () => undefined);

export function registerRatio(command: Command, printer: Printer): void {
  printer.set(registeredRatio, command);
}

/** The barcode of a `BW`. */
export function atRegisteredRatio(command: Command, printer: Printer): Symbology | undefined {
  const registered = printer.get(registeredRatio);
  if (!registered) return withoutRatio(command, printer);
  const multiplier = numberOf(command, "multiplier");
  const dots = (name: string): number => multiplier * numberOf(registered, name);
  return symbologyOf(registered)({
    narrowBar: dots("narrow bar"),
    wideBar: dots("wide bar"),
    narrowSpace: dots("narrow space"),
    wideSpace: dots("wide space"),
    gap: multiplier * pitchJustGiven(printer) || dots("narrow space"),
    height: numberOf(command, "height"),
  });
}

/** A character of Code 39 at 1:3, with its gap. */
const GUESSED_CHARACTER_MODULES = 16;
/** `H`, `V` and `P` may stand between a `BT` and its `BW`. */
const NEARBY = [-1, -2, -3, -4];

function withoutRatio(command: Command, printer: Printer): Symbology | undefined {
  // A BT that was dropped has a diagnostic of its own.
  if (NEARBY.some((distance) => printer.neighbour(distance)?.spec === barRatio)) return undefined;
  const mayHaveOne = keepsBarRatio(printer.model);
  const outcome = mayHaveOne
    ? "It prints only if the printer still has the ratio of an earlier file, so the preview shows a hatched box."
    : NOT_PRINTED;
  printer.report({
    code: "barcode-without-set-up",
    severity: mayHaveOne ? "warning" : "error",
    at: command,
    message: `BW needs a BT before it, to give the symbology and the ratio. ${outcome}`,
  });
  if (!mayHaveOne) return undefined;
  const characterDots = GUESSED_CHARACTER_MODULES * numberOf(command, "multiplier");
  return {
    name: "Barcode",
    example: "123456",
    compose: (data) => hatchedBox(data.length * characterDots, numberOf(command, "height")),
  };
}

function symbologyOf(command: Command): (ratio: Ratio) => Symbology {
  return TWO_WIDTH[textOf(command, "symbology")] ?? code39;
}

/** `P` sets the gap between a barcode's characters only from straight before it. 0 means the usual gap. */
function pitchJustGiven(printer: Printer): number {
  return printer.neighbour(-1)?.spec?.code === "P" ? (printer.get(pitch) ?? 0) : 0;
}
