import type { Span } from "../base/span";
import type { FoundJob, KeptFile } from "../core/kept-file";
import type { Analysis } from "../label/analysis";
import type { Field, FieldKind } from "../label/printer/field";
import type { Job } from "../label/printer/job";
import type { Model } from "../language/models/model";
import { countedContentOf, isTemplate, type Command } from "../language/parser/command";
import { quoted } from "../language/source/spell";
import { counted } from "../messages/wording";
import { describeSize } from "./describe";
import { oneLine } from "./markup";

/** Its span is in the source. */
export interface OutlineEntry extends Span {
  readonly name: string;
  readonly detail: string;
  readonly kind: "job" | "memory" | FieldKind;
  readonly children: readonly OutlineEntry[];
}

/** An editor asks for the whole outline after every edit, so the jobs past this many entries list no fields. */
const MOST_FIELDS = 5000;
const MOST_CHARACTERS = 48;

export function outline(file: KeptFile): OutlineEntry[] {
  let room = MOST_FIELDS;
  return jobsOf(file).map(({ job, analysis }, index) => {
    const children = room > 0 ? entriesIn(job, analysis).slice(0, room) : [];
    room -= children.length;
    const subject = subjectOf(job);
    return {
      ...analysis.wire.map.toSource(job),
      name: subject ? `Job ${index + 1}: ${subject}` : `Job ${index + 1}`,
      detail: describeJob(job, analysis.model),
      kind: "job",
      children,
    };
  });
}

/** The source of each job, and of each command's counted data. One that spans lines can fold. */
export function foldableSpans(file: KeptFile): (Span & { readonly isHex?: boolean })[] {
  const data = file.all.flatMap(({ commands, wire }) =>
    commands
      .filter(({ reading }) => countedContentOf(reading))
      .map((command) => ({ ...wire.map.toSource(command), isHex: countedContentOf(command.reading) === "hex" })),
  );
  return [...jobsOf(file).map(({ job, analysis }) => analysis.wire.map.toSource(job)), ...data];
}

const MOST_JOBS = 10_000;

/** Without the stray commands between them. */
export function jobsOf(file: KeptFile): FoundJob[] {
  return file
    .jobs()
    .filter(({ job }) => job.opening || job.labelCount > 0)
    .slice(0, MOST_JOBS);
}

/** "3 labels, 100 × 50 mm". */
export function describeJob(job: Job, model: Model): string {
  const { labelCount, size, isStored } = job;
  if (labelCount === 0) return isStored ? "stored, not printed" : "no label";
  return `${describeCount(job)}, ${size.from === "guess" ? "size not set" : describeSize(size, model)}`;
}

function describeCount({ labelCount, quantity, sheets }: Job): string {
  if (sheets) return counted(labelCount, "sheet");
  if (!quantity) return `${counted(labelCount, "label")} (no Q)`;
  return isTemplate(quantity) ? "variable quantity" : counted(labelCount, "label");
}

function subjectOf({ drawn, fields, commands }: Job): string | undefined {
  const all = drawn.length > 0 ? drawn : fields;
  const speaking = all.find(({ shape }) => shape.text?.trim()) ?? all[0];
  return speaking ? nameOf(speaking) : commands.find(({ spec }) => spec && spec.role !== "job")?.spec?.title;
}

function nameOf({ shape, content }: Field): string {
  return oneLine(shape.text?.trim() || content.name, MOST_CHARACTERS);
}

/** A field's entry starts at the modifiers that lead up to it. */
function entriesIn(job: Job, { wire }: Analysis): OutlineEntry[] {
  const fields = new Map<Command, Field>(job.fields.map((field) => [field.command, field]));
  for (const field of job.drawn) if (field.filledBy) fields.set(field.filledBy, field);
  const parts = job.fields.flatMap(({ content, command }) => (content.setUp ? [content.setUp, command] : []));
  const bounds = new Set(parts);
  const entries: OutlineEntry[] = [];
  let start: number | undefined;
  let isInField = false;
  for (const command of job.commands) {
    const { spec, reading } = command;
    const field = fields.get(command);
    start ??= command.start;
    if (bounds.has(command)) isInField = !field;
    if (!field && (isInField || spec?.role === "modifier" || spec?.role === "set-up")) continue;
    const entry = { ...wire.map.toSource({ start, end: command.end }), children: [] };
    if (field) {
      const { name, kind } = field.content;
      entries.push({ ...entry, name: nameOf(field), detail: field.shape.text?.trim() ? name : "", kind });
    } else if (spec?.role === "field" || spec?.role === "memory") {
      const kind = spec.role === "memory" ? "memory" : "shape";
      entries.push({ ...entry, name: spec.title, detail: quoted(reading.body, MOST_CHARACTERS / 3), kind });
    }
    start = undefined;
  }
  return entries;
}
