export interface BmpHeader {
  readonly width: number;
  readonly height: number;
  /** Bits a pixel. */
  readonly depth: number;
  /** 0 is none, and 3 is colour masks. */
  readonly compression: number;
  readonly headerSize: number;
  /** Whether the file is long enough for the rows that the header claims. */
  readonly isWhole: boolean;
  /** Where a row starts in the file, counting rows from the top. */
  rowAt(row: number): number;
  /** Blue, green and red. */
  colourAt(index: number): Buffer;
}

const OLD_HEADER_SIZE = 12;

/** Undefined if the file does not start with a whole BMP header. */
export function readBmpHeader(file: Buffer): BmpHeader | undefined {
  if (file.length < 26 || file.toString("latin1", 0, 2) !== "BM") return undefined;
  const [dataStart, headerSize] = [file.readUInt32LE(10), file.readUInt32LE(14)];
  const isOld = headerSize === OLD_HEADER_SIZE;
  if ((!isOld && headerSize < 40) || 14 + headerSize > file.length) return undefined;
  const width = isOld ? file.readUInt16LE(18) : file.readInt32LE(18);
  const rows = isOld ? file.readUInt16LE(20) : file.readInt32LE(22);
  const depth = file.readUInt16LE(isOld ? 24 : 28);
  const height = Math.abs(rows);
  const stride = 4 * Math.ceil((width * depth) / 32);
  return {
    width,
    height,
    depth,
    compression: isOld ? 0 : file.readUInt32LE(30),
    headerSize,
    isWhole: width > 0 && height > 0 && dataStart + stride * height <= file.length,
    rowAt: (row) => dataStart + stride * (rows < 0 ? row : height - 1 - row),
    colourAt: (index) => file.subarray(14 + headerSize + index * (isOld ? 3 : 4)).subarray(0, 3),
  };
}
