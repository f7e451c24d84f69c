import { closest } from "fastest-levenshtein";
import type { Model } from "./model";
import { MODELS } from "./models";

/** In any letter case. */
export function findModel(id: string): Model | undefined {
  return MODELS.find((model) => model.id.toLowerCase() === id.trim().toLowerCase());
}

export function nearestModel(id: string): Model {
  const wanted = id.trim().toLowerCase();
  const ids = MODELS.map((model) => model.id.toLowerCase());
  return findModel(ids.find((each) => each.startsWith(wanted)) ?? closest(wanted, ids))!;
}

export function describeUnknownModel(id: string): string {
  return `There is no model "${id}". The nearest is ${nearestModel(id).id}.`;
}
