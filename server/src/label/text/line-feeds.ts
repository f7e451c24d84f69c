import type { Bytes } from "../../language/bytes";
import type { Command } from "../../language/parser/command";
import type { Content } from "../printer/field";
import { placementInForce } from "../printer/position";
import type { Printer } from "../printer/printer";
import { state } from "../printer/state";
import { shifted, type TextStyle } from "./text-content";

/** How far the CRs since a `V` have moved the text down. */
const fed = state<{ readonly since: Command | undefined; readonly dots: number } | undefined>("job", () => undefined);

/** Under `E`, each CR moves down a line, and the next font command carries on from there unless a `V` comes first. */
export function afterLineFeeds(printer: Printer, content: Content, text: Bytes, style: TextStyle): Content {
  const { lineGapDots, font, codePage, isVertical } = style;
  if (lineGapDots === undefined || isVertical) return content;
  const { vertical } = placementInForce(printer);
  const before = printer.get(fed);
  const dots = before && before.since === vertical ? before.dots : 0;
  const feeds = (codePage.decode(text) + printer.trailer()).split("\r").length - 1;
  printer.set(fed, { since: vertical, dots: dots + feeds * (font.height + lineGapDots) });
  return dots === 0 ? content : shifted(content, { x: 0, y: dots });
}
