import { randomInt } from "node:crypto";
import { hostname } from "node:os";
import type { LpdAddress } from "../destination";
import { PrinterFailure, USUAL_CHUNK_BYTES, within, writeTo, type Connection, type OpenOptions } from "./connection";
import { dropSocket, openSocket } from "./socket";

const IF_REFUSED = "LPD is usually on port 515, and may be switched off. Try tcp:// on port 9100 or 1024.";
const [RECEIVE_JOB, CONTROL_FILE, DATA_FILE, END_OF_FILE] = ["\x02", "\x02", "\x03", "\0"];

/** One job by RFC 1179. What is written is its data file. */
export async function openLpd(address: LpdAddress, options: OpenOptions): Promise<Connection> {
  const { job, connectMs, signal } = options;
  const socket = await openSocket(address, options, IF_REFUSED);
  const server = `The LPD server at ${address.host}, port ${address.port},`;
  const answers = socket[Symbol.asyncIterator]() as AsyncIterator<Buffer, undefined>;
  const say = async (text: string, what: string): Promise<void> => {
    await writeTo(socket, Buffer.from(text));
    const { value } = await answers.next();
    if (value?.[0] !== 0) throw new PrinterFailure(`${server} refused ${what}.`);
  };
  const announce = async (): Promise<void> => {
    await say(`${RECEIVE_JOB}${address.queue}\n`, `the queue "${address.queue}"`);
    // With nothing to send, this only tests the queue.
    if (job.length === 0) return;
    const { name, control } = controlFile(job.title);
    await say(`${CONTROL_FILE}${control.length} cf${name}\n`, "the job");
    await say(control + END_OF_FILE, "the job");
    await say(`${DATA_FILE}${job.length} df${name}\n`, `a job of ${job.length} bytes`);
  };
  try {
    await within(announce(), connectMs, `${server} timed out. Is it an LPD port?`, signal);
  } catch (error) {
    dropSocket(socket);
    throw error;
  }
  return {
    chunkBytes: USUAL_CHUNK_BYTES,
    write: (bytes) => writeTo(socket, bytes),
    async finish() {
      if (job.length > 0) await say(END_OF_FILE, "the job's data");
      await new Promise<void>((resolve) => socket.end(resolve));
    },
    abort: () => dropSocket(socket),
  };
}

/** `l` prints a file as it is, control characters and all. */
function controlFile(title: string): { name: string; control: string } {
  const host =
    hostname()
      .replace(/[^\w.-]/g, "")
      .slice(0, 31) || "localhost";
  const name = `A${String(randomInt(1000)).padStart(3, "0")}${host}`;
  const plainTitle = title.replace(/[^ -~]/g, "_").slice(0, 99);
  const lines = [`H${host}`, "Psbpl", `J${plainTitle}`, `ldf${name}`, `Udf${name}`, `N${plainTitle}`];
  return { name, control: `${lines.join("\n")}\n` };
}
