import { correction, generate, mode as leanMode, type Mask, type Mode as Writer } from "lean-qr";
import { toBuffer, viewOf } from "../../../../base/bytes";
import { Cache } from "../../../../base/cache";
import { Bitmap } from "../../../raster/bitmap";
import { countBits, type Level, type Segment } from "./capacity";
import { penaltyOf, stripsOf } from "./mask-penalty";

/** One symbol's place in a message that runs over several. */
export interface Append {
  readonly number: number;
  readonly count: number;
  readonly parity: number;
}

/** What a symbol's bits say. */
export interface QrMessage {
  readonly segments: readonly Segment[];
  readonly append: Append | undefined;
  /** FNC1 comes first. */
  readonly isGs1: boolean;
}

/** The bits that come before the first segment. */
export function openingBits({ append, isGs1 }: Omit<QrMessage, "segments">): number {
  return (append ? 20 : 0) + (isGs1 ? 4 : 0);
}

export function writerOf({ segments, append, isGs1 }: QrMessage): Writer {
  return (bits, version) => {
    if (append) {
      for (const nibble of [0b0011, append.number - 1, append.count - 1]) bits.push(nibble & 0xf, 4);
      bits.push(append.parity, 8);
    }
    if (isGs1) bits.push(0b0101, 4);
    for (const segment of segments) segmentWriter(segment)(bits, version);
  };
}

/** A model 2 symbol. The message must fit the version. */
export function model2Cells(message: QrMessage, level: Level, version: number): Bitmap {
  const [writer, masks] = [writerOf(message), masksFor(level, version)];
  if (!masks) return encoded(writer, level, version);
  const cells = encoded(writer, level, version, 0);
  const strips = stripsOf(cells);
  const trial = new Int32Array(strips.length);
  const penalties = masks.map((mask) => {
    for (let at = 0; at < strips.length; at++) trial[at] = strips[at]! ^ mask.strips[at]!;
    return penaltyOf(trial, cells.width);
  });
  const { bits } = masks[penalties.indexOf(Math.min(...penalties))]!;
  for (let at = 0; at < bits.length; at++) cells.bits[at]! ^= bits[at]!;
  return cells;
}

/** The cells in which a mask differs from the first. They are the same for every message. */
interface MaskChange {
  readonly bits: Uint8Array;
  readonly strips: Int32Array;
}

const MASKS = [0, 1, 2, 3, 4, 5, 6, 7] as const;
const changes = new Cache<string, readonly MaskChange[]>(8);
const seen = new Set<string>();

/** They choose the library's mask in a fifth of its time, but take long to work out, so a size's first symbol has none. */
function masksFor(level: Level, version: number): readonly MaskChange[] | undefined {
  const key = level + version;
  if (!seen.has(key)) {
    seen.add(key);
    return undefined;
  }
  return changes.obtain(key, () => {
    const blanks = MASKS.map((mask) => encoded(() => undefined, level, version, mask));
    return blanks.map(({ width, bits }) => {
      const changed = bits.map((byte, at) => byte ^ blanks[0]!.bits[at]!);
      return { bits: changed, strips: stripsOf(new Bitmap(width, width, changed)) };
    });
  });
}

function encoded(writer: Writer, level: Level, version: number, mask?: Mask): Bitmap {
  const code = generate(writer, {
    minVersion: version,
    maxVersion: version,
    minCorrectionLevel: correction[level],
    maxCorrectionLevel: correction[level],
    mask,
  });
  const cells = new Bitmap(code.size, code.size);
  for (let y = 0; y < code.size; y++) for (let x = 0; x < code.size; x++) if (code.get(x, y)) cells.set(x, y);
  return cells;
}

function segmentWriter({ mode, data }: Segment): Writer {
  if (mode === "numeric") return leanMode.numeric(data);
  if (mode === "alphanumeric") return leanMode.alphaNumeric(data);
  const bytes = toBuffer(data);
  if (mode === "bytes") return leanMode.bytes(bytes);
  return (bits, version) => {
    bits.push(0b1000, 4);
    bits.push(bytes.length / 2, countBits(mode, version));
    for (let at = 0; at < bytes.length; at += 2) {
      const offset = viewOf(bytes).getUint16(at) - (bytes[at]! < 0xe0 ? 0x8140 : 0xc140);
      bits.push((offset >> 8) * 0xc0 + (offset & 0xff), 13);
    }
  };
}
