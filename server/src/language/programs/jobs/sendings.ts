// Turns what one way through a program leaves behind into jobs.
import { ESC } from "../../../base/bytes";
import type { Way } from "../evaluator/explore";
import type { Output } from "../evaluator/run";
import { join, slicer } from "../evaluator/text";
import type { Piece, Text, Trail } from "../evaluator/values";
import { asMeant, shapeOf, withStandInsSwapped, type Shape } from "./recognise";

/** One job, as one way through the program builds it. */
export interface Sending {
  /** The same on every way that builds this job. */
  readonly key: string;
  /** Where the code that builds it starts, and where its last command is given. */
  readonly anchor: number;
  readonly lastSite: number;
  /** The function in which its commands come together, as the trail that leads there. */
  readonly home: Trail | undefined;
  readonly text: Text;
  /** The jobs that are sent just before it, whose settings it inherits. */
  readonly before: readonly Sending[];
  /** It is all that is sent. */
  readonly isAlone: boolean;
  readonly shape: Shape;
  readonly how: Output["how"];
  readonly way: Way;
  /** Where its literals start, and where its commands' codes are written. */
  readonly literals: ReadonlySet<number>;
  readonly codes: ReadonlySet<number>;
}

const RANK = { held: 0, passed: 1, sent: 2 } as const;

/** The outputs that are not just parts of others. */
export function wholeOutputs({ run }: Way): Output[] {
  const outputs = [
    ...new Map(run.outputs.toSorted((a, b) => RANK[a.how] - RANK[b.how]).map((each) => [each.text, each])).values(),
  ]
    .map(({ text: written, how }) => {
      const text = withStandInsSwapped(written);
      const rank = 2 * RANK[how] + Number(text.pieces.some(({ encoding }) => encoding));
      // Words stand before its first command, as in a message that quotes a job.
      const isQuoted = /^[^\x1b]*\p{L}{3}/u.test(asMeant(text));
      return {
        text,
        how,
        rank,
        isQuoted,
        literals: literalsOf(text),
        codes: new Set(codePieces(text).map(([, at]) => at)),
      };
    })
    .filter(({ text, isQuoted }) => !isQuoted || (text.flat.includes(ESC) && !text.pieces.some(isStandIn)))
    .reverse();
  type Each = (typeof outputs)[number];
  const ordered = outputs.toSorted(
    (a, b) =>
      Number(a.isQuoted) - Number(b.isQuoted) ||
      b.literals.size - a.literals.size ||
      b.rank - a.rank ||
      b.text.flat.length - a.text.flat.length,
  );
  const kept: Each[] = [];
  for (const each of ordered) {
    const isPartOf = (other: Each): boolean =>
      each.isQuoted
        ? holdsAll(each.codes, other.codes)
        : (holdsAll(other.literals, each.literals) &&
            (other.literals.size > each.literals.size ||
              each.how === "held" ||
              other.text.flat.includes(each.text.flat) ||
              other.rank > each.rank)) ||
          (each.how === "held" && other.how !== "held" && holdsAll(other.codes, each.codes));
    if (!kept.some(isPartOf)) kept.push(each);
  }
  return kept
    .filter(
      (each) => each.how !== "held" || !kept.some((other) => other.how !== "held" && holdsAll(other.codes, each.codes)),
    )
    .sort((a, b) => outputs.indexOf(b) - outputs.indexOf(a));
}

function isStandIn(piece: Piece): boolean {
  return piece.kind !== "hole" && piece.standIn !== undefined;
}

