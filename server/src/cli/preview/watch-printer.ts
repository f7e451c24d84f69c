import type { Model } from "../../language/models/model";
import type { Output } from "../../transport/emulator/emulator";
import { EMULATOR_LIMITS } from "../../transport/emulator/limits";
import { openBrowser } from "./open-browser";
import { servePage } from "./page-server";
import { PrintedLabels } from "./printed-labels";

export interface PrinterPage {
  readonly url: string;
  /** For the printer. It passes everything on. */
  readonly output: Output;
  open(): void;
  close(): void;
}

/** Shows on the preview page what a virtual printer gives to `output`. */
export async function watchPrinter(model: Model, output: Output): Promise<PrinterPage> {
  const printed = new PrintedLabels();
  const { url, changed, close } = await servePage(`Virtual ${model.id} printer`, () => printed);
  let jobCount = 0;
  const watched: Output = {
    ...output,
    job(job) {
      output.job(job);
      printed.addJob(job, ++jobCount);
      changed();
    },
    label(label, index) {
      const wantsMore = output.label?.(label, index) ?? true;
      const { labelsOfJob } = EMULATOR_LIMITS;
      if (index < labelsOfJob) printed.addLabel(label);
      if (index >= labelsOfJob || !wantsMore) printed.addNotice(`Not every label of job ${jobCount} is shown.`);
      changed();
      return wantsMore && index < labelsOfJob;
    },
    notice(message) {
      output.notice(message);
      printed.addNotice(message);
      changed();
    },
  };
  return { url, output: watched, open: () => openBrowser(url), close };
}
