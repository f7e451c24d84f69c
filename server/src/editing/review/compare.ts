import { lazy } from "../../base/cache";
import { Refusal } from "../../base/refusal";
import type { Steps } from "../../base/steps";
import { badDataIn, OpenedFile, refuseBadData } from "../../core/opened-file";
import type { Field } from "../../label/printer/field";
import { labelAt } from "../../label/printer/labels";
import { renderLabel, type Raster } from "../../label/printer/render";
import { Lines } from "../../language/source/lines";
import type { FieldChange, LabelDifference } from "../../messages/review";
import { counted, rangeInWords } from "../../messages/wording";
import { countDots, differingDots, hasDotsIn } from "./dots";
import { fieldChanges, nameOf, type Change } from "./field-changes";

/** A job's file, or an approved picture of one label. */
export type Side = OpenedFile | Raster;

export interface Pair {
  readonly earlier: Raster;
  readonly later: Raster;
}

export interface Compared {
  readonly isSame: boolean;
  readonly summary: string;
  readonly labels: readonly (LabelDifference & Pair)[];
  /** The first labels that were compared, whether or not they differ. */
  readonly firstPair: Pair | undefined;
}

export interface CompareOptions {
  /** What the summary calls the two. */
  readonly names: readonly [earlier: string, later: string];
  /** Only this label of each file. Against a picture it is 1 if it is not given. */
  readonly label?: number;
  /** It stops after drawing this many pairs. */
  readonly mostDrawn?: number;
}

const MOST_LISTED = 20;

/** Compares two files' labels in turn, and stops once it has a page of differences. */
export function* compare(a: Side, b: Side, options: CompareOptions): Steps<Compared> {
  const files = [a, b].filter((side) => side instanceof OpenedFile);
  const { label: only = files.length < 2 ? 1 : undefined, mostDrawn = Infinity, names } = options;
  // One clock for both, so that the time on a label is no difference.
  const clock = files[0]?.options.clock ?? new Date();
  const [left, right] = [labelsOf(a, clock, only), labelsOf(b, clock, only)];
  const labels: (LabelDifference & Pair)[] = [];
  let last: { earlier: Shown; later: Shown; verdict: Verdict | undefined } | undefined;
  let firstPair: Pair | undefined;
  let [count, drawn] = [0, 0];
  for (;;) {
    const [earlier, later] = [left.next().value, right.next().value] as (Shown | undefined)[];
    if (!earlier || !later) {
      if (!earlier && !later && count === 0) {
        throw new Refusal(
          `Neither makes ${only ? `label ${only}` : "a label"}, so there is nothing to compare.`,
          "no-such-label",
        );
      }
      const ending =
        earlier || later ? `${names[earlier ? 1 : 0]} makes no label ${only ?? count + 1}, and the other has one.` : "";
      return {
        isSame: labels.length === 0 && !ending,
        summary: summaryOf(count, labels, only, ending),
        labels,
        firstPair,
      };
    }
    const number = only ?? count + 1;
    const isCopy = last && isCopyOf(last.earlier, earlier) && isCopyOf(last.later, later);
    if (!isCopy && (labels.length === MOST_LISTED || drawn === mostDrawn)) {
      const summary = summaryOf(count, labels, only, "The labels after those were not compared.");
      return { isSame: false, summary, labels, firstPair };
    }
    if (!isCopy) {
      last = { earlier, later, verdict: judge(earlier, later) };
      firstPair ??= { earlier: earlier.raster(), later: later.raster() };
      drawn++;
    }
    if (last!.verdict) {
      const { dots, what, changes } = last!.verdict;
      const first = isCopy ? labels.pop()!.first : number;
      const summary = `${first === number ? "Label" : "Labels"} ${rangeInWords([first, number])}: ${what}`;
      labels.push({
        first,
        last: number,
        dots,
        summary,
        changes,
        earlier: last!.earlier.raster(),
        later: last!.later.raster(),
      });
    }
    if (++count % 1000 === 0 || !isCopy) yield;
  }
}

