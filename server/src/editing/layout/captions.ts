// A caption is plain text, so it is known by what it says and where: it is the field after a barcode, gives that
// barcode's data, and lies just under it. That holds in every notation, and for jobs that were written elsewhere.
import { Refusal } from "../../base/refusal";
import type { Analysis } from "../../label/analysis";
import type { Field } from "../../label/printer/field";
import { turnedAbout } from "../../label/printer/placement";
import type { Box, Point } from "../../label/shape";
import { counter } from "../../language/commands/position";
import { contentOf, draftOf, kindOf, type Draft } from "./draft";
import { commentOf, isAlignedInBox, type FieldComment } from "./field-comment";
import { fieldRunsOf, type FieldRun } from "./field-runs";
import { onceEach, type Site, type WrittenField } from "./find-field";
import { newText } from "./new-fields";
import { distanceTo } from "./reach";
import { rework, tryOut, type Change, type Outcome } from "./rework";
import { withWords, wordsOf } from "./words";

const GAP_MM = { usual: 0.75, most: 4 };

export function captionOf(written: WrittenField): WrittenField | undefined {
  const { analysis, job, run } = written;
  if (run.field?.content.kind !== "barcode") return undefined;
  const runs = fieldRunsOf(job);
  const next = runs[runs.indexOf(run) + 1];
  if (next?.field?.content.kind !== "text" || next.field.placement.turns !== run.field.placement.turns)
    return undefined;
  const [bars, text] = [uprightBox(run.field), uprightBox(next.field)];
  const gap = text.y - bars.y - bars.height;
  const isUnder =
    gap >= 0 &&
    gap <= GAP_MM.most * analysis.model.dotsPerMm &&
    text.x < bars.x + bars.width &&
    bars.x < text.x + text.width;
  const draft = draftOf(next, analysis.model);
  const words = isUnder && kindOf(draft) === "text" && wordsOf(analysis, draft, next.field);
  return words && words === captionText(analysis, run) ? { ...written, run: next } : undefined;
}

/** The barcode whose caption this field is. */
export function captionedBy(written: WrittenField): FieldRun | undefined {
  const runs = fieldRunsOf(written.job);
  const before = runs[runs.indexOf(written.run) - 1];
  return before && captionOf({ ...written, run: before }) ? before : undefined;
}

/** Each barcode is followed by its caption. */
export function withCaptions(fields: readonly WrittenField[]): WrittenField[] {
  const all = fields.flatMap((written) => [written, ...[captionOf(written) ?? []].flat()]);
  return onceEach(all);
}

/** Makes changes, and keeps the caption of each barcode that they resize or reword under it and true. */
export function reworkWithCaptions(site: Site, changes: readonly Change[]): Outcome {
  const captions = changes.map(({ run }) => run && captionOf({ ...site, run })?.run);
  if (captions.every((caption) => !caption)) return rework(site, changes);
  const trial = tryOut(site, changes);
  const following = captions.flatMap((caption, index): Change[] => {
    const [before, after] = [changes[index]!.run!, trial.runs[index]];
    if (!caption || !after?.field || changes.some(({ run }) => run === caption)) return [];
    const words = captionText(trial.analysis, after) ?? "";
    const draft = draftOf(caption, site.analysis.model);
    const isSame = words === captionText(site.analysis, before);
    const gap = uprightBox(caption.field!).y - uprightBox(before.field!).y - uprightBox(before.field!).height;
    const change = under(
      trial.analysis,
      after,
      isSame ? draft : withWords(site.analysis, draft, words, caption.field),
      gap,
    );
    // A caption that only moves with its barcode keeps its own place under it.
    const [was, now] = [uprightBox(before.field!), uprightBox(after.field)];
    const aligned = alignmentOf(trial.analysis, after);
    if (JSON.stringify(aligned) !== JSON.stringify(alignmentOf(site.analysis, before))) {
      return [{ ...change, run: caption, comment: { ...commentOf(site.analysis, caption), ...aligned } }];
    }
    if (!isSame || was.width !== now.width) return [{ ...change, run: caption }];
    const place = { x: uprightBox(caption.field!).x + now.x - was.x, y: now.y + now.height + gap };
    return [{ ...change, run: caption, aim: (field) => onLabel(distanceTo(place, uprightBox(field)), field) }];
  });
  return rework(site, [...changes, ...following]);
}

/** A caption for a barcode, as the barcode is drawn in `analysis`. */
export function newCaption(analysis: Analysis, barcode: FieldRun): Change {
  const { model } = analysis;
  const words = captionText(analysis, barcode);
  if (!barcode.field || !words) throw new Refusal("This barcode has no data that a caption could give.");
  if (!countsAlike(barcode.field, words)) throw new Refusal("A caption would not count as this barcode does.");
  const { lasting, modifiers } = draftOf(barcode, model);
  const text = withWords(analysis, newText(model), words);
  const { rotation, horizontal, vertical } = lasting;
  const draft = {
    ...text,
    lasting: { ...text.lasting, rotation, horizontal, vertical },
    modifiers: modifiers.filter(({ spec }) => spec === counter),
  };
  return {
    ...under(analysis, barcode, draft, Math.round(GAP_MM.usual * model.dotsPerMm)),
    comment: alignmentOf(analysis, barcode),
  };
}

function alignmentOf(analysis: Analysis, barcode: FieldRun): FieldComment {
  const { align, width } = commentOf(analysis, barcode);
  return { align, width: align && width };
}

/** A counter goes by places, and a caption has no start characters, and may have a check digit. */
function countsAlike({ counter: counting, data }: Field, words: string): boolean {
  if (!counting) return true;
  const digitsAfter = (text: string): string => counting.advance(text, 1).replace(/\D/g, "");
  return counting.command.spec === counter && digitsAfter(data) === digitsAfter(words);
}

/** Centred, unless the bars' width changes from record to record: then it is aligned as they are. */
function under(analysis: Analysis, barcode: FieldRun, draft: Draft, gap: number): Change {
  const bars = uprightBox(barcode.field!);
  const isVariable = contentOf(draftOf(barcode, analysis.model))?.hasPlaceholder || isAlignedInBox(analysis, barcode);
  const aim = (field: Field): Point => {
    const text = uprightBox(field);
    const x = bars.x + (isVariable ? 0 : Math.floor((bars.width - text.width) / 2));
    const by = onLabel(distanceTo({ x, y: bars.y + bars.height + gap }, text), field);
    return { x: Math.max(by.x, -field.box.x), y: Math.max(by.y, -field.box.y) };
  };
  return { draft, aim };
}

/** The data as it was typed, with the check digit if the printer adds one. */
function captionText(analysis: Analysis, run: FieldRun): string | undefined {
  const draft = draftOf(run, analysis.model);
  const words = contentOf(draft) && wordsOf(analysis, draft, run.field);
  const read = run.field?.shape.text ?? "";
  return words && /^\d+$/.test(read) && read.slice(0, -1) === words ? read : words;
}

/** A field's box with the label turned so that the field reads from left to right. */
function uprightBox({ box, placement }: Field): Box {
  return turnedAbout({ x: 0, y: 0 }, box, (4 - placement.turns) % 4);
}

function onLabel(upright: Point, { placement }: Field): Point {
  const { x, y } = turnedAbout({ x: 0, y: 0 }, { ...upright, width: 0, height: 0 }, placement.turns);
  return { x, y };
}
