export type Level = "L" | "M" | "Q" | "H";

/** A run of data in one of a QR Code's modes. */
export interface Segment {
  readonly mode: Mode;
  readonly data: string;
}

export type Mode = "numeric" | "alphanumeric" | "bytes" | "kanji";

/** The sizes that one kind of QR Code comes in. Versions count from 1. */
export interface QrFamily {
  readonly name: string;
  readonly quietCells: number;
  /** How many data bits each version holds. */
  readonly capacity: Readonly<Record<Level, readonly number[]>>;
  cellsOf(version: number): number;
  versionName(version: number): string;
  /** The bits before a segment's data, or Infinity if the version lacks the mode. */
  headerBits(mode: Mode, version: number): number;
}

const COUNT_BITS: Readonly<Record<Mode, readonly number[]>> = {
  numeric: [10, 12, 14],
  alphanumeric: [9, 11, 13],
  bytes: [8, 16, 16],
  kanji: [8, 10, 12],
};

export function countBits(mode: Mode, version: number): number {
  return COUNT_BITS[mode][version < 10 ? 0 : version < 27 ? 1 : 2]!;
}

const inBits = (codewords: string): number[] => codewords.split(/\s+/).map((count) => 8 * Number(count));

export const MODEL_2: QrFamily = {
  name: "QR Code",
  quietCells: 4,
  capacity: {
    L: inBits(`19 34 55 80 108 136 156 194 232 274 324 370 428 461 523 589 647 721 795 861 932 1006 1094 1174 1276
      1370 1468 1531 1631 1735 1843 1955 2071 2191 2306 2434 2566 2702 2812 2956`),
    M: inBits(`16 28 44 64 86 108 124 154 182 216 254 290 334 365 415 453 507 563 627 669 714 782 860 914 1000
      1062 1128 1193 1267 1373 1455 1541 1631 1725 1812 1914 1992 2102 2216 2334`),
    Q: inBits(`13 22 34 48 62 76 88 110 132 154 180 206 244 261 295 325 367 397 445 485 512 568 614 664 718
      754 808 871 911 985 1033 1115 1171 1231 1286 1354 1426 1502 1582 1666`),
    H: inBits(`9 16 26 36 46 60 66 86 100 122 140 158 180 197 223 253 283 313 341 385 406 442 464 514 538
      596 628 661 701 745 793 845 901 961 986 1054 1096 1142 1222 1276`),
  },
  cellsOf: (version) => 17 + 4 * version,
  versionName: String,
  headerBits: (mode, version) => 4 + countBits(mode, version),
};

/** For each version of model 1: how many blocks it has, and the data and the check codewords in each. */
export const MODEL_1_BLOCKS: Readonly<Record<Level, readonly Blocks[]>> = {
  L: blocks(`1x19+7 1x36+10 1x57+15 1x80+20 1x108+26 1x136+34 1x170+42 2x104+24 2x123+30 2x145+34 2x168+40 2x192+46
    3x144+36 3x163+40`),
  M: blocks(`1x16+10 1x30+16 1x44+28 1x60+40 1x82+52 2x53+32 2x66+40 2x80+48 2x93+60 2x111+68 4x64+40 4x73+46
    4x83+52 4x92+60`),
  Q: blocks(`1x13+13 1x24+22 1x36+36 1x50+50 1x68+66 2x43+42 2x54+52 2x64+64 3x52+50 3x61+58 4x52+52 4x61+58
    4x69+66 5x62+60`),
  H: blocks(`1x9+17 1x16+30 1x24+48 1x34+66 2x23+44 2x29+56 3x24+46 3x29+56 3x34+68 4x31+58 5x29+54 5x33+62
    6x32+58 6x35+66`),
};

type Blocks = readonly [count: number, data: number, check: number];

function blocks(versions: string): Blocks[] {
  return versions.split(/\s+/).map((each) => each.split(/[x+]/).map(Number) as [number, number, number]);
}

/** Its first four bits hold no data. */
const model1Bits = (level: Level): number[] => MODEL_1_BLOCKS[level].map(([count, data]) => 8 * count * data - 4);

export const MODEL_1: QrFamily = {
  ...MODEL_2,
  name: "QR Code (model 1)",
  capacity: { L: model1Bits("L"), M: model1Bits("M"), Q: model1Bits("Q"), H: model1Bits("H") },
};

const MICRO_COUNT_BITS: Readonly<Record<Mode, readonly number[]>> = {
  numeric: [3, 4, 5, 6],
  alphanumeric: [Infinity, 3, 4, 5],
  bytes: [Infinity, Infinity, 4, 5],
  kanji: [Infinity, Infinity, 3, 4],
};

export const MICRO: QrFamily = {
  name: "Micro QR Code",
  quietCells: 2,
  capacity: { L: [20, 40, 84, 128], M: [0, 32, 68, 112], Q: [0, 0, 0, 80], H: [] },
  cellsOf: (version) => 9 + 2 * version,
  versionName: (version) => `M${version}`,
  headerBits: (mode, version) => version - 1 + MICRO_COUNT_BITS[mode][version - 1]!,
};

/** What one byte of data costs in each mode, in sixths of a bit. */
export const SIXTHS: Readonly<Record<Mode, number>> = { numeric: 20, alphanumeric: 33, bytes: 48, kanji: 39 };

export function bitsOf(segments: readonly Segment[], family: QrFamily, version: number): number {
  let bits = 0;
  for (const { mode, data } of segments)
    bits += family.headerBits(mode, version) + Math.ceil((SIXTHS[mode] * data.length) / 6);
  return bits;
}