interface Shown {
  raster(): Raster;
  /** Nothing states its size, so only its ink counts. */
  readonly isSizeGuessed: boolean;
  /** A picture has none. */
  readonly fields: readonly Field[] | undefined;
  lineOf(field: Field): number;
}

function* labelsOf(side: Side, clock: Date, only: number | undefined): Iterator<Shown, undefined> {
  if (!(side instanceof OpenedFile)) {
    yield { raster: () => side, isSizeGuessed: false, fields: undefined, lineOf: () => 1 };
    return;
  }
  const lines = lazy(() => new Lines(side.document.source.text));
  for (const analysis of new OpenedFile(side.document, { ...side.options, clock }, side.records).analyses()) {
    const { printout, labelsBefore, wire, fillings } = analysis;
    refuseBadData(badDataIn(fillings));
    const lineOf = (field: Field): number =>
      lines().positionOf(wire.map.toSource(field.filledBy ?? field.command).start).line;
    const [first, last] = only === undefined ? [1, Infinity] : [only - labelsBefore, only - labelsBefore];
    if (last < 1) return;
    for (let number = first; number <= Math.min(last, printout.labelCount); number++) {
      const label = labelAt(printout.jobs, number)!;
      const isSizeGuessed = label.size.from === "guess";
      yield { raster: lazy(() => renderLabel(label)), isSizeGuessed, fields: label.fields, lineOf };
    }
  }
}

/** Copies with no counter have the very same fields, so `Q9999` is drawn once. */
function isCopyOf({ fields: a }: Shown, { fields: b }: Shown): boolean {
  return a !== undefined && a.length > 0 && a.length === b?.length && a.every((field, index) => field === b[index]);
}

interface Verdict extends Pick<LabelDifference, "dots" | "changes"> {
  readonly what: string;
}

function judge(earlier: Shown, later: Shown): Verdict | undefined {
  const differing = differingDots(earlier.raster(), later.raster());
  const dots = countDots(differing);
  const [from, to] = [earlier, later].map(({ raster }) => `${raster().black.width} × ${raster().black.height}`);
  const isResized = from !== to && !earlier.isSizeGuessed && !later.isSizeGuessed;
  let changes: Change[] = [];
  if (earlier.fields && later.fields) {
    // A hatched box has the same dots whatever it stands for.
    const counts = (field: Field): boolean => dots > 0 || field.shape.isGuess === true;
    changes = fieldChanges(earlier.fields.filter(counts), later.fields.filter(counts));
  } else if (dots > 0) {
    const touched = (earlier.fields ?? later.fields ?? []).filter(({ box }) => hasDotsIn(differing, box));
    changes = touched.map((field) => ({ kind: "changed", field, detail: "", isInEarlier: !later.fields }));
  }
  const what = [
    dots > 0 && `${counted(dots, "dot")} ${dots === 1 ? "differs" : "differ"}.`,
    dots === 0 && changes.length > 0 && "a field that the preview cannot draw differs.",
    isResized && `${dots === 0 && changes.length === 0 ? "its" : "Its"} size is ${to} dots, from ${from}.`,
  ].filter(Boolean);
  const told = ({ field, ...change }: Change): FieldChange => ({
    ...change,
    field: nameOf(field),
    line: (change.isInEarlier ? earlier : later).lineOf(field),
  });
  return what.length > 0 ? { dots, what: what.join(" "), changes: changes.map(told) } : undefined;
}

function summaryOf(
  count: number,
  labels: readonly LabelDifference[],
  only: number | undefined,
  ending: string,
): string {
  const differing = labels.reduce((sum, { first, last }) => sum + last - first + 1, 0);
  if (count === 0) return ending;
  if (only !== undefined) return `Label ${only} ${differing > 0 ? "differs" : "is the same"}.`;
  const verdict =
    differing > 0
      ? `${differing} of ${ending ? "the first " : ""}${counted(count, "label")} ${differing === 1 ? "differs" : "differ"}.`
      : `${counted(count, "label")} ${count === 1 ? "is" : "are"} the same.`;
  return `${verdict} ${ending}`.trim();
}
