import { lazy } from "../../../base/cache";

/** Unicode keeps the shapes of a letter together, in this order. One that never joins the next has the first two. */
const [ISOLATED, FINAL, INITIAL, MEDIAL] = [0, 1, 2, 3];
const SHAPES = [
  [0xfe80, 0xfefc],
  [0xfb50, 0xfbff],
] as const;

/** By the letter, or by the lam and the alef that are written as one. */
const shapes = lazy(() => {
  const found = new Map<string, string[]>();
  for (const [first, last] of SHAPES) {
    for (let codePoint = first; codePoint <= last; codePoint++) {
      const shape = String.fromCharCode(codePoint);
      const letter = shape.normalize("NFKC");
      if (letter !== shape) found.set(letter, [...(found.get(letter) ?? []), shape]);
    }
  }
  return found;
});

/** A lam with an alef or any other character, and the marks on it. */
const LETTER = /ل\p{Mn}{0,3}[آأإا]\p{Mn}*|[^]\p{Mn}*/gu;
const MARKS = /\p{Mn}/gu;
/** The stroke that lengthens a join, and the invisible joiner. */
const JOINERS = "\u0640\u200d";

export function isArabic(text: string): boolean {
  return /[\u0600-\u06ff\ufb50-\ufbff\ufe70-\ufefc]/.test(text);
}

/** Gives each letter the shape that its neighbours call for. The text stays in the order in which it is read. */
export function withJoinedLetters(text: string): string {
  if (!isArabic(text)) return text;
  const clusters = text.match(LETTER)!;
  const letters = clusters.map((cluster) => cluster.replace(MARKS, ""));
  const has = (shape: number, letter = ""): boolean =>
    letter !== "" && (JOINERS.includes(letter) || shapes().get(letter)?.[shape] !== undefined);
  const joinsNext = (at: number): boolean => has(INITIAL, letters[at]) && has(FINAL, letters[at + 1]);
  const shaped = clusters.map((cluster, at) => {
    const shape = joinsNext(at - 1) ? (joinsNext(at) ? MEDIAL : FINAL) : joinsNext(at) ? INITIAL : ISOLATED;
    return (shapes().get(letters[at]!)?.[shape] ?? letters[at]!) + (cluster.match(MARKS)?.join("") ?? "");
  });
  return shaped.join("");
}

/** Whether a shape touches the letter that is read before it. */
export function joinsRight(shape: string): boolean {
  const index = shapes().get(shape.normalize("NFKC"))?.indexOf(shape);
  return index === FINAL || index === MEDIAL || JOINERS.includes(shape);
}
