import { Refusal } from "../../base/refusal";
import type { KeptFile } from "../../core/kept-file";
import { pictured, pictureOf } from "../../editing/preview/picture";
import type { Label } from "../../label/printer/labels";
import type { Download, Problem, Shown, View } from "../../messages/browser-preview";
import { RECEIVED_JOBS_KEPT } from "../../messages/printers";
import type { TakenJob } from "../../transport/emulator/emulator";
import { isListed, type ChosenLabels, type Showable } from "./showable";

interface Received {
  readonly number: number;
  readonly file: KeptFile;
  readonly summary: string;
  /** How many labels of earlier jobs were shown. */
  readonly labelsBefore: number;
  readonly labels: Label[];
  /** What the printer said while it was the newest job. */
  readonly notices: string[];
}

const MOST_KEPT = { labels: 2000, bytes: 8 << 20, problemsOfJob: 10 };

/** The newest labels that a virtual printer has printed, and the problems of their jobs. */
export class PrintedLabels implements Showable {
  private readonly jobs: Received[] = [];
  private labelCount = 0;

  addJob({ file, summary }: TakenJob, number: number): void {
    const { jobs, labelCount } = this;
    jobs.push({ number, file, summary, labelsBefore: labelCount, labels: [], notices: [] });
    const isTooMuch = (): boolean =>
      jobs.length > RECEIVED_JOBS_KEPT ||
      labelCount - jobs[0]!.labelsBefore > MOST_KEPT.labels ||
      jobs.reduce((sum, job) => sum + job.file.document.wire.bytes.length, 0) > MOST_KEPT.bytes;
    while (jobs.length > 1 && isTooMuch()) jobs.shift();
  }

  addLabel(label: Label): void {
    this.jobs.at(-1)!.labels.push(label);
    this.labelCount++;
  }

  addNotice(message: string): void {
    const notices = this.jobs.at(-1)?.notices;
    if (notices && notices.length < MOST_KEPT.problemsOfJob && !notices.includes(message)) notices.push(message);
  }

  picture(view: View): Shown {
    const { job, label, number } = this.find(view);
    const picture = pictureOf(pictured(job.file), { label: numberInFile(job, label) });
    const texts = [
      ...(view.label !== undefined && view.label < number ? ["Earlier labels are no longer kept."] : []),
      `Job ${job.number}: ${job.summary}.`,
    ];
    const notices = [
      ...texts.map((text) => ({ severity: "info", text }) as const),
      // A printer fills no placeholders.
      ...picture.notices.filter(({ offer }) => offer !== "data"),
    ];
    const { labelCount } = this;
    return { picture: { ...picture, label: number, labelCount, notices }, isNewest: number === labelCount };
  }

  problems(): Promise<Problem[]> {
    return Promise.resolve(this.jobs.toReversed().flatMap(problemsOf));
  }

  labels(download: Download): ChosenLabels {
    const { job, label } = this.find(download);
    const labels = download.isAll ? this.jobs.flatMap((each) => each.labels) : [label];
    if (download.isAll && labels.length < this.labelCount) {
      throw new Refusal(`Only the last ${labels.length} labels are kept, so not all can be exported. Use --out.`);
    }
    return { labels, dotsPerMm: job.file.document.model.dotsPerMm };
  }

  private find({ label: wanted = Infinity }: View): { job: Received; label: Label; number: number } {
    const printed = this.jobs.filter(({ labels }) => labels.length > 0);
    const job = printed.findLast(({ labelsBefore }) => labelsBefore < wanted) ?? printed[0];
    if (!job)
      throw new Refusal(this.labelCount > 0 ? "No recent job printed a label." : "No label has been printed yet.");
    const index = Math.max(0, Math.min(wanted - job.labelsBefore, job.labels.length) - 1);
    return { job, label: job.labels[index]!, number: job.labelsBefore + index + 1 };
  }
}

/** The file also counts the labels of a job that lacks `Q` or `Z`, which the printer does not print. */
function numberInFile({ file, labels }: Received, label: Label): number {
  const { job, analysis } = file.jobs().find(({ job }) => job === label.job)!;
  const index = labels.indexOf(label) - labels.findIndex((each) => each.job === job);
  return analysis.labelsBefore + job.labelsBefore + index + 1;
}

function problemsOf({ number, file, labels, labelsBefore, notices }: Received): Problem[] {
  const place = `Job ${number}`;
  const view = labels.length > 0 ? { label: labelsBefore + 1 } : undefined;
  const listed = file.check().diagnostics.filter(isListed);
  const worstFirst = ["error", "warning", "info"].flatMap((rank) => listed.filter(({ severity }) => severity === rank));
  const more = listed.length - MOST_KEPT.problemsOfJob;
  return [
    ...notices.map((message): Problem => ({ severity: "warning", message, place: "Printer" })),
    ...worstFirst.slice(0, MOST_KEPT.problemsOfJob).map(({ severity, message, code, start, end }) => ({
      severity,
      message,
      code,
      place,
      view,
      span: { start, end },
    })),
    ...(more > 0 ? [{ severity: "info", message: `And ${more} more.`, place } as const] : []),
  ];
}
