import { distance } from "fastest-levenshtein";
import type { SourceEdit } from "../../checks/check";
import { findModel } from "../../language/models/find-model";
import type { Model } from "../../language/models/model";
import { MODELS } from "../../language/models/models";
import type { SbplDocument } from "../../language/source/document";
import { headerEdit, headerEntry } from "../../language/source/header";
import { isCompiled } from "../../language/source/notation";
import { scaled } from "./scaling";

/** The same printer with another head, if there is one. */
export function siblingAt(model: Model, dpi: Model["dpi"]): Model | undefined {
  const widthMm = ({ widthDots, dotsPerMm }: Model): number => widthDots / dotsPerMm;
  return MODELS.filter((each) => !each.isGeneric && each.series === model.series && each.dpi === dpi)
    .filter((each) => !model.isGeneric && Math.abs(widthMm(each) - widthMm(model)) < 20)
    .sort((a, b) => distance(a.id, model.id) - distance(b.id, model.id))[0];
}

/** The resolution that the header comment says the file is laid out for, and the entry that says so. */
export function statedResolution({ directives }: SbplDocument): { dpi: number; entry: string } | undefined {
  const [marker, model] = [headerEntry(directives, "rescaled-to"), headerEntry(directives, "model")];
  if (marker) return { dpi: Number(marker.value), entry: `rescaled-to=${marker.value}` };
  const named = model && findModel(model.value);
  return named && !named.isGeneric ? { dpi: named.dpi, entry: `model=${model.value}` } : undefined;
}

/** Has the header comment say the new resolution, by its model if it can, and scales a size that is in dots. */
export function scaleHeader({ directives, source }: SbplDocument, factor: number, dpi: Model["dpi"]): SourceEdit[] {
  const [model, size] = [headerEntry(directives, "model"), headerEntry(directives, "size")];
  const named = model && findModel(model.value);
  const sibling = named && siblingAt(named, dpi);
  const edits = sibling ? [{ ...model.valueSpan, text: sibling.id }] : [];
  if (size && /^\d+[x×]\d+(?:dots)?$/i.test(size.value)) {
    edits.push({ ...size.valueSpan, text: size.value.replace(/\d+/g, (dots) => String(scaled(Number(dots), factor))) });
  }
  const needsMark = sibling ? headerEntry(directives, "rescaled-to") : directives.some(({ kind }) => kind === "header");
  if (needsMark) edits.push(headerEdit(source.text, "rescaled-to", String(dpi)));
  return edits;
}

/** For a file that can have a header comment and has none: one that says what it was rescaled to. */
export function newHeader({ directives, source, wire }: SbplDocument, dpi: Model["dpi"]): SourceEdit[] {
  const lacksOne = isCompiled(wire.notation) && !directives.some(({ kind }) => kind === "header");
  return lacksOne ? [headerEdit(source.text, "rescaled-to", String(dpi))] : [];
}
