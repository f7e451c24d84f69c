import type { Bytes } from "../../../../base/bytes";
import { ESC } from "../../../../base/bytes";
import type { Bitmap } from "../../../raster/bitmap";
import { encodeCells } from "../../field/bwip";
import type { Details, Symbology } from "../../field/symbology";
import { checkGs1Data } from "../../gs1/check-data";
import { fromBrackets, SEPARATOR, type Decoded } from "../../gs1/element-strings";
import { overCapacity } from "../../rules/barcode-capacity";
import type { Report } from "../../rules/problem";
import { gridShape, sizeDetail, type Grid } from "../common/grid";
import { bitsOf, MICRO, MODEL_1, SIXTHS, type Level, type Mode, type QrFamily, type Segment } from "./capacity";
import { model2Cells, openingBits, type Append } from "./cells";
import { model1Cells } from "./model-1";
import { automaticSegments, gs1Segments, isValidSegment, SEGMENT_EXAMPLES } from "./segments";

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
  /** The data is GS1's. */
  readonly isGs1: boolean;
}

export function qrCode(settings: QrSettings): Symbology {
  const { family, level, cellDots, append, mode } = settings;
  return {
    name: family.name,
    example: SEGMENT_EXAMPLES[mode],
    compose(own, report) {
      if (!isValidSegment({ mode, data: own }, report)) return undefined;
      const given = [...settings.earlier, { mode, data: own }];
      const written = given.map((segment) => segment.data).join("");
      const decoded = settings.isGs1 ? gs1TextOf(written) : undefined;
      const data = decoded?.text ?? written;
      const fit = smallestFit(decoded ? [{ mode: "bytes", data }] : given, data, settings);
      if (!fit) {
        report(tooMuch(data, settings));
        return undefined;
      }
      const { version, segments } = fit;
      const side = family.cellsOf(version);
      // Only the last segment is this field's, so a fault among several has no place of its own.
      const reportGs1: Report = own === written ? report : ({ rule, message }) => report({ rule, message });
      const facts = decoded && checkGs1Data(decoded, reportGs1);
      const details: Details = [
        ...(facts?.details ?? []),
        ["Version", family.versionName(version)],
        sizeDetail(side, side),
        ["Error correction", level],
        ...(append ? [["Structured append", `symbol ${append.number} of ${append.count}`] as const] : []),
      ];
      const cell = { width: cellDots, height: cellDots };
      const grid: Grid = {
        columns: side,
        rows: side,
        cell,
        quietCells: family.quietCells,
        data,
        details,
        gs1: facts?.gs1,
      };
      const cellsOf = family === MODEL_1 ? model1Cells : model2Cells;
      return gridShape(grid, () =>
        family === MICRO ? microCells(data, level, version) : cellsOf({ ...settings, segments }, level, version),
      );
    },
  };
}

/** The FNC1 that comes first is implied, and may also be written. */
function gs1TextOf(data: Bytes): Decoded {
  const tokens = [...data.matchAll(/\x1b1|[^]/g)].map(({ 0: token, index }) => ({
    text: token === `${ESC}1` ? SEPARATOR : token,
    index,
  }));
  if (tokens[0]?.text === SEPARATOR) tokens.shift();
  return (
    fromBrackets(data) ?? { text: tokens.map(({ text }) => text).join(""), offsets: tokens.map(({ index }) => index) }
  );
}

function microCells(data: Bytes, level: Level, version: number): Bitmap | undefined {
  const options = { version: MICRO.versionName(version), eclevel: level, fixedeclevel: true, suppresskanjimode: false };
  return encodeCells("microqrcode", data, options);
}

function smallestFit(
  given: readonly Segment[],
  data: Bytes,
  { family, level, version: fixed, append, isAutomatic, isGs1 }: QrSettings,
): { version: number; segments: readonly Segment[] } | undefined {
  const capacities = family.capacity[level];
  const fewestBits = (data.length * SIXTHS.numeric) / 6;
  let segments = given;
  let splitFor: number | undefined;
  for (let version = fixed || 1; version <= (fixed || capacities.length); version++) {
    const room = (capacities[version - 1] ?? 0) - openingBits({ append, isGs1 });
    if (room < fewestBits) continue;
    // The best split changes only where the headers grow.
    const header = family.headerBits("numeric", version);
    if (isAutomatic && header !== splitFor) {
      segments = given.flatMap((each) =>
        each.mode === "bytes" ? (isGs1 ? gs1Segments : automaticSegments)(each.data, family, version) : [each],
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
