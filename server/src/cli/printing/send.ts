import { basename } from "node:path";
import { Refusal } from "../../base/refusal";
import { finished } from "../../base/steps";
import type { OpenedFile } from "../../core/opened-file";
import { refuseToOverwrite } from "../../disk/own-files";
import { readSelection, writeSelection, type Selection } from "../../language/data/selection";
import { findModel } from "../../language/models/find-model";
import { GENERIC } from "../../language/models/models";
import { headerEntry } from "../../language/source/header";
import { describeProgress, type SendOutcome, type SendProgress } from "../../messages/printing";
import { counted } from "../../messages/wording";
import { readDestination, type Destination } from "../../transport/destination";
import { chosenJobs, countJobs } from "../../transport/outgoing/excerpt";
import { inSlices, inspect, type Inspection } from "../../transport/outgoing/inspect";
import { countOf, sliceOf } from "../../transport/outgoing/numbers";
import type { Cargo, Parcel } from "../../transport/outgoing/parcel";
import { resolutionConcerns } from "../../transport/outgoing/resolution";
import { isSuccess, reportOf, send } from "../../transport/send";
import { ProgressBar } from "../progress-bar";
import { ownFiles, readData, readTemplate, type JobFlags } from "../read-job";
import { problemsIn, reportAsText } from "../report";
import { fail, tell, visible } from "../terminal";
import { untilInterrupted } from "./interruption";

export interface SendFlags extends JobFlags {
  readonly to: string;
  readonly force?: boolean;
  readonly wait?: boolean;
  readonly format: "text" | "json";
}

const WARN_ABOVE_LABELS = 50;

export async function sendFile(path: string, flags: SendFlags): Promise<void> {
  const destination = readDestination({ url: flags.to });
  const { address } = destination;
  const template = await readTemplate(path, flags);
  if (address.kind === "file") refuseToOverwrite(address.path, ownFiles(path, template, flags));
  const data = await readData(path, template, flags);
  const cargo = data ? { file: template.filled(data.chosen.records()) } : jobsOf(template.fitted(), flags);
  const inspection = data
    ? await checkRecords(cargo, destination, data.chosen.count)
    : finished(inspect(cargo, destination, { confirmAbove: WARN_ABOVE_LABELS }));
  if (!inspection)
    return report(unsent("cancelled", data!.selection, "The send was cancelled. Nothing was sent."), flags);
  process.stderr.write(reportAsText(path, cargo.file.document.source.text, problemsIn(cargo.file)));
  for (const { message } of resolutionConcerns(headerModelOf(cargo.file), cargo.file.document.model)) {
    tell(`warning: ${message} \`sbpl rescale\` converts it.`);
  }
  const objection = objectionTo(inspection, flags);
  if (objection) return report(unsent("held", inspection.numbers, objection), flags);

  const parcel = inspection.parcel();
  // The diagnostics above have already given each concern's details.
  for (const { kind, message } of inspection.concerns)
    if (kind !== "errors") tell(`warning: ${message.split("\n")[0]}`);
  const outcome = await transfer(parcel, destination, path === "-" ? "sbpl" : basename(path), flags);
  const advice = outcome.kind === "held" ? " --force sends it anyway, and --wait waits for the printer." : "";
  report({ ...outcome, message: outcome.message + advice }, flags);
  tellHowToGoOn(outcome, parcel);
}

/** With no data, `--records` chooses jobs, so that a file of many can be taken up where it stopped. */
function jobsOf(file: OpenedFile, { records }: SendFlags): Cargo {
  if (records === undefined) return { file };
  if (headerEntry(file.document.directives, "data")) {
    throw new Refusal("--records needs the template's data. Name it with --data, or say --header-data.");
  }
  return chosenJobs(file, readSelection(records, countJobs(file), "job"));
}

/** Undefined after Ctrl+C. */
function checkRecords(cargo: Cargo, destination: Destination, total: number): Promise<Inspection | undefined> {
  const bar = new ProgressBar();
  let count = 0;
  const onRecord = (): void => bar.show(++count / total, () => `${count} of ${counted(total, "record")} checked`);
  const steps = inspect(cargo, destination, { confirmAbove: WARN_ABOVE_LABELS, onRecord });
  return untilInterrupted((signal) =>
    inSlices(steps, signal).catch((error: unknown) => (signal.aborted ? undefined : Promise.reject(error))),
  ).finally(() => bar.clear());
}

function headerModelOf({ document }: OpenedFile): Parcel["model"] {
  return findModel(headerEntry(document.directives, "model")?.value ?? "") ?? GENERIC;
}

function objectionTo({ badValue, errorCount }: Inspection, { force }: SendFlags): string | undefined {
  if (badValue) return `${badValue} Nothing was sent, and --force does not change that.`;
  if (errorCount === 0 || force) return undefined;
  return `The job has ${counted(errorCount, "error")}, so nothing was sent. --force sends it anyway.`;
}

function unsent(state: "held" | "cancelled", numbers: Selection, message: string): SendOutcome {
  const resume = writeSelection(numbers) || null;
  return { kind: state, state, total: countOf(numbers), sent: 0, confirmed: 0, resume, message };
}

async function transfer(
  parcel: Parcel,
  destination: Destination,
  title: string,
  flags: SendFlags,
): Promise<SendOutcome> {
  const bar = new ProgressBar();
  let toldOf: string | undefined;
  const onProgress = (progress: SendProgress): void => {
    const { waitingFor, sentBytes, totalBytes } = progress;
    if (flags.wait && waitingFor !== toldOf) {
      bar.clear();
      toldOf = waitingFor;
      tell(waitingFor ? `${waitingFor} Waiting for it; Ctrl+C stops the send.` : "The printer is ready again.");
    }
    bar.show(sentBytes / totalBytes, () => describeProgress(progress));
  };
  const options = { title, force: flags.force, wait: flags.wait ? ("always" as const) : undefined, onProgress };
  return untilInterrupted((signal) => send(parcel, destination, { ...options, signal })).finally(() => bar.clear());
}

function report(outcome: SendOutcome, { format, force }: SendFlags): void {
  if (format === "json") console.log(JSON.stringify(reportOf(outcome), null, 2));
  if (!isSuccess(outcome, force)) fail(outcome.message);
  else if (format === "text") console.log(visible(outcome.message));
}

function tellHowToGoOn({ total, sent, confirmed, resume }: SendOutcome, { numbers }: Parcel): void {
  if (resume === null || sent === 0 || total === 1) return;
  const rest = writeSelection(sliceOf(numbers, sent));
  const doubt = ` That sends those in doubt again${rest ? `; --records ${rest} leaves them out` : ""}.`;
  tell(`To go on, use --records ${resume}.${sent > confirmed ? doubt : ""}`);
}
