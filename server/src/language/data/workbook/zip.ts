import { toBytes, viewOf } from "../../../base/bytes";
import { LIMITS } from "../../../base/limits";
import { library, platform } from "../../../base/platform";
import { Refusal } from "../../../base/refusal";
import { fromUtf8 } from "../../../base/unicode";

interface Fflate {
  Inflate: new (onData: (piece: Uint8Array) => void) => { push(piece: Uint8Array, isLast: boolean): void };
}

/** A file in the archive. It hands over its content a piece at a time, and throws at the end if that was damaged. */
export type Part = (take: (piece: Uint8Array) => void) => void;

interface Entry {
  readonly packed: Uint8Array;
  readonly isDeflated: boolean;
  readonly size: number;
  readonly crc: number;
}

export function damaged(cause: string): Refusal {
  return new Refusal(`The workbook is damaged: ${cause}. Open it in a spreadsheet and save it again.`);
}

/** Finds a part by its path, in any letter case. The parts that are asked for count toward the limit. */
export function openZip(content: Uint8Array): (path: string) => Part | undefined {
  const { Inflate } = library<Fflate>("fflate");
  const entries = entriesOf(content);
  let total = 0;
  return (path) => {
    const entry = entries.get(path.toLowerCase());
    if (!entry) return undefined;
    const { size, packed } = entry;
    const isBomb = size > SMALL_PART_BYTES && size > LIMITS.workbookRatio * packed.length;
    if ((total += size) > LIMITS.workbookBytes || isBomb) {
      const limit = isBomb ? `${LIMITS.workbookRatio} times its size` : `${LIMITS.workbookBytes >> 20} MiB`;
      throw new Refusal(`The workbook unpacks to over ${limit}, the most for one file. Save it as CSV.`);
    }
    return (take) => unpack(entry, Inflate, take);
  };
}

const SMALL_PART_BYTES = 16 << 20;
/** Deflate can make a thousand times as much of it. */
const PIECE_BYTES = 8192;

function unpack(entry: Entry, Inflate: Fflate["Inflate"], take: (piece: Uint8Array) => void): void {
  const pieces: Uint8Array[] = [];
  const inflate = new Inflate((piece) => pieces.push(piece));
  let [size, crc] = [0, 0];
  for (let at = 0; at < entry.packed.length; at += PIECE_BYTES) {
    const packed = entry.packed.subarray(at, at + PIECE_BYTES);
    try {
      if (entry.isDeflated) inflate.push(packed, at + PIECE_BYTES >= entry.packed.length);
      else pieces.push(packed);
    } catch {
      throw damaged("a part of it cannot be unpacked");
    }
    for (const piece of pieces.splice(0)) {
      if ((size += piece.length) > entry.size)
        throw damaged("a part of it unpacks to more than the size that it states");
      if (piece.length > 0) crc = platform().crc32(piece, crc);
      take(piece);
    }
  }
  if (crc !== entry.crc) throw damaged("a part of it fails its checksum");
}

const IN_64_BITS = 0xffffffff;

/** Reads the central directory. fflate's own readers check no CRC, so a damaged cell would print. */
function entriesOf(content: Uint8Array): Map<string, Entry> {
  const view = viewOf(content);
  const [u16, u32, u64] = [
    (at: number) => view.getUint16(at, true),
    (at: number) => view.getUint32(at, true),
    (at: number) => Number(view.getBigUint64(at, true)),
  ];
  const entries = new Map<string, Entry>();
  try {
    let end = content.length - 22;
    while (u32(end) !== 0x06054b50) end--;
    const start = u32(end + 16) === IN_64_BITS ? u64(u64(end - 12) + 48) : u32(end + 16);
    for (let at = start; u32(at) === 0x02014b50; at += 46 + u16(at + 28) + u16(at + 30) + u16(at + 32)) {
      let extra = at + 46 + u16(at + 28);
      const name = fromUtf8(toBytes(content.subarray(at + 46, extra)));
      const extrasEnd = extra + u16(at + 30);
      while (extra < extrasEnd && u16(extra) !== 1) extra += 4 + u16(extra + 2);
      const field = (offset: number): number =>
        u32(at + offset) === IN_64_BITS ? u64((extra += 8) - 4) : u32(at + offset);
      const [size, packedSize, local] = [field(24), field(20), field(42)];
      const data = local + 30 + u16(local + 26) + u16(local + 28);
      const packed = content.subarray(data, data + packedSize);
      const entry = { packed, isDeflated: u16(at + 10) !== 0, size, crc: u32(at + 16) };
      entries.set(name.replaceAll("\\", "/").toLowerCase(), entry);
    }
  } catch (error) {
    throw error instanceof RangeError ? damaged("it is cut short, or its list of parts is wrong") : error;
  }
  return entries;
}
