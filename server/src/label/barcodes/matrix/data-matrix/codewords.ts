// The six encodations of Data Matrix ECC 200. Knowing the codewords gives a symbol's size without building it.
import { isDigitCode } from "../../../../base/bytes";
import { lazy } from "../../../../base/cache";
import { cheapestPath, runsOf, type Move } from "../common/cheapest-path";

/** In a message, which is otherwise bytes. */
export const FNC1 = 256;

export interface Encodation {
  /** No symbol with less room holds the message. */
  readonly fewestCodewords: number;
  /** How a message ends depends on the room left. The result is longer than `room` if it does not fit. */
  codewordsFor(room: number): number[];
}

export function encodationOf(message: readonly number[]): Encodation {
  const moves = cheapestPath<ModeMove>(
    message.length,
    (at, state, offer) => offerMoves(message, at, state, offer),
    (state) => exitCost(state) !== undefined,
  );
  const runs = runsOf(moves);
  return {
    fewestCodewords: Math.floor(moves.reduce((total, { cost }) => total + cost, 0) / CODEWORD) - 1,
    codewordsFor(room) {
      const codewords: number[] = [];
      runs.forEach(({ mode, values }, index) => {
        if (mode === ASCII) codewords.push(...values);
        else if (mode === BASE_256) writeBytes(values, codewords, index === runs.length - 1 ? room : Infinity);
        else writePacked(mode, values, codewords, room);
      });
      return codewords;
    },
  };
}

interface Mode {
  readonly latch: number;
  /** So many values fill so many codewords. */
  readonly group: readonly [values: number, codewords: number];
  valuesOf(code: number): readonly number[] | undefined;
}

interface ModeMove extends Move {
  readonly mode: Mode;
  readonly values: readonly number[];
}

const ASCII: Mode = {
  latch: 0,
  group: [1, 1],
  valuesOf: (code) => (code === FNC1 ? [232] : code > 127 ? [235, code - 127] : [code + 1]),
};
const BASE_256: Mode = { latch: 231, group: [1, 1], valuesOf: (code) => (code === FNC1 ? undefined : [code]) };
const EDIFACT: Mode = {
  latch: 240,
  group: [4, 3],
  valuesOf: (code) => (code >= 32 && code <= 94 ? [code & 63] : undefined),
};
const BASIC = " 0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ";
const PUNCTUATION = "!\"#$%&'()*+,-./:;<=>?@[\\]^_";
const MODES: readonly Mode[] = [
  ASCII,
  { latch: 230, group: [3, 2], valuesOf: (code) => c40Values(code, false) },
  { latch: 239, group: [3, 2], valuesOf: (code) => c40Values(code, true) },
  { latch: 238, group: [3, 2], valuesOf: x12Values },
  EDIFACT,
  BASE_256,
];

const valueTables = lazy(() => MODES.map((mode) => Array.from({ length: FNC1 + 1 }, (_, code) => mode.valuesOf(code))));

/** Costs are in twelfths of a codeword. A state is a mode, and how many values of a group are written. */
const CODEWORD = 12;
const STATES_IN_MODE = 4;
const [UNLATCH, EDIFACT_UNLATCH] = [254, 31];

function offerMoves(message: readonly number[], at: number, state: number, offer: (move: ModeMove) => void): void {
  const code = message[at]!;
  const exit = exitCost(state);
  MODES.forEach((mode, index) => {
    const isStaying = index === Math.floor(state / STATES_IN_MODE);
    // Only as the first codeword does FNC1 mark GS1 data.
    if ((!isStaying && exit === undefined) || (at === 0 && code === FNC1 && mode !== ASCII)) return;
    const values = valueTables()[index]![code];
    if (!values) return;
    const entry = isStaying ? 0 : exit! + CODEWORD * (mode === ASCII ? 0 : mode === BASE_256 ? 2 : 1);
    const [inGroup, codewords] = mode.group;
    const written = ((isStaying ? state % STATES_IN_MODE : 0) + values.length) % inGroup;
    const cost = entry + (values.length * codewords * CODEWORD) / inGroup;
    offer({ state: index * STATES_IN_MODE + written, length: 1, cost, mode, values });
    const next = message[at + 1];
    if (mode === ASCII && isDigitCode(code) && isDigitCode(next)) {
      offer({ state: 0, length: 2, cost, mode, values: [130 + 10 * (code - 0x30) + next - 0x30] });
    }
  });
}

/** What it costs to return to ASCII, where that can be done. */
function exitCost(state: number): number | undefined {
  const [mode, written] = [MODES[Math.floor(state / STATES_IN_MODE)], state % STATES_IN_MODE];
  if (mode === ASCII || mode === BASE_256) return 0;
  if (written === 0) return CODEWORD;
  return mode === EDIFACT && written === 3 ? 0.75 * CODEWORD : undefined;
}

/** The Text encodation is C40 with capitals and small letters swapped. */
function c40Values(code: number, isText: boolean): number[] {
  if (code === FNC1) return [1, 27];
  if (code > 127) return [1, 30, ...c40Values(code - 128, isText)];
  if (code < 32) return [0, code];
  const isLetter = (code | 32) >= 0x61 && (code | 32) <= 0x7a;
  const character = String.fromCharCode(isText && isLetter ? code ^ 32 : code);
  if (BASIC.includes(character)) return [3 + BASIC.indexOf(character)];
  return PUNCTUATION.includes(character) ? [1, PUNCTUATION.indexOf(character)] : [2, character.charCodeAt(0) - 96];
}

function x12Values(code: number): number[] | undefined {
  const value = `\r*>${BASIC}`.indexOf(String.fromCharCode(code));
  return value < 0 ? undefined : [value];
}

/** Where no room is left for another group, a reader returns to ASCII without being told. */
function writePacked({ latch, group }: Mode, values: readonly number[], codewords: number[], room: number): void {
  const [inGroup, length] = group;
  codewords.push(latch);
  for (let at = 0; at < values.length; at += inGroup) {
    const [a, b, c, d = EDIFACT_UNLATCH] = values.slice(at, at + inGroup) as [number, number, number, number?];
    const packed = inGroup === 3 ? 1600 * a + 40 * b + c + 1 : (a << 18) | (b << 12) | (c << 6) | d;
    for (let byte = length - 1; byte >= 0; byte--) codewords.push((packed >> (8 * byte)) & 0xff);
  }
  if (values.length % inGroup === 0 && room - codewords.length >= length) {
    codewords.push(inGroup === 3 ? UNLATCH : EDIFACT_UNLATCH << 2);
  }
}

/** A length of 0 means "to the end of the symbol". */
function writeBytes(bytes: readonly number[], codewords: number[], room: number): void {
  const { length } = bytes;
  const fillsSymbol = codewords.length + 2 + length === room;
  const count = fillsSymbol ? [0] : length < 250 ? [length] : [249 + Math.floor(length / 250), length % 250];
  codewords.push(BASE_256.latch);
  for (const byte of [...count, ...bytes]) codewords.push((byte + ((149 * (codewords.length + 1)) % 255) + 1) % 256);
}
