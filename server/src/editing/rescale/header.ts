import { distance } from "fastest-levenshtein";
import type { SourceEdit } from "../../checks/check";
import type { SbplDocument } from "../../language/document";
import { findModel } from "../../language/models/find-model";
import type { Model } from "../../language/models/model";
import { MODELS } from "../../language/models/models";
import { headerEntry } from "../../language/source/header";
import { scaled } from "./scaling";

/** The same printer with another head, if there is one. */
export function siblingAt(model: Model, dpi: Model["dpi"]): Model | undefined {
  const widthMm = ({ widthDots, dotsPerMm }: Model): number => widthDots / dotsPerMm;
  return MODELS.filter((each) => !each.isGeneric && each.series === model.series && each.dpi === dpi)
    .filter((each) => !model.isGeneric && Math.abs(widthMm(each) - widthMm(model)) < 20)
    .sort((a, b) => distance(a.id, model.id) - distance(b.id, model.id))[0];
}

/** Names the new model in the header comment, if it names one, and scales a size that is in dots. */
export function scaleHeader({ directives }: SbplDocument, factor: number, dpi: Model["dpi"]): SourceEdit[] {
  const [model, size] = [headerEntry(directives, "model"), headerEntry(directives, "size")];
  const named = model && findModel(model.value);
  const sibling = named && siblingAt(named, dpi);
  const edits = sibling ? [{ ...model.valueSpan, text: sibling.id }] : [];
  if (size && /^\d+[x×]\d+(?:dots)?$/i.test(size.value)) {
    edits.push({ ...size.valueSpan, text: size.value.replace(/\d+/g, (dots) => String(scaled(Number(dots), factor))) });
  }
  return edits;
}
