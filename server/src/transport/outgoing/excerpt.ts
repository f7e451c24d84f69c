import { analyse, type Analysis } from "../../label/analysis";
import type { Job } from "../../label/printer/job";
import type { Bytes } from "../../language/bytes";
import { cutMultiple, cutMultipleByNul, quantity } from "../../language/commands/job";
import type { SbplDocument } from "../../language/document";
import { parse, type ParseOptions } from "../../language/parser/parse";
import { Refusal } from "../../language/refusal";
import { OffsetMap } from "../../language/source/offset-map";
import { spanAt, type Span } from "../../language/span";
import type { SendScope } from "../../messages/printing";
import { setUpOf, type SetUp } from "./set-up";

/** A span of the wire bytes, and what is sent in its place if that differs. */
type Piece = Span & { readonly bytes?: Bytes };

type Placeholders = ParseOptions["placeholders"];

/** Part of a file as a document of its own, whose spans map back to the file's source. */
export function excerpt(whole: Analysis, scope: SendScope, placeholders: Placeholders): SbplDocument {
  if (scope.kind === "file") return whole;
  if (scope.kind === "selection") return joined(whole, [selected(whole, scope)], placeholders);

  const isTest = scope.kind === "test-copy";
  const jobs = whole.printout.jobs.filter(({ labelCount }) => labelCount > 0 || !isTest);
  const job = jobNear(whole, scope.offset, jobs);
  if (!job) throw new Refusal(isTest ? "No job in this file prints a label." : "There is no job in this file.");
  const own = isTest ? oneCopyOf(job, whole.wire.bytes) : [job];
  const after = (setUps: readonly SetUp[]): SbplDocument =>
    joined(whole, [...setUps.flatMap(({ spans }) => spans), ...own], placeholders);

  // A label comes after what earlier jobs set up for it, so that it prints as the preview shows it.
  const setUps = setUpsBefore(job, whole);
  const lean = after(job.labelCount > 0 ? setUps.filter(({ stores }) => !stores) : []);
  // Storing overwrites what the printer holds, so it is done only for a job that recalls something.
  return analyse(lean, new Date()).printout.notes.has("not-stored") ? after(setUps) : lean;
}

function joined(whole: Analysis, pieces: readonly Piece[], placeholders: Placeholders): SbplDocument {
  const { wire, model, codes } = whole;
  const toWhole = new OffsetMap();
  let bytes = "";
  for (const piece of pieces) {
    const sent = piece.bytes ?? wire.bytes.slice(piece.start, piece.end);
    toWhole.add(sent.length, piece.start, piece.end);
    bytes += sent;
  }
  const map = {
    toSource: (span: Span) => wire.map.toSource(toWhole.toSource(span)),
    toWire: (offset: number) => toWhole.toWire(wire.map.toWire(offset)),
  };
  const unencodable = wire.unencodable.filter(({ start, end }) => map.toWire(start) < map.toWire(end));
  return { ...whole, wire: { ...wire, bytes, map, unencodable }, ...parse(bytes, model, { placeholders, codes }) };
}

/** A command that is partly selected is sent whole. */
function selected({ wire, commands }: Analysis, selection: Span): Span {
  const [start, end] = [wire.map.toWire(selection.start), wire.map.toWire(selection.end)];
  if (start >= end) throw new Refusal("The selection holds nothing to send.");
  return { start: spanAt(commands, start)?.start ?? start, end: spanAt(commands, end - 1)?.end ?? end };
}

function setUpsBefore(job: Job, { wire, model, printout }: Analysis): SetUp[] {
  const setUps = new Map<Bytes, SetUp>();
  for (const each of printout.jobs.slice(0, printout.jobs.indexOf(job) + 1)) {
    const setUp = setUpOf(each, wire.bytes, model);
    if (setUp) setUps.delete(setUp.key);
    if (setUp && each !== job) setUps.set(setUp.key, setUp);
  }
  return [...setUps.values()];
}

/** The job that holds the offset or ends on its line; else the next one; else the last. */
function jobNear({ wire, source }: Analysis, offset: number, jobs: readonly Job[]): Job | undefined {
  const index = jobs.findIndex((job) => offset < wire.map.toSource(job).end);
  const [before, next] = [jobs[index - 1], jobs[index]];
  if (!next) return jobs.at(-1);
  if (!before || offset >= wire.map.toSource(next).start) return next;
  return /[\r\n]/.test(source.text.slice(wire.map.toSource(before).end, offset)) ? next : before;
}

function oneCopyOf(job: Job, bytes: Bytes): Piece[] {
  const pieces: Piece[] = [];
  let at = job.start;
  for (const { spec, start, end } of job.commands) {
    if (spec !== quantity && spec !== cutMultiple && spec !== cutMultipleByNul) continue;
    pieces.push({ start: at, end: start }, { start, end, bytes: spec === quantity ? `${bytes[start]}Q1` : "" });
    at = end;
  }
  return [...pieces, { start: at, end: job.end }];
}
