import { closest } from "fastest-levenshtein";
import type { Model } from "./model";
import { MODELS } from "./models";

/** In any letter case. */
export function findModel(id: string): Model | undefined {
  return MODELS.find((model) => model.id.toLowerCase() === id.trim().toLowerCase());
}

export function nearestModel(id: string): Model {
  const wanted = id.trim().toLowerCase();
  const starting = (name: string): Model | undefined => MODELS.find((model) => model.id.toLowerCase().startsWith(name));
  const ids = MODELS.map((model) => model.id.toLowerCase());
  // People often leave out the resolution that ends an id.
  const nearest = closest(wanted, [...ids, ...ids.map((each) => each.replace(/-\d+$/, ""))]);
  return starting(wanted) ?? findModel(nearest) ?? starting(nearest)!;
}

export function describeUnknownModel(id: string): string {
  return `There is no model "${id}". The nearest is ${nearestModel(id).id}.`;
}
