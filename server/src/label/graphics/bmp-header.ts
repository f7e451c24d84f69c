import { toBytes, viewOf } from "../../base/bytes";

export interface BmpHeader {
  readonly width: number;
  readonly height: number;
  /** Bits a pixel. */
  readonly depth: number;
  /** 0 is none, 1 and 2 are run lengths, and 3 is colour masks. */
  readonly compression: number;
  readonly headerSize: number;
  readonly dataStart: number;
  /** Whether the file is long enough for the rows that the header claims. */
  readonly isWhole: boolean;
  /** Where a row starts in the file, counting rows from the top. */
  rowAt(row: number): number;
  /** Blue, green and red. */
  colourAt(index: number): Uint8Array;
}

const OLD_HEADER_SIZE = 12;

/** Undefined if the file does not start with a whole BMP header. */
export function readBmpHeader(file: Uint8Array): BmpHeader | undefined {
  if (file.length < 26 || toBytes(file.subarray(0, 2)) !== "BM") return undefined;
  const [dataStart, headerSize] = [viewOf(file).getUint32(10, true), viewOf(file).getUint32(14, true)];
  const isOld = headerSize === OLD_HEADER_SIZE;
  if ((!isOld && headerSize < 40) || 14 + headerSize > file.length) return undefined;
  const width = isOld ? viewOf(file).getUint16(18, true) : viewOf(file).getInt32(18, true);
  const rows = isOld ? viewOf(file).getUint16(20, true) : viewOf(file).getInt32(22, true);
  const depth = viewOf(file).getUint16(isOld ? 24 : 28, true);
  const height = Math.abs(rows);
  const stride = 4 * Math.ceil((width * depth) / 32);
  return {
    width,
    height,
    depth,
    compression: isOld ? 0 : viewOf(file).getUint32(30, true),
    headerSize,
    dataStart,
    isWhole: width > 0 && height > 0 && dataStart + stride * height <= file.length,
    rowAt: (row) => dataStart + stride * (rows < 0 ? row : height - 1 - row),
    colourAt: (index) => file.subarray(14 + headerSize + index * (isOld ? 3 : 4)).subarray(0, 3),
  };
}