export function sendingsOf(way: Way): Sending[] {
  const sendings: Sending[] = [];
  const sitesByKey = new Map<string, ReadonlySet<number>>();
  for (const { text, how } of wholeOutputs(way)) {
    const before: Sending[] = [];
    const jobs = splitAtJobs(text);
    const shapes = jobs.map((job) => shapeOf(asMeant(job)));
    const holdsSbpl = shapes.some(({ isSbpl }) => isSbpl);
    for (const [index, job] of jobs.entries()) {
      const shape = shapes[index]!;
      if (!shape.isSbpl && !(holdsSbpl && shape.starts && shape.ends)) continue;
      const coded = codePieces(job);
      const home = commonTrail(coded.map(([piece]) => piece.trail));
      const sites = coded.map(([piece]) => siteIn(home, piece));
      const own = new Set(sites);
      // Jobs that start with the same variable differ in where the rest is written.
      let key = String(sites[0]);
      const shared: number[] = [];
      for (let other; (other = sitesByKey.get(key)) && !(holdsAll(other, own) || holdsAll(own, other)); key += "+")
        shared.push(...other);
      sitesByKey.set(key, own);
      const anchor = sites.filter((site) => !shared.includes(site)).reduce((a, b) => Math.min(a, b), Infinity);
      const last = before.at(-1);
      // A loop that sends one job again and again makes one job of several labels.
      const isRepeat = last?.key === key;
      if (isRepeat) [before, sendings].forEach((list) => list.pop());
      const whole = isRepeat ? join([last.text, job]) : job;
      const sending = {
        key,
        anchor: Number.isFinite(anchor) ? anchor : sites[0]!,
        lastSite: sites.reduce((a, b) => Math.max(a, b), 0),
        home,
        text: whole,
        before: [...before],
        isAlone: jobs.length === 1,
        shape,
        how,
        way,
        literals: literalsOf(whole),
        codes: new Set(coded.map(([, at]) => at)),
      };
      before.push(sending);
      sendings.push(sending);
    }
  }
  return sendings;
}

/** Between a `Z` with what closes it, and the next `A` with what opens it. */
function splitAtJobs(text: Text): Text[] {
  const [slice, jobs] = [slicer(text), [] as Text[]];
  let at = 0;
  for (const { 0: ending, index } of text.flat.matchAll(
    /\x1bZ[\r\n\x03]*(?=[\x02\ufffc\s]*\x1bA[\x1b\r\n\ufffc]|\x1b[@[])/g,
  )) {
    jobs.push(slice(at, (at = index + ending.length)));
  }
  return [...jobs, slice(at)];
}

function literalsOf({ pieces }: Text): Set<number> {
  const starts = new Set<number>();
  for (const piece of pieces) {
    if (
      piece.kind === "characters" &&
      (piece.literal ? /[^\s]|^$/.test(piece.text) : piece.text === "" || piece.text === ESC)
    )
      starts.add(piece.literal?.start ?? piece.start);
  }
  return starts;
}

/** The piece that follows each ESC, and where in the source its first character is. */
function codePieces({ pieces }: Text): [Piece, number][] {
  const found: [Piece, number][] = [];
  let isAfterEscape = false;
  for (const piece of pieces) {
    const text = piece.kind === "hole" ? "?" : (piece.meant ?? piece.text);
    if (text === "") continue;
    if (isAfterEscape) found.push([piece, piece.start]);
    for (let at = text.indexOf(ESC); at >= 0 && at < text.length - 1; at = text.indexOf(ESC, at + 1))
      found.push([piece, piece.start + at + 1]);
    isAfterEscape = text.endsWith(ESC);
  }
  return found;
}

function commonTrail(trails: readonly (Trail | undefined)[]): Trail | undefined {
  let [common] = trails;
  for (const trail of new Set(trails)) while (common && !leadsThrough(trail, common)) common = common.outer;
  return common;
}

function leadsThrough(trail: Trail | undefined, through: Trail): boolean {
  return trail !== undefined && (trail === through || leadsThrough(trail.outer, through));
}

/** The call in a job's own function that gave a piece, if a call did. */
export function callIn(home: Trail | undefined, { trail }: Piece): Trail | undefined {
  let call: Trail | undefined;
  for (let each = trail; each && each !== home; each = each.outer) if (each.kind === "call") call = each;
  return call;
}

function siteIn(home: Trail | undefined, piece: Piece): number {
  return callIn(home, piece)?.at.start ?? piece.site;
}

export function holdsAll<Item>(whole: ReadonlySet<Item>, part: ReadonlySet<Item>): boolean {
  if (part.size > whole.size) return false;
  for (const item of part) if (!whole.has(item)) return false;
  return true;
}
