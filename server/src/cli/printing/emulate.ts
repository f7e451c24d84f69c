import { once } from "node:events";
import { createInterface, type Interface } from "node:readline";
import { VIRTUAL_STATES, type VirtualState } from "../../messages/printing";
import { PrinterFailure } from "../../transport/connections/connection";
import { Emulator, type TakenJob } from "../../transport/emulator/emulator";
import { listen, LOOPBACK } from "../../transport/emulator/listen";
import { modelFromFlag } from "../read-job";
import { problemsIn } from "../report";
import { fail, tell, visible } from "../terminal";
import { untilInterrupted } from "./interruption";
import { LabelFolder } from "./label-folder";

export interface EmulateFlags {
  readonly port: number;
  readonly out: string;
  readonly host?: string;
  readonly model?: string;
  readonly state: VirtualState;
  readonly interactive?: boolean;
}

const PROBLEMS_SHOWN = 10;

export async function emulate(flags: EmulateFlags): Promise<void> {
  // An empty host would mean every interface.
  const [out, host] = [flags.out, flags.host || LOOPBACK];
  const model = modelFromFlag(flags.model);
  const folder = new LabelFolder(out, model, tell);
  let jobCount = 0;
  const emulator = new Emulator(model, {
    job: (job) => report(job, ++jobCount),
    label: (label, index) => folder.write(label, index),
    notice: tell,
  });
  emulator.setState(flags.state);
  try {
    const listener = await listen(emulator, flags.port, host);
    await untilInterrupted(async (signal) => {
      const url = `tcp://${host.includes(":") ? `[${host}]` : host}:${listener.port}`;
      console.log(visible(`A virtual ${model.id} printer is listening on ${url}, and writes its labels to ${out}.`));
      const input = flags.interactive ? readStates(emulator) : undefined;
      await once(signal, "abort");
      input?.close();
    });
    listener.close();
  } catch (error) {
    if (!(error instanceof PrinterFailure)) throw error;
    fail(error.message);
  }
}

function report({ analysis, summary }: TakenJob, number: number): void {
  console.log(`Job ${number}: ${summary}.`);
  const problems = problemsIn(analysis);
  for (const { severity, message, code } of problems.slice(0, PROBLEMS_SHOWN)) {
    console.log(visible(`  ${severity}: ${message} [${code}]`));
  }
  if (problems.length > PROBLEMS_SHOWN) console.log(`  and ${problems.length - PROBLEMS_SHOWN} more`);
}

function readStates(emulator: Emulator): Interface {
  return createInterface({ input: process.stdin }).on("line", (line) => {
    const state = VIRTUAL_STATES.find((each) => each === line.trim());
    if (state) emulator.setState(state);
    console.log(state ? `The state is now ${state}.` : `Type one of ${VIRTUAL_STATES.join(", ")}.`);
  });
}
