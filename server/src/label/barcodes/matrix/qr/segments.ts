import type { Bytes } from "../../../../base/bytes";
import { isUtf8 } from "../../../../base/unicode";
import { SEPARATOR } from "../../gs1/element-strings";
import { DIGITS, isWrittenIn, notKanji, type Alphabet } from "../../rules/barcode-character";
import type { Report } from "../../rules/problem";
import { SIXTHS, type Mode, type QrFamily, type Segment } from "./capacity";

const ALPHANUMERIC: Alphabet = {
  others: /[^0-9A-Z $%*+\-./:]+/,
  description: "digits, capitals, the space and $ % * + - . / :",
};
const KANJI = "(?:[\\x81-\\x9f\\xe0-\\xea][\\x40-\\x7e\\x80-\\xfc]|\\xeb[\\x40-\\x7e\\x80-\\xbf])";
const KANJI_RUN = new RegExp(`^${KANJI}*`);
const KANJI_RUNS = new RegExp(`(${KANJI}+)`);

export const SEGMENT_EXAMPLES: Readonly<Record<Mode, Bytes>> = {
  numeric: "12345",
  alphanumeric: "12345",
  bytes: "12345",
  kanji: "\x8a\xbf\x8e\x9a",
};

export function isValidSegment({ mode, data }: Segment, report: Report): boolean {
  if (mode === "bytes") return true;
  if (mode === "numeric") return isWrittenIn(DIGITS, "A QR Code's numeric mode", data, report);
  if (mode === "alphanumeric") return isWrittenIn(ALPHANUMERIC, "A QR Code's alphanumeric mode", data, report);
  const valid = KANJI_RUN.exec(data)![0].length;
  if (valid === data.length) return true;
  report(notKanji(data, valid));
  return false;
}

/** Whether it has kanji, and the rest is ASCII or half-width kana. UTF-8 often looks so, but is hardly meant so. */
export function isShiftJis(data: Bytes): boolean {
  return !isUtf8(data) && data.split(KANJI_RUNS).every((run, at) => at % 2 === 1 || !/[\x80-\x9f\xe0-\xff]/.test(run));
}

/** The segments that automatic mode makes of data. */
export function automaticSegments(data: Bytes, family: QrFamily, version: number): Segment[] {
  if (!isShiftJis(data)) return shortestSegments(data, family, version);
  return data
    .split(KANJI_RUNS)
    .flatMap((run, at) => (at % 2 === 1 ? [{ mode: "kanji", data: run }] : shortestSegments(run, family, version)));
}

/** After FNC1, alphanumeric mode writes a separator as "%", so a real "%" is left to byte mode. */
export function gs1Segments(text: Bytes, family: QrFamily, version: number): Segment[] {
  let end = 0;
  return shortestSegments(text.replaceAll("%", "a").replaceAll(SEPARATOR, "%"), family, version).map((segment) => {
    const own = text.slice(end, (end += segment.data.length));
    return segment.mode === "bytes" ? { ...segment, data: own } : segment;
  });
}

/** Each takes all the characters of those before it. */
const MODES: readonly Mode[] = ["numeric", "alphanumeric", "bytes"];
const RUNS = /(\d+)|([A-Z $%*+\-./:]+)|[^0-9A-Z $%*+\-./:]+/g;

/** The cheapest way found to encode the data so far, as a list from its last run to its first. */
interface Path {
  readonly sixths: number;
  readonly mode: Mode;
  readonly start: number;
  readonly before: Path | undefined;
}

/** Splits data into the segments that take the fewest bits in one version. */
function shortestSegments(data: Bytes, family: QrFamily, version: number): Segment[] {
  let paths: Path[] = [];
  let best: Path | undefined;
  RUNS.lastIndex = 0;
  for (let run; (run = RUNS.exec(data));) {
    const closed = Math.ceil((best?.sixths ?? 0) / 6) * 6;
    const next: Path[] = [];
    for (let index = run[1] ? 0 : run[2] ? 1 : 2; index < MODES.length; index++) {
      const mode = MODES[index]!;
      const cost = SIXTHS[mode] * run[0].length;
      const opened = closed + 6 * family.headerBits(mode, version);
      const open = paths.find((path) => path.mode === mode);
      next.push(
        open && open.sixths <= opened
          ? { sixths: open.sixths + cost, mode, start: open.start, before: open.before }
          : { sixths: opened + cost, mode, start: run.index, before: best },
      );
    }
    paths = next;
    best = paths.reduce((cheapest, path) => (path.sixths < cheapest.sixths ? path : cheapest));
  }
  const segments: Segment[] = [];
  for (let end = data.length; best; end = best.start, best = best.before) {
    segments.push({ mode: best.mode, data: data.slice(best.start, end) });
  }
  return segments.reverse();
}
