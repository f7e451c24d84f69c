import { spawn, type ChildProcessWithoutNullStreams } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import type { FoundPrinter } from "../../messages/printing";
import type { QueueAddress } from "../destination";
import { PrinterFailure, USUAL_CHUNK_BYTES, within, writeTo, type Connection, type OpenOptions } from "./connection";
import { CUPS, WINDOWS, type Invocation } from "./spoolers";

const SPOOLER = process.platform === "win32" ? WINDOWS : CUPS;
const LISTING_MS = 20_000;

/** The system's print queue, in raw mode. */
export async function openQueue({ name }: QueueAddress, { job, signal }: OpenOptions): Promise<Connection> {
  const invocation = job.length > 0 ? SPOOLER.print(name, job.title) : SPOOLER.find(name);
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
    },
    abort: () => void child.kill(),
  };
}

export async function listQueues(signal: AbortSignal): Promise<FoundPrinter[]> {
  const { child, output } = await start(SPOOLER.list, "Cannot list the print queues");
  child.stdin.end();
  const listing = await within(output, LISTING_MS, "Listing the print queues timed out.", signal)
    .catch((error: Error) => {
      if (SPOOLER.noQueues && error.message.includes(SPOOLER.noQueues)) return "";
      throw error;
    })
    .finally(() => child.kill());
  return SPOOLER.namesIn(listing).map((name) => ({
    name,
    url: `queue://${name.replace(/[%?]/g, encodeURIComponent)}`,
  }));
}

interface Running {
  readonly child: ChildProcessWithoutNullStreams;
  /** What it printed, once it has ended well. */
  readonly output: Promise<string>;
}

async function start({ program, args, env }: Invocation, failing: string): Promise<Running> {
  const child = spawn(program, args, { env: { ...process.env, ...env }, windowsHide: true });
  await once(child, "spawn").catch(({ code, message }: NodeJS.ErrnoException) => {
    const cause = code === "ENOENT" ? `${program} is missing. ${SPOOLER.ifMissing}` : `${message}.`;
    throw new PrinterFailure(`${failing}: ${cause} The other connections still work.`);
  });
  child.stdin.on("error", () => {});
  const output = Promise.all([text(child.stdout), text(child.stderr), once(child, "close")]).then(([out, errors]) => {
    if (child.exitCode === 0) return out;
    const complaint = errors.trim().replace(/\s+/g, " ").replace(/\.$/, "") || `${program} failed`;
    throw new PrinterFailure(`${failing}: ${complaint}.`);
  });
  // Nobody waits for a program that was aborted.
  output.catch(() => {});
  return { child, output };
}
