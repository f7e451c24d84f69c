import { basename } from "node:path";
import { analyse } from "../../label/analysis";
import { counted } from "../../messages/wording";
import { readDestination } from "../../transport/destination";
import { badValueIn } from "../../transport/outgoing/bad-value";
import { concernsOf } from "../../transport/outgoing/concerns";
import { pack } from "../../transport/outgoing/parcel";
import { send } from "../../transport/send";
import { readInput } from "../files";
import { readJob, type JobFlags } from "../read-job";
import { problemsIn, reportAsText } from "../report";
import { fail, tell, visible } from "../terminal";
import { untilInterrupted } from "./interruption";

export interface SendFlags extends JobFlags {
  readonly to: string;
  readonly force?: boolean;
}

const WARN_ABOVE_LABELS = 50;

export async function sendFile(file: string, flags: SendFlags): Promise<void> {
  const destination = readDestination({ url: flags.to });
  const content = await readInput(file);
  const analysis = analyse(await readJob(file, flags, content), new Date());
  const diagnostics = problemsIn(analysis);
  process.stderr.write(reportAsText(file, analysis.source.text, diagnostics));
  const template = flags.data !== undefined && (await readJob(file, { ...flags, data: undefined }, content));
  const badValue = template && badValueIn(analysis, diagnostics, template);
  if (badValue) return fail(`${badValue} Nothing was sent, and --force does not change that.`);

  const errorCount = diagnostics.filter(({ severity }) => severity === "error").length;
  if (errorCount > 0 && !flags.force) {
    return fail(`The job has ${counted(errorCount, "error")}, so nothing was sent. --force sends it anyway.`);
  }
  const parcel = pack(analysis, destination);
  for (const { kind, message } of concernsOf(analysis, diagnostics, WARN_ABOVE_LABELS)) {
    if (kind !== "errors") tell(`warning: ${message}`);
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
