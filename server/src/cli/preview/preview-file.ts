import { basename } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { Refusal } from "../../base/refusal";
import type { JobFlags } from "../read-job";
import { visible } from "../terminal";
import { Inputs } from "./inputs";
import { openBrowser } from "./open-browser";
import { servePage } from "./page-server";
import { readSaved } from "./saved-file";

export interface PreviewFlags extends JobFlags {
  readonly open: boolean;
}

const POLL_MS = 200;

/** Runs until it is interrupted. Once it has started, a file that cannot be read is told on the page. */
export async function previewFile(path: string, flags: PreviewFlags): Promise<void> {
  let inputs = new Inputs();
  let reading = readSaved(path, flags, inputs);
  const { data } = await reading;
  if (flags.data !== undefined && data?.problem) throw new Refusal(data.problem);
  if (flags.records !== undefined && !data) throw new Refusal(`--records needs a data file for ${path}.`);

  const name = path === "-" ? "standard input" : basename(path);
  const page = await servePage(name, () => reading);
  console.log(`${visible(`The preview of ${name} is at ${page.url}`)}\nPress Ctrl+C to stop.`);
  if (flags.open) openBrowser(page.url);

  for (;;) {
    await pause(POLL_MS);
    if (!inputs.haveChanged()) continue;
    reading = readSaved(path, flags, (inputs = inputs.next()));
    await Promise.allSettled([reading]);
    page.changed();
  }
}
