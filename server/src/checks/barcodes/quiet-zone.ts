import type { Field } from "../../label/printer/field";
import type { Job } from "../../label/printer/job";
import { encloses, overlapOf, type Box } from "../../label/shape";
import type { Check, Verdict } from "../check";
import { described, dotsWithin, isBlank, judgingBarcodes, neighboursIn, onLabel, scannedPart } from "./neighbours";

export const quietZone: Check = {
  code: "quiet-zone",
  severity: "warning",
  summary: "A barcode lacks the blank margin that a scanner needs.",
  explanation:
    "The printer adds no margin. A linear barcode needs about ten narrow bars of white at each end, a QR Code " +
    "four cells all round, and a Data Matrix one. Scanners forgive a little, so this is reported only when less " +
    "than half the margin is left along nearly all of a side. Near the label's edge it is an `info`, since the " +
    "liner may show white there.",
  find: judgingBarcodes(crowding),
};

/** The half of a quiet zone that is next to the symbol. */
interface Margin {
  readonly area: Box;
  readonly neededDots: number;
  /** It lies to the left or the right on the label. */
  readonly isTall: boolean;
}

const BLOCKED_SHARE = 0.8;

function crowding(barcode: Field, job: Job): Verdict | undefined {
  const label = { x: 0, y: 0, width: job.size.width, height: job.size.height };
  // A barcode that runs off the label has a diagnostic of its own.
  if (!encloses(label, barcode.box)) return undefined;
  const margins = marginsOf(barcode);
  const finding = ({ neededDots }: Margin, cause: string): Verdict => ({
    message:
      `This ${barcode.content.name} needs a blank margin of ${neededDots} dots, and ${cause} leaves less than half ` +
      `of that. It may not scan.`,
  });
  for (const margin of margins) {
    const neighbours = neighboursIn(margin.area, barcode, job);
    if (neighbours.some(({ content }) => content.effect)) continue;
    const other = neighbours.find((field) => blocks(field, margin));
    if (other) return finding(margin, described(other));
  }
  const cut = job.size.from !== "guess" && margins.find(({ area }) => !encloses(label, area));
  return cut ? { ...finding(cut, "the label's edge"), severity: "info" } : undefined;
}

function marginsOf(barcode: Field): Margin[] {
  const { sides, aboveAndBelow } = barcode.shape.quietZone!;
  const part = scannedPart(barcode);
  const isUpright = barcode.placement.turns % 2 === 0;
  const [width, height] = [Math.floor(sides / 2), Math.floor(aboveAndBelow / 2)];
  const margins: Margin[] = [];
  const add = (area: Box, neededDots: number, isTall: boolean): void => {
    if (area.width > 0 && area.height > 0) margins.push({ area: onLabel(barcode, area), neededDots, isTall });
  };
  for (const x of [part.x - width, part.x + part.width])
    add({ x, y: part.y, width, height: part.height }, sides, isUpright);
  for (const y of [part.y - height, part.y + part.height])
    add({ x: part.x, y, width: part.width, height }, aboveAndBelow, !isUpright);
  return margins;
}

/** Whether a field has ink on nearly every line that a scanner could take across the margin. */
function blocks(field: Field, { area, isTall }: Margin): boolean {
  const length = isTall ? area.height : area.width;
  const shared = overlapOf(field.box, area)!;
  if ((isTall ? shared.height : shared.width) < BLOCKED_SHARE * length) return false;
  const dots = dotsWithin(shared, field);
  if (isBlank(dots)) return false;
  const { bits, stride } = dots.turned(isTall ? 0 : 1);
  let inkedLines = 0;
  for (let at = 0; at < bits.length; at += stride) if (bits.subarray(at, at + stride).some(Boolean)) inkedLines++;
  return inkedLines >= BLOCKED_SHARE * length;
}
