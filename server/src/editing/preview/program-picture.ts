import { unreadEscape } from "../../checks/programs/unread-escape";
import type { JobView } from "../../core/programs/job-view";
import { variantNames } from "../../language/programs/jobs/find-jobs";
import { notesOn } from "../../language/programs/jobs/notes";
import { inputsOf } from "../../language/programs/jobs/samples";
import { Lines } from "../../language/source/lines";
import type { Notice, Picture, PictureField } from "../../messages/preview";
import type { PicturedProgram, ShownJob } from "./shown-job";

/** What to draw of a job's shadow, which starts with the jobs that ran before it. */
export function subjectInShadow(view: JobView, label = 1): { label: number; offset?: number } {
  const earlier = view.labelsBefore;
  return { label: earlier + label, offset: view.shadow.labelCount > earlier ? undefined : view.start };
}

/** The picture of a job's shadow, with its places in the program and with all that was guessed. */
export function pictureInProgram(picture: Picture, open: PicturedProgram, shown: ShownJob): Picture {
  const { program } = open;
  const lines = new Lines(program.text);
  const { job, view, showing, fromData } = shown;
  const ids = idsInProgram(picture.fields, view);
  const earlier = view.labelsBefore;
  const count = (severity: string): number => open.diagnostics().filter((each) => each.severity === severity).length;
  const forms = program.options.placeholderForms;
  const inputs = new Set([...inputsOf(job.variants[showing.variant]!, forms), ...inputsOf(view.job.sending, forms)]);
  return {
    ...picture,
    label: picture.label && picture.label - earlier,
    labelCount: picture.labelCount - earlier,
    record: showing.record,
    recordCount: open.dataFile()?.table.count ?? 0,
    job: program.extentOf(job),
    fields: picture.fields.map((field, index) => ({
      ...field,
      id: ids[index]!,
      source: view.builtAt(field.source),
      filledAt: field.filledAt && view.builtAt(field.filledAt),
    })),
    problems: { errors: count("error"), warnings: count("warning") },
    notices: noticesOn(picture, open, shown),
    program: {
      jobs: program.drawnJobs().map(({ anchor }) => lines.positionOf(anchor).line),
      job: showing.job,
      variants: variantNames(job),
      variant: showing.variant,
      inputs: [...inputs].map((name) => ({
        name,
        typed: new Map(Object.entries(showing.samples)).get(name),
        fromData: fromData(name),
      })),
    },
  };
}

/** A field is named by where its code starts. Those that one call gives, as in a loop, take the offsets after it. */
export function idsInProgram(fields: readonly PictureField[], view: JobView): number[] {
  const taken = new Set<number>();
  return fields.map(({ id }) => {
    let offset = view.builtAt(view.commandAt(id)).start;
    while (taken.has(offset)) offset++;
    taken.add(offset);
    return offset;
  });
}

function noticesOn({ notices }: Picture, open: PicturedProgram, { view, isPassedBy }: ShownJob): Notice[] {
  const { gaps, addsEnd, segments } = view.job;
  const slip = view.diagnostics().find(({ code }) => code === unreadEscape.code);
  if (slip) return [{ severity: "warning", text: slip.message }];
  const data = open.dataFile();
  const hasHoles = segments.some(({ piece }) => piece.kind === "hole" && !view.job.offsets.includes(piece));
  const isUnsure = gaps.length > 0 || addsEnd || view.job.sending.way.run.brokenAt !== undefined;
  return [
    ...(isPassedBy
      ? [
          {
            severity: "warning",
            text: "With these values the program does not build this job, so it is shown without them.",
          } as const,
        ]
      : []),
    ...(data?.problem ? [{ severity: "warning", text: data.problem, offer: "data" } as const] : []),
    ...notesOn(view.job).map(
      (text) => ({ severity: /left out|missing/.test(text) ? "warning" : "info", text }) as const,
    ),
    ...(hasHoles
      ? [
          {
            severity: "info",
            text: "Variables with no sample are shown by their names.",
            offer: data ? undefined : "data",
          } as const,
        ]
      : []),
    // What a gap hides may be the quantity.
    ...notices.filter(({ offer, severity }) => offer !== "data" && !(isUnsure && severity === "warning")),
  ];
}
