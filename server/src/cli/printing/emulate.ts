import { once } from "node:events";
import { createInterface, type Interface } from "node:readline";
import { Refusal } from "../../base/refusal";
import { modelNamed } from "../../core/open";
import { VIRTUAL_STATES, type StatusProtocol, type VirtualState } from "../../messages/printers";
import { PrinterFailure } from "../../transport/connections/connection";
import { Emulator, type Output, type TakenJob } from "../../transport/emulator/emulator";
import { listen, LOOPBACK } from "../../transport/emulator/listen";
import { problemsIn } from "../report";
import { fail, tell, visible } from "../terminal";
import { untilInterrupted } from "./interruption";
import { LabelFolder } from "./label-folder";

export interface EmulateFlags {
  readonly port: number;
  readonly out?: string;
  readonly preview?: boolean;
  readonly open: boolean;
  readonly host?: string;
  readonly model?: string;
  readonly state: VirtualState;
  readonly protocol?: StatusProtocol;
  readonly speed?: number | true;
  readonly interactive?: boolean;
}

const PROBLEMS_SHOWN = 10;

export async function emulate(flags: EmulateFlags): Promise<void> {
  // An empty host would mean every interface.
  const [out, host] = [flags.out, flags.host || LOOPBACK];
  if (out === undefined && !flags.preview) throw new Refusal("Say where the labels go: --out <folder>, or --preview.");
  const model = modelNamed(flags.model);
  const folder = out === undefined ? undefined : new LabelFolder(out, model, tell);
  let jobCount = 0;
  const output: Output = {
    job: (job) => report(job, ++jobCount),
    label: folder && ((label, index) => folder.write(label, index)),
    notice: tell,
    log: (message) => console.log(visible(message)),
  };
  const speed = flags.speed === true ? "as-set" : flags.speed;
  const page = flags.preview ? await (await import("../preview/watch-printer")).watchPrinter(model, output) : undefined;
  try {
    const emulator = new Emulator(model, page?.output ?? output, { protocol: flags.protocol, speed });
    emulator.setState(flags.state);
    const listener = await listen(emulator, flags.port, host);
    await untilInterrupted(async (signal) => {
      const url = `tcp://${host.includes(":") ? `[${host}]` : host}:${listener.port}`;
      const writes = folder ? `, and writes its labels to ${out}` : "";
      const shows = page ? `\nIts labels are shown at ${page.url}` : "";
      console.log(visible(`A virtual ${model.id} printer is listening on ${url}${writes}.`) + shows);
      if (flags.open) page?.open();
      const input = flags.interactive ? readStates(emulator) : undefined;
      const interrupted = once(signal, "abort");
      await Promise.race([interrupted, readerLeft()]);
      // What it has taken is still written, unless that would take a printer's time.
      if (!speed) await Promise.race([interrupted, emulator.rest()]);
      input?.close();
    });
    listener.close();
  } catch (error) {
    if (!(error instanceof PrinterFailure)) throw error;
    fail(error.message);
  } finally {
    page?.close();
  }
}

/** A reader such as `head` may leave. That ends other commands at once, which here would lose labels. */
function readerLeft(): Promise<void> {
  return new Promise((resolve) => {
    const onError = ({ code, message }: NodeJS.ErrnoException): void => {
      if (code !== "EPIPE" && !process.exitCode) fail(`Cannot write the output: ${message}.`);
      resolve();
    };
    for (const stream of [process.stdout, process.stderr]) stream.removeAllListeners("error").on("error", onError);
  });
}

function report({ file, summary }: TakenJob, number: number): void {
  console.log(`Job ${number}: ${summary}.`);
  const problems = problemsIn(file);
  for (const { severity, message, code } of problems.slice(0, PROBLEMS_SHOWN)) {
    console.log(visible(`  ${severity}: ${message} [${code}]`));
  }
  if (problems.length > PROBLEMS_SHOWN) console.log(`  and ${problems.length - PROBLEMS_SHOWN} more`);
}

function readStates(emulator: Emulator): Interface {
  return createInterface({ input: process.stdin }).on("line", (line) => {
    const state = VIRTUAL_STATES.find((each) => each === line.trim());
    if (!state) return console.log(`Type one of ${VIRTUAL_STATES.join(", ")}.`);
    try {
      emulator.setState(state);
      console.log(`The state is now ${state}.`);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      console.log(error.message);
    }
  });
}
