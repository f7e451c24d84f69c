import type { Counter, Field, Repair } from "../../../label/printer/field";
import { pagesOf, type Job } from "../../../label/printer/job";
import type { Model } from "../../../language/models/model";
import { argumentOf, isTemplate } from "../../../language/parser/command";
import { quoted } from "../../../language/source/spell";
import { counted } from "../../../messages/wording";
import type { Check, Finding } from "../../check";
import { rewrite, writtenLike } from "../rewrite";

export const counterQuantity: Check = {
  code: "counter-quantity",
  severity: "warning",
  summary: "A quantity that does not fit the job's counter.",
  explanation:
    "`Q` is the total of labels, not the number of values: 25 serial numbers on 2 labels each need `F002+001` and `Q50`. With any other total the last value is on fewer labels than the rest. A counter also never gains a digit, so one that passes 99 starts again at 00; give the data zeros in front.",
  *find({ printout, model }) {
    for (const job of printout.jobs) {
      if (!job.quantity || isTemplate(job.quantity)) continue;
      const periods = new Set<number>();
      for (const field of job.drawn) {
        const { counter } = field;
        if (!counter || isTemplate(counter.command)) continue;
        if (!periods.has(counter.labelsForEachValue)) yield* shortLastValue(job, counter, model);
        periods.add(counter.labelsForEachValue);
        if (!isTemplate(field.filledBy ?? field.command)) yield* wrapping(job, field, counter);
      }
    }
  },
};

const copiesByJob = new WeakMap<Job, number>();

function copiesOf(job: Job): number {
  if (!copiesByJob.has(job)) copiesByJob.set(job, job.labelCount / pagesOf(job.drawn));
  return copiesByJob.get(job)!;
}

function shortLastValue(job: Job, { labelsForEachValue: each }: Counter, model: Model): Finding[] {
  const copies = copiesOf(job);
  if (copies % each === 0) return [];
  const message =
    `The job prints ${counted(copies, "label")}, which is not a multiple of the counter's ${each} for each value. ` +
    `The last value will be on only ${copies % each}.`;
  const totals = [Math.ceil, Math.floor].map((round) => round(copies / each) * each);
  return [{ at: job.quantity!, message, fixes: totals.flatMap((total) => changeTotal(job, total, model)) }];
}

/** Under `~`, `Q` is not the total, and the cuts must stay where they are. */
function changeTotal(job: Job, total: number, model: Model): Repair[] {
  const argument = argumentOf(job.quantity!, "quantity")!;
  if (argument.value !== copiesOf(job)) return [];
  return rewrite(job.quantity!, model, { title: `Change to Q${total}` }, [argument, writtenLike(argument.text, total)]);
}

/** The values run one way until they wrap, and steps that double cannot pass a whole round unseen. */
function wrapping(job: Job, { data }: Field, counter: Counter): Finding[] {
  const last = Math.ceil(copiesOf(job) / counter.labelsForEachValue) - 1;
  const isDown = counter.command.values.direction === "-";
  for (let [steps, before] = [0, data]; steps < last;) {
    steps = Math.min(Math.max(1, 2 * steps), last);
    const value = counter.advance(data, steps);
    if (isDown ? value > before : value < before) {
      const message =
        `The counter runs out of digits within the job's ${copiesOf(job)} labels, and starts again: ` +
        `the first label has "${quoted(data)}" and the last "${quoted(counter.advance(data, last))}".`;
      return [{ at: job.quantity!, message }];
    }
    before = value;
  }
  return [];
}
