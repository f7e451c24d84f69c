import { withoutLineBreaks } from "../../base/bytes";
import { cardBitmapText, cardFontText, downloadedText } from "../../language/commands/text/downloaded-fonts";
import { countedContentOf, type CommandOf } from "../../language/parser/command";
import { expansion } from "../printer/modifiers";
import { on, type Handler, type Printer } from "../printer/printer";
import { hatchedBox } from "../shape";
import { fontIsInPrinter } from "./rules/not-drawn";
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

type CardText = CommandOf<typeof cardFontText | typeof cardBitmapText>;

interface Spacing {
  readonly across: number;
  readonly down: number;
  readonly gapDots: number;
  /** How much of the data one character takes. */
  readonly bytesEach: number;
}

/** Only the printer knows the font's size. A narrow guess keeps the box from raising false alarms at the edge. */
const GUESSED_CELL = { width: 12, height: 24 };

function printFromCard(command: CardText, printer: Printer): void {
  const { "horizontal expansion": across, "vertical expansion": down, gap } = command.values;
  placeStandIn(command, printer, { across, down, gapDots: gap, bytesEach: 1 });
}

function placeStandIn(
  command: CardText | CommandOf<typeof downloadedText>,
  printer: Printer,
  { across, down, gapDots, bytesEach }: Spacing,
): void {
  const { width, height } = GUESSED_CELL;
  printer.place(command, {
    kind: "text",
    name: `${command.spec!.code} text`,
    dataParameter: "text",
    compose(data, report) {
      report(fontIsInPrinter(command.values.font));
      const count = Math.max(1, Math.ceil(withoutLineBreaks(data).length / bytesEach));
      const box = hatchedBox(count * (width * across + gapDots) - gapDots, height * down);
      const flow = { pen: { x: box.width + gapDots, y: 0 }, feed: { x: 0, y: 0 } };
      return { ...box, text: bytesEach === 1 ? data : undefined, widthError: box.width - width * across, flow };
    },
  });
}
