import { lazy } from "../base/cache";
import type { Analysis } from "../label/analysis";
import type { Printout } from "../label/printer/interpreter";
import type { Rule } from "../label/printer/rule";
import { CHECKS } from "./all-checks";
import { withLazyFixes, type Finding } from "./check";

export type Found = readonly [rule: Rule, finding: Finding];

const OF_PASSAGES = CHECKS.filter(({ find }) => find);

/** What the printer reported of one passage, and what each check finds in it. */
export function* findingsIn(analysis: Analysis): Iterable<Found> {
  for (const { rule, at, message, severity, repair } of analysis.printout.notes) {
    yield [rule, { at, message, severity, fixes: repair && [repair] }];
  }
  for (const check of OF_PASSAGES) for (const finding of check.find!(analysis)) yield [check, finding];
}

/** Without their fixes, which may edit the header comment, and so belong to one version of the source. */
const known = new WeakMap<Printout, readonly Found[]>();
const MOST_KEPT = 5000;

/** The same, but a passage whose run is that of an earlier version is not looked at again unless a fix is wanted. */
export function keptFindingsIn(analysis: Analysis): Iterable<Found> {
  const kept = known.get(analysis.printout);
  if (!kept) return keeping(analysis);
  if (kept.length === 0) return kept;
  const fresh = lazy(() => [...findingsIn(analysis)]);
  return kept.map(([rule, finding], index) => [rule, withLazyFixes({ ...finding }, () => fresh()[index]?.[1].fixes)]);
}

function* keeping(analysis: Analysis): Iterable<Found> {
  let kept: Found[] | undefined = [];
  for (const found of findingsIn(analysis)) {
    const [rule, finding] = found;
    const { message, severity, isAboutJob } = finding;
    if (!("at" in finding) || kept?.length === MOST_KEPT) kept = undefined;
    else kept?.push([rule, { at: finding.at, message, severity, isAboutJob }]);
    yield found;
  }
  if (kept) known.set(analysis.printout, kept);
}
