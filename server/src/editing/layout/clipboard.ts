import { ESC } from "../../base/bytes";
import { Refusal } from "../../base/refusal";
import { openToEdit } from "../../core/open";
import type { Point } from "../../label/shape";
import { asLine, spell } from "../../language/source/spell";
import { draftOf, initialOn } from "./draft";
import { commentOf, commentText } from "./field-comment";
import { fieldRunsOf } from "./field-runs";
import type { Site, WrittenField } from "./find-field";
import { inserted, standingAlone } from "./insert";
import { draftFor } from "./new-fields";
import { distanceTo, hullOf, movedBy } from "./reach";
import { rework, tryOut, type Change, type Outcome } from "./rework";
import { wholeField } from "./write-job";

/** Pasted text that is not SBPL goes here, unless a place was clicked. */
const USUAL_PLACE = { x: 39, y: 39 };

/** Fields in the readable notation, a line each, with all that they inherit. */
export function copiedText(fields: readonly WrittenField[]): string {
  const { analysis } = fields[0]!;
  const inForce = { ...initialOn(analysis.model) };
  const lines = standingAlone(fields).flatMap((draft, index) => [
    commentText(commentOf(analysis, fields[index]!.run)),
    asLine(spell(wholeField(draft, inForce), "readable", analysis.encoding), "readable"),
  ]);
  return lines.flatMap((line) => (line ? [`${line}\n`] : [])).join("");
}

/** Fields go where they were, or a little aside if that place is taken. Any other text becomes a text field. */
export function pasted(site: Site, text: string, at: Point | undefined): Outcome {
  const { analysis, job } = site;
  const changes = fieldsIn(text, site);
  if (changes.length === 0) {
    const words = text.trim().replace(/\s+/g, " ");
    if (words === "" || words.includes(ESC) || /<ESC>/i.test(words))
      throw new Refusal("The clipboard holds no field and no text.");
    return inserted(site, draftFor({ kind: "text", text: words }, analysis), at ?? USUAL_PLACE, 0);
  }

  const boxes = tryOut(site, changes).runs.map((run) => run?.field?.box);
  const drawn = boxes.filter((box) => box !== undefined);
  let by = at && drawn.length > 0 ? distanceTo(at, hullOf(drawn)) : { x: 0, y: 0 };
  const step = 2 * analysis.model.dotsPerMm;
  const isTaken = ({ x, y }: Point): boolean => job.fields.some(({ box }) => box.x === x && box.y === y);
  while (!at && drawn[0] && isTaken(movedBy(drawn[0], by))) by = movedBy(by, { x: step, y: step });
  return rework(
    site,
    changes.map((change, index) => {
      const box = boxes[index];
      return { ...change, aim: box && ((now) => distanceTo(movedBy(box, by), now.box)) };
    }),
  );
}

/** The text is read as a file of its own, in any notation. */
function fieldsIn(text: string, { file, analysis: { model, encoding } }: Site): Change[] {
  const jobs = openToEdit({ text }, { ...file.options, overrides: { model: model.id, encoding } }).jobs();
  return jobs.flatMap(({ job, analysis }) =>
    fieldRunsOf(job).map((run) => ({ draft: draftOf(run, model), comment: commentOf(analysis, run) })),
  );
}
