import { toBase64, type Bytes } from "../../base/bytes";
import { Refusal } from "../../base/refusal";
import type { Analysis } from "../../label/analysis";
import { encodePng } from "../../label/export/png";
import { graphicCommand } from "../../label/graphics/graphic-command";
import { pictureToDots } from "../../label/graphics/import/picture-to-dots";
import type { Pixels } from "../../label/graphics/import/pixels";
import { Bitmap } from "../../label/raster/bitmap";
import type { Size } from "../../label/shape";
import type { Model } from "../../language/models/model";
import { readCommand } from "../../language/parser/read-command";
import type { SymbologyOffer } from "../../messages/controls";
import type { NewField } from "../../messages/preview";
import { bytesOf, newDraft, withParameter, type Draft } from "./draft";
import { specimenOf } from "./specimen";
import { starterOf, SYMBOLOGIES } from "./symbologies";
import { withWords } from "./words";

/** A new field, at much the same size on any head. */
export function draftFor(what: NewField, analysis: Analysis, picture?: Pixels): Draft {
  const { model } = analysis;
  if (what.kind === "image") {
    if (!picture) throw new Refusal("Choose the picture again.");
    return newDraft([readCommand(graphicCommand(pictureToDots(picture, what.options)).slice(1), model)], model);
  }
  if (what.kind === "text") return withWords(analysis, newText(model), what.text ?? "Text");
  if (what.kind !== "barcode") return newDraft([readCommand(ruleOf(what.kind, what.size, model), model)], model);
  const symbology = SYMBOLOGIES.find(({ id }) => id === what.symbology);
  const starter = symbology && starterOf(symbology, model);
  if (!starter) throw new Refusal(`The ${model.id} has no command for ${symbology?.name ?? what.symbology}.`);
  return withWords(analysis, starter, symbology.sample);
}

/** The barcodes that the model has, each with a picture of its sample. */
export function symbologyOffers(analysis: Analysis): SymbologyOffer[] {
  const { model } = analysis;
  return SYMBOLOGIES.filter((each) => starterOf(each, model)).flatMap(({ id, name, use, suitsCaption = false }) => {
    const { lasting, drawing } = draftFor({ kind: "barcode", symbology: id }, analysis);
    const shape = specimenOf(bytesOf([lasting.expansion, ...drawing]), model).fields[0]?.shape;
    if (!shape) return [];
    const black = new Bitmap(shape.width, shape.height);
    shape.paint(black, 0, 0);
    return [{ id, name, use, suitsCaption, png: toBase64(encodePng({ black }, model.dotsPerMm)) }];
  });
}

/** In the font that every model has. */
export function newText(model: Model): Draft {
  const times = Math.floor(model.dotsPerMm / 8);
  const draft = withParameter(newDraft([readCommand("XMText", model)], model), "horizontal expansion", times, model);
  return withParameter(draft, "vertical expansion", times, model);
}

function ruleOf(kind: "line" | "box", size: Size | undefined, { dotsPerMm }: Model): Bytes {
  const thickness = Math.round(0.375 * dotsPerMm);
  const { width, height } = size ?? { width: 25 * dotsPerMm, height: kind === "box" ? 12.5 * dotsPerMm : 0 };
  const side = (dots: number): Bytes => String(Math.max(dots, 2 * thickness)).padStart(4, "0");
  const rule = String(thickness).padStart(2, "0");
  if (kind === "box") return `FW${rule}${rule}V${side(height)}H${side(width)}`;
  return width >= height ? `FW${rule}H${side(width)}` : `FW${rule}V${side(height)}`;
}
