// Parts a text's bytes between characters. Only the field's own font and code page know where those are, so it is asked.
import type { Bytes } from "../../base/bytes";
import type { Content } from "../printer/field";
import type { Shape } from "../shape";

/** These bound the work on a value that is far too long for any label. */
const [MOST_LINES, MOST_BYTES_IN_LINE] = [99, 2048];

/** The characters that fit, and always the first. */
export function cutText(content: Content, data: Bytes, widthDots: number): Bytes {
  return data.slice(0, stopsIn(content, data, widthDots).findLast(({ fits }) => fits)?.length);
}

/** Breaks at spaces. A word that is wider than the box is broken where it must be, so that none of it is lost. */
export function wrapText(content: Content, data: Bytes, widthDots: number): Bytes[] {
  const lines: Bytes[] = [];
  let rest = data;
  while (rest !== "" && lines.length < MOST_LINES - 1) {
    const stops = stopsIn(content, rest, widthDots);
    const last = stops.findLast(({ fits }) => fits);
    if (!last || last.length === rest.length) break;
    const endsWord = (stop: Stop, index: number): boolean => stop.fits && !stop.isBlank && !!stops[index + 1]?.isBlank;
    const end = stops.findLast(endsWord) ?? last;
    const after = stops.slice(stops.indexOf(end));
    const next = after.find((_, index) => !after[index + 1]?.isBlank)!;
    lines.push(rest.slice(0, end.length));
    rest = rest.slice(next.length);
  }
  return rest === "" ? lines : [...lines, rest];
}

export function shapeOf(content: Content, data: Bytes): Shape | undefined {
  return content.compose(data, () => undefined);
}

/** The end of a character. */
interface Stop {
  readonly length: number;
  readonly fits: boolean;
  readonly isBlank: boolean;
}

/** Up to the first character that is past the box and is no blank. */
function stopsIn(content: Content, data: Bytes, widthDots: number): Stop[] {
  const whole = shapeOf(content, data.slice(0, 2 * MOST_BYTES_IN_LINE))?.text ?? "";
  const stops: Stop[] = [];
  let seen = "";
  for (let length = 1; length <= Math.min(data.length, MOST_BYTES_IN_LINE); length++) {
    const { text = "", width = 0 } = shapeOf(content, data.slice(0, length)) ?? {};
    if (text === seen || !whole.startsWith(text)) continue;
    seen = text;
    const stop = { length, fits: width <= widthDots || stops.length === 0, isBlank: /[ \u3000]$/.test(text) };
    stops.push(stop);
    if (!stop.fits && !stop.isBlank) break;
  }
  return stops;
}
