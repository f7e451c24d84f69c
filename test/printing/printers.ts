import { once } from "node:events";
import { createServer, type AddressInfo, type Socket } from "node:net";
import { onTestFinished } from "vitest";
import { finished } from "../../server/src/base/steps";
import { openData } from "../../server/src/core/data";
import { readDestination } from "../../server/src/transport/destination";
import { inspect } from "../../server/src/transport/outgoing/inspect";
import { send, type SendOptions } from "../../server/src/transport/send";
import { fileOf, job, raw } from "../support/jobs";

export const ENQ = "\x05";
export const BOX = job("␛H0100␛V0100␛FW02H0200");
/** Every byte value, as a graphic's counted data. */
export const BINARY = job(`␛H0010␛V0010␛GB004008${String.fromCharCode(...Array(256).keys())}`);

/** A job's bytes, one character each. */
export const bytesOf = (text) => raw(text).toString("latin1");
export const framed = (text) => bytesOf(`\x02${text}\x03`);
export const status3 = (code, left = 0) => `\x02  ${code}${String(left).padStart(6, "0")}\x03`;

/** A printer on loopback for one test. `serve` gives each connection its behaviour; with none, it only listens. */
export async function startPrinter(serve: (socket: Socket) => void = () => {}, options = {}) {
  const connections = [];
  const server = createServer({ noDelay: true, ...options }, (socket) => {
    const connection = { socket, chunks: [], openedAt: performance.now(), endedAt: undefined };
    connections.push(connection);
    socket.on("error", () => {}).on("data", (chunk) => connection.chunks.push(chunk));
    socket.on("end", () => (connection.endedAt = performance.now()));
    serve(socket);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const close = () => {
    for (const { socket } of connections) socket.destroy();
    server.close();
  };
  onTestFinished(close);
  const { port } = server.address() as AddressInfo;
  const received = () => Buffer.concat(connections.flatMap(({ chunks }) => chunks)).toString("latin1");
  /** What came, less the status requests around the jobs. */
  const jobs = () => received().replace(/(?<=^|\x03)\x05+(?=\x02|$)/g, "");
  return { port, url: `tcp://127.0.0.1:${port}`, connections, received, jobs, close };
}

/** Answers each status request with the next reply, and from then on with the last. */
export function answering(...replies) {
  return (socket) =>
    socket.on("data", (chunk) => {
      if (chunk.at(-1) === 5) socket.write(replies.length > 1 ? replies.shift() : replies[0], "latin1");
    });
}

export const inspected = (file, url = "tcp://dock", options = {}) =>
  finished(inspect({ file }, readDestination({ url }), options));

export const filled = (file, csv) => file.filled(openData(csv, file.document).records());

function sendFile(url, file, options) {
  const signal = new AbortController().signal;
  return send(inspected(file, url).parcel(), readDestination({ url }), { title: "test", signal, ...options });
}

/** Sends a job as the editor and the command line do, and gives the outcome. */
export function sendTo(url, content = BOX, { model = undefined, ...options } = {}) {
  return sendFile(url, fileOf(content, model), options);
}

export const upTo = (count) => Array.from({ length: count }, (_, index) => index + 1);
export const NUMBERED = job("␛XM#{n}");
export const numberRows = (count) => ["n", ...upTo(count)].join("\n");

/** Sends records 1 to `count`, each as jobs that print `#` and its number. */
export function sendRecords(
  url,
  count,
  { jobsEach = 1, ...options }: Partial<SendOptions> & { jobsEach?: number } = {},
) {
  return sendFile(url, filled(fileOf(NUMBERED.repeat(jobsEach)), numberRows(count)), options);
}
