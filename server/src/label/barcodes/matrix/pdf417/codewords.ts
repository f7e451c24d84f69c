// The compaction modes of PDF417 and MicroPDF417. Knowing the codewords gives a symbol's size without building it.
import { isDigitCode, toBuffer, type Bytes } from "../../../../base/bytes";
import { cheapestPath, runsOf, type Move } from "../common/cheapest-path";

/** PDF417 starts in text compaction. MicroPDF417 needs a latch to it. */
export function compacted(data: Bytes, startsInText: boolean): number[] {
  const moves = cheapestPath<ModeMove>(data.length, (at, state, offer) => offerMoves(data[at]!, state, offer));
  const mixed: number[] = [];
  let isInText = startsInText;
  for (const { mode, values } of runsOf(moves)) {
    if (mode === "text" && !isInText) mixed.push(TEXT_LATCH);
    mixed.push(...WRITERS[mode](values));
    isInText = mode === "text";
  }
  // The search reckons in fractions of a codeword, so in a short message one mode alone may still win.
  const others = [asBytes(data), ...(/^\d+$/.test(data) ? [numericCodewords([...toBuffer(data)])] : [])];
  return others.reduce((best, each) => (each.length < best.length ? each : best), mixed);
}

export function asBytes(data: Bytes): number[] {
  return byteCodewords([...toBuffer(data)]);
}

type Mode = keyof typeof WRITERS;
const WRITERS = { text: textCodewords, numeric: numericCodewords, bytes: byteCodewords };

interface ModeMove extends Move {
  readonly mode: Mode;
  readonly values: readonly number[];
}

/** The first four states are the submodes of text compaction. */
const SUBMODES = [
  "ABCDEFGHIJKLMNOPQRSTUVWXYZ ",
  "abcdefghijklmnopqrstuvwxyz ",
  "0123456789&\r\t,:#-.$/+%*=^\uffff ",
  ";<>@[\\]_`~!\r\t,:\n-.$/\"|*()?{}'",
] as const;
const [CAPITALS, SMALL, PUNCTUATION, NUMERIC, BYTES] = [0, 1, 3, 4, 5];
/** The values that latch from one submode to another. */
// prettier-ignore
const LATCHES: readonly (readonly (readonly number[])[])[] = [
  [[], [27], [28], [28, 25]],
  [[28, 28], [], [28], [28, 25]],
  [[28], [27], [], [25]],
  [[29], [29, 27], [29, 28], []],
];
const [CAPITAL_SHIFT, PUNCTUATION_SHIFT, TEXT_LATCH, BYTE_SHIFT] = [27, 29, 900, 913];

/** Costs are in codewords. A change of mode costs its latch, and on average some padding. */
function offerMoves(character: Bytes, state: number, offer: (move: ModeMove) => void): void {
  const code = character.charCodeAt(0);
  const [from, entry] = state < NUMERIC ? [state, 0] : [CAPITALS, 1.25];
  const inText = (to: number, values: readonly number[], cost = values.length / 2): void =>
    offer({ state: to, length: 1, cost: entry + cost, mode: "text", values });
  SUBMODES.forEach((characters, to) => {
    const value = characters.indexOf(character);
    if (value < 0) return;
    inText(to, [...LATCHES[from]![to]!, value]);
    if (to === PUNCTUATION && from !== to) inText(from, [PUNCTUATION_SHIFT, value]);
    if (to === CAPITALS && from === SMALL) inText(from, [CAPITAL_SHIFT, value]);
  });
  // In punctuation, the padding before a byte shift would be read as a latch.
  if (state < PUNCTUATION) inText(state, [BYTE_SHIFT, code], 2.25);
  const values = [code];
  if (isDigitCode(code)) {
    offer({ state: NUMERIC, length: 1, cost: (state === NUMERIC ? 0 : 1.75) + 15 / 44, mode: "numeric", values });
  }
  offer({ state: BYTES, length: 1, cost: (state === BYTES ? 0 : 1.6) + 5 / 6, mode: "bytes", values });
}

function textCodewords(values: readonly number[]): number[] {
  const codewords: number[] = [];
  for (let at = 0; at < values.length;) {
    const [first, second] = [values[at++]!, values[at]];
    if (first === BYTE_SHIFT) codewords.push(first, values[at++]!);
    else if (second === undefined || second === BYTE_SHIFT) codewords.push(30 * first + PUNCTUATION_SHIFT);
    else codewords.push(30 * first + values[at++]!);
  }
  return codewords;
}

function numericCodewords(digits: readonly number[]): number[] {
  const codewords = [902];
  for (let at = 0; at < digits.length; at += 44) {
    const group = digits.slice(at, at + 44);
    codewords.push(...inBase900(BigInt(`1${String.fromCharCode(...group)}`), Math.floor(group.length / 3) + 1));
  }
  return codewords;
}

function byteCodewords(bytes: readonly number[]): number[] {
  const grouped = bytes.length - (bytes.length % 6);
  const codewords = [grouped === bytes.length ? 924 : 901];
  for (let at = 0; at < grouped; at += 6) {
    codewords.push(...inBase900(BigInt(bytes.slice(at, at + 6).reduce((total, byte) => total * 256 + byte)), 5));
  }
  return [...codewords, ...bytes.slice(grouped)];
}

function inBase900(number: bigint, places: number): number[] {
  const codewords: number[] = [];
  for (; codewords.length < places; number /= 900n) codewords.unshift(Number(number % 900n));
  return codewords;
}
