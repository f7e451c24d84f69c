import type { Span } from "../../../base/span";
import { explore, type Way } from "../evaluator/explore";
import { loopOf } from "../evaluator/loops";
import type { Outline } from "../evaluator/outline";
import type { Samples } from "../evaluator/run";
import { asMeant } from "./recognise";
import { holdsAll, sendingsOf, type Sending } from "./sendings";

/** A job that a program builds. */
export interface ProgramJob {
  readonly anchor: number;
  /** Only some commands, which other code puts into a job. They are checked, but not drawn. */
  readonly isPart: boolean;
  /** The usual one first. */
  readonly variants: readonly Sending[];
}

export interface FoundJobs {
  /** In the order in which they are written or, where one follows another to the printer, sent. */
  readonly jobs: readonly ProgramJob[];
  /** Code that holds SBPL, which has too many steps or turns to follow. */
  readonly stoppedAt: readonly Span[];
}

export function findJobs(outline: Outline): FoundJobs {
  const groups = new Map<string, Sending[]>();
  const stopped: Way[] = [];
  for (const way of explore(outline)) {
    if (way.run.stoppedAt) stopped.push(way);
    for (const sending of sendingsOf(way))
      if (!groups.get(sending.key)?.push(sending)) groups.set(sending.key, [sending]);
  }
  const all = [...groups.values()].map(variantsAmong);
  const users = usersByCode(all.flat());
  const jobs = all.flatMap((variants): ProgramJob[] => {
    const [{ anchor, shape }] = variants as [Sending];
    const isUsed =
      variants.some((each) => users.get(first(each.codes))?.some((other) => isUsedIn(each, other))) &&
      !variants.some((each) => each.way.root !== variants[0]!.way.root);
    if (!isUsed)
      return [
        {
          anchor,
          isPart: !shape.hasPosition
            ? !(shape.starts && shape.ends) && !shape.hasQuantity
            : !(shape.starts || shape.ends),
          variants,
        },
      ];
    // An arm that no caller in the file takes is still worth checking.
    const isSeen = (code: number): boolean => users.get(code)!.some(({ key }) => key !== variants[0]!.key);
    const rest = variants.filter((each) => ![...each.codes].every(isSeen));
    return rest.length > 0 ? [{ anchor, isPart: true, variants: rest }] : [];
  });
  const order = ({ variants: [usual] }: ProgramJob): number => (usual!.before[0] ?? usual!).anchor;
  jobs.sort((a, b) => order(a) - order(b) || a.variants[0]!.before.length - b.variants[0]!.before.length);
  const withJobs = new Set(all.flat().map(({ way }) => way));
  const longLoops = all.flat().flatMap(({ text }) => [...new Set(text.pieces.map(({ trail }) => loopOf(trail)))]);
  const stoppedAt = [
    ...stopped.filter((way) => withJobs.has(way)).map(({ run }) => run.stoppedAt!),
    ...longLoops.flatMap((loop) => (loop?.kind === "long-loop" ? [loop.at] : [])),
  ];
  return { jobs, stoppedAt };
}

function first(codes: ReadonlySet<number>): number {
  return codes.values().next().value ?? -1;
}

function usersByCode(sendings: readonly Sending[]): Map<number, Sending[]> {
  const users = new Map<number, Sending[]>();
  for (const sending of sendings)
    for (const code of sending.codes) if (!users.get(code)?.push(sending)) users.set(code, [sending]);
  return users;
}

/** Whether a helper's commands, or a constant's, go into another job. */
function isUsedIn(part: Sending, whole: Sending): boolean {
  if (whole.key === part.key || whole.way.root === part.way.root || !holdsAll(whole.codes, part.codes)) return false;
  const isLarger = whole.codes.size > part.codes.size || whole.literals.size > part.literals.size;
  return whole.way.run.called.has(part.way.root.node) || (isLarger && holdsAll(whole.literals, part.literals));
}

/** What a caller makes of a job replaces the job as its function alone would build it. */
function variantsAmong(sendings: readonly Sending[]): Sending[] {
  // A way that leaves early has not built the job.
  const finished = sendings.some(({ shape }) => shape.ends) ? sendings.filter(({ shape }) => shape.ends) : sendings;
  const isOutdone = (each: Sending, other: Sending): boolean =>
    other.way.root !== each.way.root &&
    other.codes.size === each.codes.size &&
    holdsAll(other.codes, each.codes) &&
    (other.way.run.called.has(each.way.root.node) ||
      (each.how === "held" && (other.how !== "held" || other.literals.size > each.literals.size)));
  const callers = new Set(
    finished.filter((other) => finished.some((each) => isOutdone(each, other))).map(({ way }) => way.root),
  );
  const kept = finished.filter((each) => !finished.some((other) => isOutdone(each, other) && !isOutdone(other, each)));
  const ordered = (kept.length > 0 ? kept : finished).toSorted(
    (a, b) => Number(callers.has(b.way.root)) - Number(callers.has(a.way.root)),
  );
  const seen = new Set<string>();
  return ordered.filter(({ text }) => {
    const content =
      asMeant(text) + text.pieces.map((piece) => (piece.kind === "hole" ? piece.value.name : "")).join("");
    return !seen.has(content) && seen.add(content);
  });
}

/** The same job with samples for its variables, which also settle its conditions. It may then not be built at all. */
export function withSamples(sending: Sending, samples: Samples): Sending | undefined {
  const way = sending.way.again(samples);
  const alike = way.run.exit?.how === "throw" ? [] : sendingsOf(way).filter(({ key }) => key === sending.key);
  return alike.find(({ literals }) => holdsAll(literals, sending.literals)) ?? alike[0];
}

/** A few words for each variant: the conditions that set it apart. */
export function variantNames({ variants }: ProgramJob): string[] {
  const differing = new Set(variants.flatMap(({ way }) => [...way.choices.keys()]));
  return variants.map(({ way: { run, root, choices } }) => {
    const decisions = [...run.decisions.values()].filter(({ key }) =>
      choices.size > 0 ? choices.has(key) || differing.has(key) : differing.has(key),
    );
    const chosen = decisions.filter(
      ({ key }) => choices.size === 0 || choices.has(key) || !variants[0]!.way.run.decisions.has(key),
    );
    // Of the cases of a switch, only the one that is taken says anything.
    const telling = chosen.filter(
      ({ held, written }) =>
        held || !chosen.some((other) => other.held && other.written.split(" is ")[0] === written.split(" is ")[0]),
    );
    const words = telling.map(({ written, held }) => (held ? written : `not (${written})`));
    return words.join(", ") || (root.name ? `as ${root.name} builds it` : "as the file builds it");
  });
}
