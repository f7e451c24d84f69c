import type { Analysis } from "../../label/analysis";
import type { Job } from "../../label/printer/job";
import type { DataTable } from "../../language/data/table";
import { needsQuantity, printsWithoutQuantity } from "../../language/models/behaviour";
import { isTemplate } from "../../language/parser/command";
import type { Notice } from "../../messages/preview";

/** A template's data. If it cannot be read, there is a problem and its table is empty. */
export interface PicturedData {
  readonly table: DataTable;
  readonly problem?: string;
}

/** Every way in which the picture of a job may differ from what the printer will do. */
export function* noticesFor(job: Job, analysis: Analysis, data: PicturedData | undefined): Iterable<Notice> {
  if (analysis.commands.length === 0) {
    const text = "There is no job in this file yet. Type one, or add a field from the Insert menu.";
    return yield { severity: "info", text, offer: job.size.from === "guess" ? "stock" : undefined };
  }
  const outcome = outcomeOf(job, analysis);
  if (outcome) yield outcome;
  if (data?.problem) yield { severity: "warning", text: data.problem, offer: "data" };
  else if (job.commands.some(isTemplate) && !data) {
    yield { severity: "info", text: "Placeholders are shown as samples.", offer: "data" };
  }
  if (job.size.from === "guess") {
    yield { severity: "info", text: "The job gives no label size, so this one is a guess.", offer: "stock" };
  }
}

function outcomeOf(job: Job, { model }: Analysis): Notice | undefined {
  if (job.labelCount === 0) {
    const text = job.isStored ? "This job stores these fields and prints nothing." : "This job prints no label.";
    return { severity: "info", text };
  }
  if (job.quantity || job.sheets) return undefined;
  const outcome = printsWithoutQuantity(model)
    ? "will print one copy"
    : needsQuantity(model)
      ? "will print nothing"
      : "may print nothing";
  const result = model.isGeneric ? "most printers will print nothing" : `the ${model.id} ${outcome}`;
  return { severity: "warning", text: `This job has no quantity (Q), so ${result}.` };
}
