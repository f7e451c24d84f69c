// The character modes of Aztec Code. Knowing the bits gives a symbol's size without building it.
import { cheapestPath, type Move } from "../common/cheapest-path";

/** A byte, or a flag with its digits: none for FNC1, else an ECI number. */
export type Token = number | { readonly digits: string };

/** The message as a string of 0 and 1, starting in upper mode. */
export function bitsOf(tokens: readonly Token[]): string {
  const moves = cheapestPath<BitMove>(tokens.length, (at, state, offer) => offerMoves(tokens, at, state, offer));
  let bits = "";
  let bytes: number[] = [];
  for (const move of moves) {
    if (move.byte === undefined || move.bits !== "") [bits, bytes] = [bits + shiftedBytes(bytes) + move.bits, []];
    if (move.byte !== undefined) bytes.push(move.byte);
  }
  return bits + shiftedBytes(bytes);
}

/** A latch to mixed and straight back, before anything else, marks one of a set of symbols. */
export const APPEND_MARK = "1110111101";

interface BitMove extends Move {
  readonly bits: string;
  /** Follows `bits`, under a binary shift. */
  readonly byte?: number;
}

const [UPPER, LOWER, PUNCTUATION, DIGIT] = [0, 1, 3, 4];
/** Each mode's characters, from value 1. */
const MODES: readonly (readonly string[])[] = [
  [..." ABCDEFGHIJKLMNOPQRSTUVWXYZ"],
  [..." abcdefghijklmnopqrstuvwxyz"],
  [..." \x01\x02\x03\x04\x05\x06\x07\b\t\n\v\f\r\x1b\x1c\x1d\x1e\x1f@\\^_`|~\x7f"],
  ["\r", "\r\n", ". ", ", ", ": ", ..."!\"#$%&'()*+,-./:;<=>?[]{}"],
  [..." 0123456789,."],
];
/** The bits that latch from one mode to another. */
const LATCHES: readonly (readonly string[])[] = [
  ["", "11100", "11101", "1110111110", "11110"],
  ["111101110", "", "11101", "1110111110", "11110"],
  ["11101", "11100", "", "11110", "1110111110"],
  ["11111", "1111111100", "1111111101", "", "1111111110"],
  ["1110", "111011100", "111011101", "11101110111110", ""],
];
const BINARY_SHIFT = "11111";

/** The states after the five modes are those of a binary shift from each. */
function offerMoves(tokens: readonly Token[], at: number, state: number, offer: (move: BitMove) => void): void {
  const [from, token, next] = [state % MODES.length, tokens[at]!, tokens[at + 1]];
  const write = (to: number, length: number, bits: string): void =>
    offer({ state: to, length, cost: bits.length, bits });
  const inMode = (to: number, length: number, bits: string): void => {
    write(to, length, LATCHES[from]![to] + bits);
    if (to === PUNCTUATION && from !== to) write(from, length, valueIn(from, 0) + bits);
    if (to === UPPER && from === LOWER) write(from, length, valueIn(from, 28) + bits);
    if (to === UPPER && from === DIGIT) write(from, length, valueIn(from, 15) + bits);
  };
  if (typeof token !== "number") {
    const digits = [...token.digits].map((digit) => binary(Number(digit) + 2, 4));
    return inMode(PUNCTUATION, 1, binary(0, 5) + binary(digits.length, 3) + digits.join(""));
  }
  const character = String.fromCharCode(token);
  MODES.forEach((characters, to) => {
    const value = characters.indexOf(character) + 1;
    if (value > 0) inMode(to, 1, valueIn(to, value));
  });
  const pair = typeof next === "number" ? MODES[PUNCTUATION]!.indexOf(character + String.fromCharCode(next)) + 1 : 0;
  if (pair > 0) inMode(PUNCTUATION, 2, valueIn(PUNCTUATION, pair));
  const host = from < PUNCTUATION ? from : UPPER;
  const bits = LATCHES[from]![host]!;
  const cost = bits.length + (state === from ? 10 : 0) + 8;
  offer({ state: MODES.length + host, length: 1, cost, bits, byte: token });
}

/** A short shift counts up to 31 bytes, and two of them are cheaper than a long one. */
function shiftedBytes(bytes: readonly number[]): string {
  const { length } = bytes;
  if (length === 0) return "";
  const most = length <= 62 ? 31 : 2078;
  if (length > most) return shiftedBytes(bytes.slice(0, most)) + shiftedBytes(bytes.slice(most));
  const count = length <= 31 ? binary(length, 5) : binary(length - 31, 16);
  return BINARY_SHIFT + count + bytes.map((byte) => binary(byte, 8)).join("");
}

function valueIn(mode: number, value: number): string {
  return binary(value, mode === DIGIT ? 4 : 5);
}

function binary(value: number, width: number): string {
  return value.toString(2).padStart(width, "0");
}
