import type { Bytes } from "../../base/bytes";
import { calendarField } from "../../language/commands/text/calendar";
import { argumentOf, type Command } from "../../language/parser/command";
import { Memo } from "../../language/parser/memo";
import type { Content } from "../printer/field";
import { pendingSlot } from "../printer/modifiers";
import type { Printer } from "../printer/printer";
import { state } from "../printer/state";
import { textIsEmpty } from "./rules/empty-text";
import { textContent, type TextStyle } from "./text-content";

/** The style of the job's last font command, which `WA` prints in. */
export const lastStyle = state<TextStyle | undefined>("job", () => undefined);

/** Draws the "text" of a font command. */
export function placeText(printer: Printer, command: Command<{ readonly text: Bytes }>, chosen: TextStyle): void {
  printer.set(lastStyle, chosen);
  const style = withFeedsAfter(printer, chosen);
  const text = argumentOf(command, "text");
  const isAwaitingData = printer.get(pendingSlot) !== undefined;
  if (!text?.text && !isAwaitingData) {
    if (printer.neighbour(1)?.spec === calendarField) return;
    if (!printer.neighbour(-1)?.spec?.suppliesNextCommand) printer.report(textIsEmpty(command));
  }
  // A stored format's data comes in a later job, where no fix can put a command before it.
  const content = isAwaitingData ? textContent(printer, style) : sharedContent(printer, command, style, text?.start);
  printer.place(command, content);
}

/** Under `E`, each CR between the command being run and the next moves down a line. */
export function withFeedsAfter(printer: Printer, style: TextStyle): TextStyle {
  return style.lineGapDots === undefined ? style : { ...style, feedsAfter: printer.trailer().split("\r").length - 1 };
}

interface Shared {
  readonly style: TextStyle;
  readonly sourceEncoding: string | undefined;
  readonly content: Content<"text">;
}

const shared = new Memo<Shared>();

/** Most fields recur from label to label and from edit to edit, so equal commands in one style are set once. */
function sharedContent(printer: Printer, { reading }: Command, style: TextStyle, textStart?: number): Content<"text"> {
  const { sourceEncoding } = printer;
  const known = shared.get(reading);
  if (known && known.sourceEncoding === sourceEncoding && isSameStyle(known.style, style)) return known.content;
  const content = textContent(printer, style, textStart);
  shared.set(reading, { style, sourceEncoding, content });
  return content;
}

function isSameStyle(a: TextStyle, b: TextStyle): boolean {
  const isSameSpacing = a.gapDots === b.gapDots && a.lineGapDots === b.lineGapDots && a.feedsAfter === b.feedsAfter;
  const isSameWay = a.isVertical === b.isVertical && a.isMirrored === b.isMirrored;
  return a.font === b.font && a.codePage === b.codePage && isSameSpacing && isSameWay;
}
