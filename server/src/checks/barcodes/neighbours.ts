// What lies on and round each barcode. Fields are compared by their ink, since a frame or a line of text is mostly
// white.
import type { SymbolShape } from "../../label/barcodes/field/symbology";
import type { Field } from "../../label/printer/field";
import type { Job } from "../../label/printer/job";
import { turnedAbout, uprightBox } from "../../label/printer/placement";
import { paintField } from "../../label/printer/render";
import { Bitmap } from "../../label/raster/bitmap";
import { encloses, overlapOf, type Box } from "../../label/shape";
import { lineOrBox } from "../../language/commands/shapes";
import type { Model } from "../../language/models/model";
import { isTaken, isTemplate } from "../../language/parser/command";
import type { Check, Verdict } from "../check";

/** Bounds on the work for one label, far above what any real label has. */
const [MOST_BARCODES, MOST_NEIGHBOURS, MOST_DOTS] = [100, 12, 4_000_000];

/** Makes a check's `find` from a judge of each barcode whose data, place and size are known. */
export function judgingBarcodes(judge: (barcode: Field, job: Job, model: Model) => Verdict | undefined): Check["find"] {
  return function* ({ printout, model }) {
    for (const job of printout.jobs) {
      for (const barcode of job.drawn.filter(({ shape }) => shape.quietZone).slice(0, MOST_BARCODES)) {
        const verdict = isSample(barcode) || isReplaced(barcode, job) ? undefined : judge(barcode, job, model);
        if (verdict) yield { ...verdict, at: barcode.command };
      }
    }
  };
}

/** A partial edit has put another field in its place. */
export function isReplaced(barcode: Field, { drawn, hasWipes }: Job): boolean {
  const { box } = barcode;
  return hasWipes && drawn.findLastIndex((field) => field.wipes && overlapOf(field.box, box)) > drawn.indexOf(barcode);
}

/** The part that a scanner reads, within the barcode's upright shape. */
export function scannedPart({ shape }: Field): Box {
  return (shape as SymbolShape).scanned ?? { x: 0, y: 0, width: shape.width, height: shape.height };
}

/** Where a part of a field's upright shape lies on the label. */
export function onLabel({ shape, placement }: Field, { x, y, width, height }: Box): Box {
  const corner = uprightBox(shape, placement.alignment);
  return turnedAbout(placement.origin, { x: x + corner.x, y: y + corner.y, width, height }, placement.turns);
}

/** The other fields whose boxes reach into an area. In a partial edit, a barcode wipes out those before it. */
export function neighboursIn(area: Box, barcode: Field, { drawn }: Job): Field[] {
  const found: Field[] = [];
  for (const field of drawn) {
    if (field === barcode && barcode.wipes) found.length = 0;
    if (field === barcode || field.page !== barcode.page || !overlapOf(field.box, area) || isSample(field)) continue;
    if (!frames(field, area) && found.push(field) === MOST_NEIGHBOURS) break;
  }
  return found;
}

/** Many labels have a box round everything, which is not worth painting. */
function frames({ content, command, box }: Field, area: Box): boolean {
  if (!isTaken(command, lineOrBox) || content.kind !== "box") return false;
  const { "left and right thickness": across = 0, "top and bottom thickness": down = 0 } = command.values;
  const side = Math.max(across, down);
  return encloses(
    { x: box.x + side, y: box.y + side, width: box.width - 2 * side, height: box.height - 2 * side },
    area,
  );
}

/** A field's dots within an area of the label. */
export function dotsWithin(area: Box, field: Field): Bitmap {
  if (area.width * area.height > MOST_DOTS) return new Bitmap(0, 0);
  const dots = new Bitmap(area.width, area.height);
  paintField(dots, field, { x: -area.x, y: -area.y });
  return dots;
}

export function isBlank({ bits }: Bitmap): boolean {
  return bits.every((byte) => byte === 0);
}

/** As a message would name it: "the XM text at H 20, V 40". */
export function described({ content, placement }: Field): string {
  const [h, v] = [placement.horizontal, placement.vertical].map((command) => command?.values.position ?? 1);
  const name =
    /^[A-Z][a-z]+(?: [a-z]+)*$/.test(content.name) && content.kind !== "barcode"
      ? content.name.toLowerCase()
      : content.name;
  return `the ${name} at H ${h}, V ${v}`;
}

/** Its data, its size or its place in the preview is not the printer's. */
export function isSample({ command, content, placement, filledBy, shape }: Field): boolean {
  return (
    shape.isGuess === true ||
    [filledBy ?? command, content.setUp, placement.horizontal, placement.vertical].some(
      (each) => each && isTemplate(each),
    )
  );
}
