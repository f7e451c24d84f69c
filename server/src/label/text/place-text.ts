import { calendarField } from "../../language/commands/text/calendar";
import { argumentOf, type Command, type Reading } from "../../language/parser/command";
import type { Content } from "../printer/field";
import { pendingSlot } from "../printer/modifiers";
import type { Printer } from "../printer/printer";
import { state } from "../printer/state";
import { afterLineFeeds } from "./line-feeds";
import { textContent, type TextStyle } from "./text-content";

/** The style of the job's last font command, which `WA` prints in. */
export const lastStyle = state<TextStyle | undefined>("job", () => undefined);

/** Draws the "text" of a font command. */
export function placeText(printer: Printer, command: Command, style: TextStyle): void {
  printer.set(lastStyle, style);
  const text = argumentOf(command, "text");
  const isAwaitingData = printer.get(pendingSlot) !== undefined;
  if (!text?.text && !isAwaitingData) {
    if (printer.neighbour(1)?.spec === calendarField) return;
    reportEmptyText(printer, command);
  }
  // A stored format's data comes in a later job, where no fix can put a command before it.
  const content = isAwaitingData ? textContent(printer, style) : sharedContent(printer, command, style, text?.start);
  printer.place(command, afterLineFeeds(printer, content, text?.text ?? "", style));
}

function reportEmptyText(printer: Printer, command: Command): void {
  if (printer.neighbour(-1)?.spec?.suppliesNextCommand) return;
  const message = `${command.spec!.code} has no text, so it prints nothing.`;
  printer.report({ code: "empty-text", at: command, message });
}

interface Shared {
  readonly style: TextStyle;
  readonly sourceEncoding: string | undefined;
  readonly content: Content;
}

const shared = new WeakMap<Reading, Shared>();

/** Most fields recur from label to label and from edit to edit, so equal commands in one style are set once. */
function sharedContent(printer: Printer, { reading }: Command, style: TextStyle, textStart?: number): Content {
  const { sourceEncoding } = printer;
  const known = shared.get(reading);
  if (known && known.sourceEncoding === sourceEncoding && isSameStyle(known.style, style)) return known.content;
  const content = textContent(printer, style, textStart);
  shared.set(reading, { style, sourceEncoding, content });
  return content;
}

function isSameStyle(a: TextStyle, b: TextStyle): boolean {
  const isSameSpacing = a.gapDots === b.gapDots && a.lineGapDots === b.lineGapDots;
  const isSameWay = a.isVertical === b.isVertical && a.isMirrored === b.isMirrored;
  return a.font === b.font && a.codePage === b.codePage && isSameSpacing && isSameWay;
}
