/** A BMP file. `rows` are bytes, from the top; `palette` is 0xRRGGBB. */
export function bmpFile({ width, depth, rows, palette = [], isTopDown = false }) {
  const header = Buffer.alloc(54 + 4 * palette.length);
  header.write("BM");
  header.writeUInt32LE(header.length, 10);
  header.writeUInt32LE(40, 14);
  header.writeInt32LE(width, 18);
  header.writeInt32LE(isTopDown ? -rows.length : rows.length, 22);
  header.writeUInt16LE(1, 26);
  header.writeUInt16LE(depth, 28);
  palette.forEach((colour, index) => header.writeUInt32LE(colour, 54 + 4 * index));
  const padded = rows.map((row) => Buffer.concat([Buffer.from(row)], 4 * Math.ceil(row.length / 4)));
  return Buffer.concat([header, ...(isTopDown ? padded : padded.reverse())]);
}
