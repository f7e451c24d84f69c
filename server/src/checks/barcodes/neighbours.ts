// What lies on and round each barcode. Fields are compared by their ink, since a frame or a line of text is mostly
// white.
import type { SymbolShape } from "../../label/barcodes/symbology";
import type { Field } from "../../label/printer/field";
import type { Job, LabelSize } from "../../label/printer/job";
import { boxOf, turnedAbout } from "../../label/printer/placement";
import { Bitmap } from "../../label/raster/bitmap";
import { paintField } from "../../label/raster/render";
import { encloses, overlapOf, type Box, type Shape } from "../../label/shape";
import type { Model } from "../../language/models/model";
import { isTemplate, numberOf, type Command } from "../../language/parser/command";
import type { Check, Verdict } from "../check";

/** Bounds on the work for one label, far above what any real label has. */
const [MOST_BARCODES, MOST_NEIGHBOURS, MOST_DOTS] = [100, 12, 4_000_000];

/**
 * Makes a check's `find` from a judge of each barcode whose place and size are known. A job that an edit leaves alone
 * keeps its shapes, so its verdicts are kept with them.
 */
export function judgingBarcodes(judge: (barcode: Field, job: Job, model: Model) => Verdict | undefined): Check["find"] {
  const known = new WeakMap<Shape, LabelSize & { readonly verdict: Verdict | undefined }>();
  return function* ({ printout, model }) {
    // A stored barcode is judged on the first label that has it.
    const seen = new Set<Command>();
    for (const job of printout.jobs) {
      const { width, height, from } = job.size;
      let count = 0;
      for (const barcode of job.drawn) {
        if (!barcode.shape.quietZone || seen.size === seen.add(barcode.filledBy ?? barcode.command).size) continue;
        if (++count > MOST_BARCODES) break;
        let entry = known.get(barcode.shape);
        if (entry?.width !== width || entry.height !== height || entry.from !== from) {
          entry = { width, height, from, verdict: isSample(barcode) ? undefined : judge(barcode, job, model) };
          known.set(barcode.shape, entry);
        }
        if (entry.verdict) yield { ...entry.verdict, at: barcode.command };
      }
    }
  };
}

/** The part that a scanner reads, within the barcode's upright shape. */
export function scannedPart({ shape }: Field): Box {
  return (shape as SymbolShape).scanned ?? { x: 0, y: 0, width: shape.width, height: shape.height };
}

/** Where a part of a field's upright shape lies on the label. */
export function onLabel({ shape, placement }: Field, part: Box): Box {
  const corner = boxOf(shape, { ...placement, origin: { x: 0, y: 0 }, turns: 0 });
  return turnedAbout(placement.origin, { ...part, x: part.x + corner.x, y: part.y + corner.y }, placement.turns);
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
  if (content.kind !== "box") return false;
  const side = Math.max(numberOf(command, "left and right thickness"), numberOf(command, "top and bottom thickness"));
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
  return Buffer.compare(bits, new Uint8Array(bits.length)) === 0;
}

/** As a message would name it: "the XM text at H 20, V 40". */
export function described({ content, placement }: Field): string {
  const [h, v] = [placement.horizontal, placement.vertical].map((command) =>
    command ? numberOf(command, "position") : 1,
  );
  const name =
    /^[A-Z][a-z]+(?: [a-z]+)*$/.test(content.name) && content.kind !== "barcode"
      ? content.name.toLowerCase()
      : content.name;
  return `the ${name} at H ${h}, V ${v}`;
}

function isSample({ command, content, placement, filledBy }: Field): boolean {
  return [filledBy ?? command, content.setUp, placement.horizontal, placement.vertical].some(
    (each) => each && isTemplate(each),
  );
}
