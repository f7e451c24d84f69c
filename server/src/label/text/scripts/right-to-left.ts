import type { Bidi } from "bidi-js";
import { lazy } from "../../../base/cache";
import { library } from "../../../base/platform";
import { isArabic } from "./arabic";

const bidi = lazy(() => library<() => Bidi>("bidi-js")());

/** A character and its marks, which must stay in that order. */
const CLUSTER = /[^]\p{Mn}*/gu;

export function isHebrew(text: string): boolean {
  return /[\u0591-\u05f4\ufb1d-\ufb4f]/.test(text);
}

/** A line from left to right, by Unicode's bidirectional algorithm. Its first letter says which way it is read. */
export function inVisualOrder(line: string): string {
  if (!isHebrew(line) && !isArabic(line)) return line;
  const clusters = line.match(CLUSTER)!;
  // The library counts in UTF-16 units, so one unit stands for each cluster.
  const bases = clusters.map((cluster) => (cluster.codePointAt(0)! > 0xffff ? "\ufffc" : cluster[0])).join("");
  const levels = bidi().getEmbeddingLevels(bases);
  const mirrored = bidi().getMirroredCharactersMap(bases, levels.levels);
  const order = bidi().getReorderedIndices(bases, levels);
  return order.map((at) => (mirrored.has(at) ? mirrored.get(at)! + clusters[at]!.slice(1) : clusters[at])).join("");
}
