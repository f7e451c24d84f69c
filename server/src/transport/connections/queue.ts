import { spawn, type ChildProcessWithoutNullStreams } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import type { FoundPrinter } from "../../messages/printers";
import type { QueueAddress } from "../destination";
import { PrinterFailure, USUAL_CHUNK_BYTES, within, writeTo, type Connection, type OpenOptions } from "./connection";
import { spooler, type Invocation } from "./spoolers";

const LISTING_MS = 20_000;

/** The system's print queue, in raw mode. */
export async function openQueue({ name }: QueueAddress, { job, signal }: OpenOptions): Promise<Connection> {
  const invocation = job.length > 0 ? spooler().print(name, job) : spooler().find(name);
  signal.throwIfAborted();
  const { child, output } = await start(invocation, `Cannot print to the queue ${name}`);
  return {
    chunkBytes: USUAL_CHUNK_BYTES,
    write: (bytes) =>
      writeTo(child.stdin, bytes).catch(async (error: unknown) => {
        // The program's own complaint says more than a broken pipe does.
        await output;
        throw error;
      }),
    async finish() {
      child.stdin.end();
      await output;
      return whyStopped(name, signal);
    },
    abort: () => void child.kill(),
  };
}

/** The job is in the queue by now, so a failure to learn the queue's state is no failure of the send. */
async function whyStopped(name: string, signal: AbortSignal): Promise<string | undefined> {
  const { state } = spooler();
  return state?.whyStopped(name, await outputOf(state.ask(name), "", signal).catch(() => ""));
}

export async function listQueues(signal: AbortSignal): Promise<FoundPrinter[]> {
  const { list, noQueues, namesIn } = spooler();
  const listing = await outputOf(list, "Cannot list the print queues", signal).catch((error: Error) => {
    if (noQueues && error.message.includes(noQueues)) return "";
    throw error;
  });
  return namesIn(listing).map((name) => ({ name, url: `queue://${name.replace(/[%?]/g, encodeURIComponent)}` }));
}

async function outputOf(invocation: Invocation, failing: string, signal: AbortSignal): Promise<string> {
  const { child, output } = await start(invocation, failing);
  child.stdin.end();
  return within(output, LISTING_MS, `${failing}: it timed out.`, signal).finally(() => child.kill());
}

interface Running {
  readonly child: ChildProcessWithoutNullStreams;
  /** What it printed, once it has ended well. */
  readonly output: Promise<string>;
}

async function start({ program, args, env, causes }: Invocation, failing: string): Promise<Running> {
  const child = spawn(program, args, { env, windowsHide: true });
  await once(child, "spawn").catch(({ code, message }: NodeJS.ErrnoException) => {
    const cause = code === "ENOENT" ? `${program} is missing. ${spooler().ifMissing}` : `${message}.`;
    throw new PrinterFailure(`${failing}: ${cause} The other connections still work.`);
  });
  child.stdin.on("error", () => {});
  const output = Promise.all([text(child.stdout), text(child.stderr), once(child, "close")]).then(([out, errors]) => {
    if (child.exitCode === 0) return out;
    const complaint = errors.trim().replace(/\s+/g, " ").replace(/\.$/, "") || `${program} failed`;
    throw new PrinterFailure(`${failing}: ${causes?.[child.exitCode ?? 0] ?? complaint}.`);
  });
  // Nobody waits for a program that was aborted.
  output.catch(() => {});
  return { child, output };
}
