import type { Socket } from "node:net";
import { setTimeout as pause } from "node:timers/promises";
import type { TcpAddress } from "../destination";
import { USUAL_CHUNK_BYTES, writeTo, type Connection, type OpenOptions } from "./connection";
import { Replies } from "./replies";
import { connectOnce, dropSocket, openSocket } from "./socket";

const IF_REFUSED = "SATO printers usually listen on 9100 or 1024, and refuse while another program is connected.";
const STATUS_PORT_MS = 1000;
const CLOSING_MS = 1000;

export async function openTcp(address: TcpAddress, options: OpenOptions): Promise<Connection> {
  const replies = new Replies();
  const socket = await openSocket({ ...address, onBytes: (bytes) => replies.take(bytes) }, options, IF_REFUSED);
  socket.on("end", () => replies.close()).on("close", () => replies.close());
  const statusSocket = await openStatusPort(address, options);
  statusSocket?.on("data", (bytes: Buffer) => replies.take(bytes));
  return {
    replies,
    chunkBytes: USUAL_CHUNK_BYTES,
    write: (bytes) => writeTo(socket, bytes),
    hangUp: () => hangUp(socket),
    // Not every printer closes in return.
    finish: () => Promise.race([hangUp(socket), pause(CLOSING_MS, undefined, { ref: false })]),
    abort() {
      dropSocket(socket);
      statusSocket?.destroy();
    },
  };
}

/** Under STATUS3 and STATUS5 the second port is closed, and the replies come on the first. */
async function openStatusPort({ host, statusPort }: TcpAddress, options: OpenOptions): Promise<Socket | undefined> {
  if (statusPort === undefined) return undefined;
  return connectOnce({ host, port: statusPort }, { ...options, connectMs: STATUS_PORT_MS }).catch(() => undefined);
}

/** A printer closes its side once it has read everything. */
function hangUp(socket: Socket): Promise<void> {
  return new Promise((resolve, reject) => {
    const settle = (): void => (socket.errored ? reject(socket.errored) : resolve());
    if (socket.destroyed) settle();
    else socket.once("close", settle).end();
  });
}
