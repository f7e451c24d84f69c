import type { Field } from "../../label/printer/field";
import type { Job } from "../../label/printer/job";
import { overlapOf, partOn, type Box } from "../../label/shape";
import { reverseArea } from "../../language/commands/shapes";
import type { Check } from "../check";
import { described, dotsWithin, isBlank, judgingBarcodes, neighboursIn, onLabel, scannedPart } from "./neighbours";

export const barcodeOverprinted: Check = {
  code: "barcode-overprinted",
  severity: "warning",
  summary: "Another field prints over a barcode.",
  explanation:
    "The printer prints both, and the extra ink may stop the barcode from scanning. Move one of them. A barcode " +
    "grows with its data, so leave room for the longest value. Ink along the very edge, such as a caption that " +
    "touches the bars, is not reported.",
  find: judgingBarcodes((barcode, job, { dotsPerMm }) => {
    const other = overprinting(barcode, job, dotsPerMm);
    const what = other?.content.effect ? "partly reversed" : "overprinted";
    return other && { message: `This ${barcode.content.name} is ${what} by ${described(other)}, so it may not scan.` };
  }),
};

const EDGE_MM = 0.5;
/** Of a linear barcode's height: its top and bottom often meet a caption or a bearer bar. */
const EDGE_SHARE = 0.15;

function overprinting(barcode: Field, job: Job, dotsPerMm: number): Field | undefined {
  const { x, y, width, height } = scannedPart(barcode);
  const side = EDGE_MM * dotsPerMm;
  const top = barcode.shape.quietZone?.aboveAndBelow === 0 ? Math.max(side, Math.round(EDGE_SHARE * height)) : side;
  const inner = onLabel(barcode, { x: x + side, y: y + top, width: width - 2 * side, height: height - 2 * top });
  const area = partOn(job.size, inner);
  if (!area) return undefined;
  const neighbours = neighboursIn(area, barcode, job);
  const effects = neighbours.filter(({ content }) => content.effect);
  if (effects.length === 0) return neighbours.find((other) => addsInk(other, barcode, overlapOf(other.box, area)!));
  // Reverse areas also cut white windows, so under any effect only the plainest case is told.
  const [effect] = effects as [Field];
  const covered = overlapOf(effect.box, area)!;
  const isPartial = covered.width < area.width || covered.height < area.height;
  const isLater = job.drawn.indexOf(effect) > job.drawn.indexOf(barcode);
  return effects.length === 1 && effect.command.spec === reverseArea && isPartial && isLater ? effect : undefined;
}

/** The same barcode drawn twice in one place adds none. */
function addsInk(other: Field, barcode: Field, area: Box): boolean {
  const theirs = dotsWithin(area, other);
  if (isBlank(theirs)) return false;
  const own = dotsWithin(area, barcode).bits;
  return theirs.bits.some((byte, index) => (byte & ~own[index]!) !== 0);
}
