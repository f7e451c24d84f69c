import { withoutLineBreaks } from "../../language/bytes";
import { cardBitmapText, cardFontText, downloadedText } from "../../language/commands/text/downloaded-fonts";
import { countedContentOf, numberOf, type Command } from "../../language/parser/command";
import { expansion } from "../printer/modifiers";
import { on, type Handler, type Printer } from "../printer/printer";
import { hatchedBox } from "../shape";
import { gapInForce } from "./text-state";

export const downloadedTextHandlers: readonly Handler[] = [
  on(cardFontText, printFromCard),
  on(cardBitmapText, printFromCard),
  on(downloadedText, (command, printer) => {
    const { across, down } = printer.get(expansion);
    const bytesEach = countedContentOf(command.reading) === "hex" ? 4 : 2;
    placeStandIn(command, printer, { across, down, gapDots: gapInForce(printer) * across, bytesEach });
  }),
];

interface Spacing {
  readonly across: number;
  readonly down: number;
  readonly gapDots: number;
  /** How much of the data one character takes. */
  readonly bytesEach: number;
}

/** Only the printer knows the font's size. A narrow guess keeps the box from raising false alarms at the edge. */
const GUESSED_CELL = { width: 12, height: 24 };

function printFromCard(command: Command, printer: Printer): void {
  const [across, down] = [numberOf(command, "horizontal expansion", 1), numberOf(command, "vertical expansion", 1)];
  placeStandIn(command, printer, { across, down, gapDots: numberOf(command, "gap"), bytesEach: 1 });
}

function placeStandIn(command: Command, printer: Printer, { across, down, gapDots, bytesEach }: Spacing): void {
  const { width, height } = GUESSED_CELL;
  const font = numberOf(command, "font");
  printer.place(command, {
    kind: "text",
    name: `${command.spec!.code} text`,
    dataParameter: "text",
    compose(data, report) {
      report({
        code: "not-drawn",
        message: `Font ${font} is in the printer's memory, so the preview shows a hatched box of a guessed size.`,
      });
      const count = Math.max(1, Math.ceil(withoutLineBreaks(data).length / bytesEach));
      const box = hatchedBox(count * (width * across + gapDots) - gapDots, height * down);
      return { ...box, text: bytesEach === 1 ? data : undefined };
    },
  });
}
