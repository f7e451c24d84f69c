import { basename } from "node:path";
import { diagnose } from "../../checks/diagnose";
import { counted } from "../../messages/wording";
import { readDestination } from "../../transport/destination";
import { concernsOf } from "../../transport/outgoing/concerns";
import { pack } from "../../transport/outgoing/parcel";
import { send } from "../../transport/send";
import { analyseFile, type JobFlags } from "../read-job";
import { reportAsText, visible } from "../report";
import { fail, untilInterrupted } from "./terminal";

export interface SendFlags extends JobFlags {
  readonly to: string;
  readonly force?: boolean;
}

const WARN_ABOVE_LABELS = 50;

export async function sendFile(file: string, flags: SendFlags): Promise<void> {
  const destination = readDestination({ url: flags.to });
  const analysis = await analyseFile(file, flags);
  const diagnostics = diagnose(analysis).filter(({ severity }) => severity === "error" || severity === "warning");
  process.stderr.write(reportAsText(file, analysis.source.text, diagnostics));
  const bad = analysis.fillings.find(({ problem }) => problem);
  if (bad)
    return fail(`Record ${bad.record} does not fit the template, so nothing was sent. --force cannot change that.`);

  const errorCount = diagnostics.filter(({ severity }) => severity === "error").length;
  if (errorCount > 0 && !flags.force) {
    return fail(`The job has ${counted(errorCount, "error")}, so nothing was sent. --force sends it anyway.`);
  }
  const parcel = pack(analysis, destination);
  for (const { kind, message } of concernsOf(analysis, diagnostics, WARN_ABOVE_LABELS)) {
    if (kind !== "errors") console.error(`sbpl: warning: ${visible(message)}`);
  }

  const showProgress = (text: string): void => void (process.stderr.isTTY && process.stderr.write(`\r\x1b[K${text}`));
  const { kind, message, status } = await untilInterrupted((signal) =>
    send(parcel, destination, {
      title: file === "-" ? "sbpl" : basename(file),
      force: flags.force,
      signal,
      onProgress: (sentBytes) => showProgress(`${sentBytes} of ${parcel.bytes.length} bytes`),
    }),
  );
  showProgress("");
  if (kind === "held") fail(`${message} --force sends it anyway.`);
  else if (kind === "failed" || kind === "cancelled" || (status?.error && !flags.force)) fail(message);
  else console.log(visible(message));
}
