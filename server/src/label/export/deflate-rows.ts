// Most of a label's bytes are the same as those above them. Writing only the differences, and passing over the rest a
// word at a time, gives a file as small as zlib's fastest in a quarter of its time, on any platform.
import { viewOf } from "../../base/bytes";
import { canonicalCodes, huffmanCode, type PrefixCode } from "./huffman";

const UP_FILTER = 2;
const END_OF_BLOCK = 256;
const SYMBOLS = 286;
const [SHORTEST_RUN, LONGEST_RUN] = [3, 258];
const ADLER_MODULUS = 65521;

/** A token is a byte, or this plus how many times the byte before is repeated. */
const RUN = 256;

/** The zlib stream of a PNG's image data, in which each byte is the complement of that in `rows`. */
export function deflateRows(rows: Uint8Array, stride: number): Uint8Array {
  const { tokens, checksum } = tokensOf(rows, stride);
  const code = huffmanCode(symbolCounts(tokens));

  // No symbol has more than 15 bits, and a run adds at most 5 and a distance of 1.
  const output = new BitWriter(256 + 3 * tokens.length);
  writeHeader(output, code);
  output.writeTokens(tokens, code);
  output.write(code.codes[END_OF_BLOCK]!, code.lengths[END_OF_BLOCK]!);
  return output.endWith(checksum);
}

function symbolCounts(tokens: Uint16Array): Uint32Array {
  const ofTokens = new Uint32Array(SYMBOL.length);
  for (let index = 0; index < tokens.length; index++) ofTokens[tokens[index]!]!++;
  const counts = new Uint32Array(SYMBOLS);
  for (let token = 0; token < SYMBOL.length; token++) counts[SYMBOL[token]!]! += ofTokens[token]!;
  counts[END_OF_BLOCK] = 1;
  return counts;
}

let scratch = new Uint16Array(0);
const MOST_SCRATCH_KEPT = 1 << 20;

function tokensOf(rows: Uint8Array, stride: number): { tokens: Uint16Array; checksum: number } {
  const most = rows.length + rows.length / stride;
  const tokens = scratch.length >= most ? scratch : new Uint16Array(most);
  if (most <= MOST_SCRATCH_KEPT) scratch = tokens;
  const words = viewOf(rows);
  let count = 0;
  // Adler-32's two sums.
  let a = 1;
  let b = 0;
  for (let at = 0; at < rows.length;) {
    const isFirstRow = at === 0;
    tokens[count++] = UP_FILTER;
    b += a += UP_FILTER;
    for (const end = at + stride; at < end;) {
      const difference = ((isFirstRow ? 0xff : rows[at - stride]!) - rows[at++]!) & 0xff;
      tokens[count++] = difference;
      b += a += difference;
      if (difference !== 0 || isFirstRow) continue;
      const from = at;
      const stop = Math.min(end, at + LONGEST_RUN);
      while (at + 4 <= stop && words.getInt32(at, true) === words.getInt32(at - stride, true)) at += 4;
      while (at < stop && rows[at] === rows[at - stride]) at++;
      b += a * (at - from);
      if (at - from >= SHORTEST_RUN) tokens[count++] = RUN + at - from;
      else for (let zero = from; zero < at; zero++) tokens[count++] = 0;
    }
    a %= ADLER_MODULUS;
    b %= ADLER_MODULUS;
  }
  return { tokens: tokens.subarray(0, count), checksum: b * 0x10000 + a };
}

/** For each token: its symbol, and the extra bits that tell it from the other runs of that symbol. */
const SYMBOL = Uint16Array.from({ length: RUN + LONGEST_RUN + 1 }, (_, token) => token);
const EXTRA_BITS = new Uint8Array(SYMBOL.length);
const EXTRA = new Uint8Array(SYMBOL.length);
for (let symbol = END_OF_BLOCK + 1, token = RUN + SHORTEST_RUN; token < RUN + LONGEST_RUN; symbol++) {
  const bits = Math.max(0, (symbol - 261) >> 2);
  for (let extra = 0; extra < 1 << bits && token < RUN + LONGEST_RUN; extra++, token++) {
    SYMBOL[token] = symbol;
    EXTRA_BITS[token] = bits;
    EXTRA[token] = extra;
  }
}
SYMBOL[RUN + LONGEST_RUN] = SYMBOLS - 1;

/** Each code length, from 0 to 15, is written in four bits. */
const LENGTH_CODES = canonicalCodes(new Uint8Array(16).fill(4));

/** One last block with a code of its own, and one distance: the byte before. */
function writeHeader(output: BitWriter, { lengths }: PrefixCode): void {
  output.write(0x0178, 16);
  output.write(0b101, 3);
  output.write(SYMBOLS - 257, 5);
  output.write(0, 5);
  output.write(19 - 4, 4);
  for (let index = 0; index < 19; index++) output.write(index < 3 ? 0 : 4, 3);
  for (const length of lengths) output.write(LENGTH_CODES[length]!, 4);
  output.write(LENGTH_CODES[1]!, 4);
}

class BitWriter {
  private readonly bytes: Uint8Array;
  private length = 0;
  private pending = 0;
  private pendingBits = 0;

  constructor(mostBytes: number) {
    this.bytes = new Uint8Array(mostBytes);
  }

  /** Up to 24 bits, the lowest first. */
  write(value: number, bits: number): void {
    this.pending |= value << this.pendingBits;
    for (this.pendingBits += bits; this.pendingBits >= 8; this.pendingBits -= 8) {
      this.bytes[this.length++] = this.pending;
      this.pending >>>= 8;
    }
  }

  writeTokens(tokens: Uint16Array, { codes, lengths }: PrefixCode): void {
    // For each token: its bits, above five that count them.
    const spellings = new Int32Array(SYMBOL.length);
    for (let token = 0; token < SYMBOL.length; token++) {
      const symbol = SYMBOL[token]!;
      const bits = lengths[symbol]!;
      const value = codes[symbol]! | (EXTRA[token]! << bits);
      spellings[token] = (value << 5) | (bits + EXTRA_BITS[token]! + (token >= RUN ? 1 : 0));
    }
    // A whole word is stored each time, since a branch on how full it is cannot be predicted.
    const words = viewOf(this.bytes);
    let { length, pending, pendingBits } = this;
    for (let index = 0; index < tokens.length; index++) {
      const spelling = spellings[tokens[index]!]!;
      pending |= (spelling >> 5) << pendingBits;
      pendingBits += spelling & 31;
      words.setInt32(length, pending, true);
      length += pendingBits >> 3;
      pending >>= pendingBits & ~7;
      pendingBits &= 7;
    }
    Object.assign(this, { length, pending, pendingBits });
  }

  endWith(checksum: number): Uint8Array {
    this.write(0, 7);
    viewOf(this.bytes).setUint32(this.length, checksum);
    return this.bytes.subarray(0, this.length + 4);
  }
}
