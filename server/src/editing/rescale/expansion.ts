import type { Job } from "../../label/printer/job";
import type { Field } from "../../label/printer/field";
import type { Bytes } from "../../base/bytes";
import { aztec } from "../../language/commands/barcodes/matrix";
import { recallBmp, recallPcx } from "../../language/commands/graphics";
import { formatField } from "../../language/commands/memory";
import { counter } from "../../language/commands/position";
import { fontOA, fontOB } from "../../language/commands/text/bitmap-fonts";
import { characterExpansion, characterPitch, journal } from "../../language/commands/text/layout";
import { cgText, multilingualText, outlineText, trueTypeText } from "../../language/commands/text/scalable-fonts";
import type { CommandSpec } from "../../language/grammar/command-spec";
import { limitsOf } from "../../language/grammar/limits";
import { parametersOf } from "../../language/grammar/parameters";
import { isTemplate, spanIn } from "../../language/parser/command";
import { scaled, type Scaling } from "./scaling";

type Specs = ReadonlySet<CommandSpec | undefined>;

export const SCALABLE_TEXT: Specs = new Set([outlineText, cgText, multilingualText, trueTypeText]);
/** These fonts have the same size in mm at every resolution. */
const SIZED_IN_MM: Specs = new Set([fontOA, fontOB]);
/** Besides bitmap text, only `L` can change the size of these. */
const SIZED_BY_EXPANSION: Specs = new Set([aztec, recallBmp, recallPcx]);
/** These belong straight before their field. */
const LEAD_INS: Specs = new Set([characterPitch, counter, formatField]);

type Expansion = readonly [across: number, down: number];

/**
 * Scales each `L` of a job. A field that needs another expansion than the new one in force gets an `L` of its own:
 * bitmap text that had none, or a graphic that is resampled instead.
 */
export function scaleExpansion(job: Job, scaling: Scaling): void {
  const fields = new Map(job.fields.map((field) => [field.content.setUp ?? field.command, field]));
  let written: Expansion = [1, 1];
  let inForce: Expansion = written;
  let isPlaceholder = false;
  job.commands.forEach((command, index) => {
    if (command.spec === characterExpansion && !command.reading.isDropped) {
      const [across, down] = command.reading.args;
      isPlaceholder = isTemplate(command) || !across || !down;
      if (isPlaceholder) return scaling.note(command, "L is a placeholder, so scale its values yourself.");
      written = [across!.value, down!.value];
      inForce = enlarged(written, scaling);
      scaling.change({ at: spanIn(command, { start: across!.start, end: down!.end }), bytes: spelt(inForce) });
    }
    const field = fields.get(command);
    const wanted = field && !isPlaceholder ? expansionFor(field, written, scaling) : undefined;
    if (!wanted || spelt(wanted) === spelt(inForce)) return;
    while (LEAD_INS.has(job.commands[index - 1]?.spec)) index--;
    const { start } = job.commands[index]!;
    scaling.change({ at: { start, end: start }, bytes: `${scaling.escapeOf(command)}L${spelt(wanted)}` });
    inForce = wanted;
  });
}

/** Undefined for a field that `L` does not touch. */
function expansionFor({ command, content }: Field, written: Expansion, scaling: Scaling): Expansion | undefined {
  const { spec } = content.setUp ?? command;
  if (spec === journal) scaling.note(command, "Journal text has one size in dots, and is not scaled.");
  if (spec === journal || SCALABLE_TEXT.has(spec)) return undefined;
  if (SIZED_IN_MM.has(spec)) return written;
  if (content.kind !== "text" && !SIZED_BY_EXPANSION.has(spec)) {
    return content.kind === "graphic" && !content.staysUpright ? written : undefined;
  }
  const wanted = enlarged(written, scaling);
  const [across, down] = [0, 1].map((axis) => Math.round((100 * wanted[axis]!) / (written[axis]! * scaling.factor)));
  if (across !== 100 || down !== 100) {
    const size = across === down ? `${across}% of its size` : `${across}% of its width and ${down}% of its height`;
    scaling.note(command, `${content.name} scales only by whole multiples, and will be ${size}.`);
  }
  return wanted;
}

function enlarged([across, down]: Expansion, { factor, target }: Scaling): Expansion {
  const [multiple] = parametersOf(characterExpansion.forms[0]!.parts);
  const [least, most] = limitsOf(characterExpansion, multiple!, target).range!;
  const within = (value: number): number => Math.min(most, Math.max(least, scaled(value, factor)));
  return [within(across), within(down)];
}

function spelt(expansion: Expansion): Bytes {
  return expansion.map((value) => String(value).padStart(2, "0")).join("");
}
