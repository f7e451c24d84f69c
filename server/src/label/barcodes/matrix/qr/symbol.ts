import type { Bytes } from "../../../../language/bytes";
import type { Bitmap } from "../../../raster/bitmap";
import { encodeCells } from "../../bwip";
import { overCapacity } from "../../problems";
import type { Details, Symbology } from "../../symbology";
import { gridShape, sizeDetail, undrawnShape, type Grid } from "../grid";
import { bitsOf, MICRO, SIXTHS, type Level, type Mode, type QrFamily, type Segment } from "./capacity";
import { APPEND_BITS, qrCells, type Append } from "./cells";
import { isValidSegment, SEGMENT_EXAMPLES, shortestSegments } from "./segments";

export interface QrSettings {
  readonly family: QrFamily;
  readonly level: Level;
  readonly cellDots: number;
  /** 0 for the smallest that holds the data. */
  readonly version: number;
  readonly append: Append | undefined;
  /** The printer chooses the segments. */
  readonly isAutomatic: boolean;
  /** The segments before the field's own data, and the mode of that. */
  readonly earlier: readonly Segment[];
  readonly mode: Mode;
  /** For a symbol that is shown as a hatched box. */
  readonly whyUndrawn?: string;
}

export function qrCode(settings: QrSettings): Symbology {
  const { family, level, cellDots, append, mode } = settings;
  return {
    name: family.name,
    example: SEGMENT_EXAMPLES[mode],
    compose(own, report) {
      if (!isValidSegment({ mode, data: own }, report)) return undefined;
      const given = [...settings.earlier, { mode, data: own }];
      const data = given.map((segment) => segment.data).join("");
      const fit = smallestFit(given, data, settings);
      if (!fit) {
        report(tooMuch(data, settings));
        return undefined;
      }
      const { version, segments } = fit;
      const side = family.cellsOf(version);
      const details: Details = [
        ["Version", family.versionName(version)],
        sizeDetail(side, side),
        ["Error correction", level],
        ...(append ? [["Structured append", `symbol ${append.number} of ${append.count}`] as const] : []),
      ];
      const cell = { width: cellDots, height: cellDots };
      const grid: Grid = { columns: side, rows: side, cell, quietCells: family.quietCells, data, details };
      if (settings.whyUndrawn) return undrawnShape(grid, settings.whyUndrawn, report);
      return gridShape(grid, () =>
        family === MICRO ? microCells(data, level, version) : qrCells(segments, level, version, append),
      );
    },
  };
}

function microCells(data: Bytes, level: Level, version: number): Bitmap | undefined {
  const options = { version: MICRO.versionName(version), eclevel: level, fixedeclevel: true, suppresskanjimode: false };
  return encodeCells("microqrcode", data, options);
}

function smallestFit(
  given: readonly Segment[],
  data: Bytes,
  { family, level, version: fixed, append, isAutomatic }: QrSettings,
): { version: number; segments: readonly Segment[] } | undefined {
  const capacities = family.capacity[level];
  const fewestBits = (data.length * SIXTHS.numeric) / 6;
  let segments = given;
  let splitFor: number | undefined;
  for (let version = fixed || 1; version <= (fixed || capacities.length); version++) {
    const room = (capacities[version - 1] ?? 0) - (append ? APPEND_BITS : 0);
    if (room < fewestBits) continue;
    // The best split changes only where the headers grow.
    const header = family.headerBits("numeric", version);
    if (isAutomatic && header !== splitFor) {
      segments = given.flatMap((each) =>
        each.mode === "bytes" ? shortestSegments(each.data, family, version) : [each],
      );
      splitFor = header;
    }
    if (bitsOf(segments, family, version) <= room) return { version, segments };
  }
  return undefined;
}

function tooMuch(data: Bytes, { family, level, version }: QrSettings): ReturnType<typeof overCapacity> {
  const symbol = `${version ? `a version ${version}` : "the largest"} ${family.name} at level ${level}`;
  if (version) return overCapacity(data, symbol, "QV00 lets the printer choose the version.");
  return overCapacity(data, symbol, level === "L" ? "" : "A lower level holds more.");
}
