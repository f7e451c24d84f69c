import type { Analysis } from "../../../label/analysis";
import type { Job } from "../../../label/printer/job";
import { overlapOf } from "../../../label/shape";
import { takesOneBarRatio } from "../../../language/commands/barcodes/behaviour";
import { barRatio } from "../../../language/commands/barcodes/ratio";
import { storeGraphic } from "../../../language/commands/graphics";
import { cutMultiple, cutMultipleByNul } from "../../../language/commands/job";
import { recallFormat, recallOverlay, storeFormat, storeOverlay } from "../../../language/commands/memory";
import { counter, expandedLength, rotateAxes, rotation, standardLength } from "../../../language/commands/position";
import { cutCount, cutEvery } from "../../../language/commands/settings/cutter";
import { calibrate, savedSensor, twoColourArea } from "../../../language/commands/settings/media";
import { copyArea, mirrorArea, reverseArea } from "../../../language/commands/shapes";
import { calendarField } from "../../../language/commands/text/calendar";
import { lineFeed } from "../../../language/commands/text/layout";
import type { CommandSpec } from "../../../language/grammar/command-spec";
import * as behaviour from "../../../language/models/behaviour";
import type { Model } from "../../../language/models/model";
import { isTaken, type Command } from "../../../language/parser/command";
import type { Check, Finding, Follower } from "../../check";
import { firstUse, usesByJob } from "../jobs";
import { codeOf } from "../wording";

export const forbiddenCombination: Check = {
  code: "forbidden-combination",
  severity: "warning",
  summary: "Two commands that the model's manual does not allow together.",
  explanation:
    "The CX and e-series manuals forbid a counter (`F`) with `WD`, `E` or `(`; on the e-series, only a reverse area that covers the counter. `%` does not mix with `R`, nor `~` with `~A` or `CT`. The GT allows `RM` once in a job, and not with `F`, `WA` or `WD`. The CX and MB models store one graphic a job, and the MB models store or recall one format. `CA` does nothing after `CI0`. The CT400 takes ten two-colour areas. The CX and GT models take one `BT` a label. The CX200, CX208 and CX212 cannot use the overlay under `EX0`. The preview lets both commands act, but the printer may drop either.",
  *find(analysis) {
    for (const pair of PAIRS) if (pair.on?.(analysis.model) ?? true) yield* pairsIn(analysis, pair);
    yield* reversedCounters(analysis);
    for (const [job, [at]] of usesByJob(analysis, calibrate)) {
      const sensor = job.commands.findLast((each) => each.start < at!.start && isTaken(each, savedSensor));
      if (isTaken(sensor, savedSensor) && sensor.values.sensor === "0") {
        yield { at: at!, message: "CI0 has switched the sensor off, so CA calibrates nothing." };
      }
    }
    for (const [, areas] of usesByJob(analysis, twoColourArea)) {
      const message = `${forbidding(analysis.model)} more than ${MOST_COLOUR_AREAS} two-colour areas on a label. The printer may drop this one.`;
      for (const at of areas.slice(MOST_COLOUR_AREAS)) yield { at, message };
    }
  },
  follow: followLongOverlays,
};

const MOST_COLOUR_AREAS = 10;

/** A command that must not share its job with any of some others, or with another of its own kind. */
interface Pair {
  readonly spec: CommandSpec;
  readonly others: readonly CommandSpec[];
  readonly on?: (model: Model) => boolean;
}

const PAIRS: readonly Pair[] = [
  { spec: counter, others: [copyArea, lineFeed], on: behaviour.restrictsCounters },
  { spec: rotateAxes, others: [rotation] },
  { spec: cutEvery, others: [cutMultiple, cutMultipleByNul] },
  { spec: cutCount, others: [cutMultiple, cutMultipleByNul] },
  { spec: mirrorArea, others: [mirrorArea, counter, calendarField, copyArea], on: behaviour.restrictsMirroring },
  { spec: storeFormat, others: [storeFormat], on: behaviour.restrictsStoredForms },
  { spec: recallFormat, others: [recallFormat], on: behaviour.restrictsStoredForms },
  { spec: storeGraphic, others: [storeGraphic], on: behaviour.storesOneGraphicAJob },
  { spec: barRatio, others: [barRatio], on: takesOneBarRatio },
];

function* pairsIn(analysis: Analysis, { spec, others }: Pair): Iterable<Finding> {
  for (const [job, [first, second]] of usesByJob(analysis, spec)) {
    for (const other of others) {
      const clashing = other === spec ? second : firstUse(job, other);
      if (clashing) yield* clash(first!, clashing, "in one job", analysis.model);
    }
  }
}

function* reversedCounters(analysis: Analysis): Iterable<Finding> {
  const { model } = analysis;
  if (!behaviour.restrictsCounters(model)) return;
  for (const [job, [first]] of usesByJob(analysis, counter)) {
    const covering = coveringArea(job);
    const area = covering ?? (behaviour.reversesBesideCounters(model) ? undefined : firstUse(job, reverseArea));
    // Most models print this, so on `generic` an ordinary design gets no warning.
    const severity = !covering && model.isGeneric ? "info" : undefined;
    if (area) yield* clash(first!, area, covering ? "on one field" : "in one job", model, severity);
  }
}

/** The manuals allow eight counters, and looking at no more keeps this in step with the job's length. */
function coveringArea({ fields }: Job): Command | undefined {
  const counting = fields.filter((field) => field.counter).slice(0, 8);
  const areas = fields.filter(({ command }) => command.spec === reverseArea);
  return areas.find(({ box }) => counting.some((field) => overlapOf(field.box, box)))?.command;
}

function followLongOverlays(): Follower {
  let isExpanded = false;
  function* overlaysIn({ commands, model }: Analysis): Iterable<Finding> {
    for (const command of commands) {
      if (isTaken(command, expandedLength, standardLength)) isExpanded = command.spec === expandedLength;
      if (!isExpanded || !isTaken(command, storeOverlay, recallOverlay)) continue;
      const rule = `${forbidding(model)} ${codeOf(command.spec!)} (${command.spec!.title}) while EX0 is in force`;
      yield { at: command, message: `${rule}. The overlay may not print. Send AR first.` };
    }
  }
  return {
    next(analysis) {
      const mayMatter = isExpanded || analysis.uses.has(expandedLength);
      return mayMatter && behaviour.restrictsLongOverlays(analysis.model) ? overlaysIn(analysis) : undefined;
    },
  };
}

/** Either command may be the one to go, so each is marked. */
function clash(one: Command, other: Command, scope: string, model: Model, severity?: "info"): Finding[] {
  const [name, otherName] = [one, other].map(({ spec }) => `${codeOf(spec!)} (${spec!.title})`);
  const isRepeat = one.spec === other.spec;
  const what = isRepeat ? `more than one ${name}` : `${name} with ${otherName}`;
  const message = `${forbidding(model)} ${what} ${scope}. The printer may drop either.`;
  return (isRepeat ? [other] : [one, other]).map((at) => ({ at, message, severity, isAboutJob: true }));
}

function forbidding({ isGeneric, id }: Model): string {
  return isGeneric ? "Some models do not allow" : `The ${id} does not allow`;
}
