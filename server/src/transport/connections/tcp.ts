import type { Socket } from "node:net";
import type { TcpAddress } from "../destination";
import { Replies } from "../status/replies";
import { USUAL_CHUNK_BYTES, writeTo, type Connection, type OpenOptions } from "./connection";
import { connectOnce, dropSocket, openSocket } from "./socket";

const IF_REFUSED = "SATO printers usually listen on 9100 or 1024, and refuse while another program is connected.";
const STATUS_PORT_MS = 1000;

export async function openTcp(address: TcpAddress, options: OpenOptions): Promise<Connection> {
  const socket = await openSocket(address, options, IF_REFUSED);
  const replies = new Replies();
  socket.on("data", (bytes: Buffer) => replies.take(bytes));
  socket.on("end", () => replies.close()).on("close", () => replies.close());
  const statusSocket = await openStatusPort(address, options);
  statusSocket?.on("data", (bytes: Buffer) => replies.take(bytes));
  return {
    replies,
    chunkBytes: USUAL_CHUNK_BYTES,
    write: (bytes) => writeTo(socket, bytes),
    finish: (isAllRead) => closeInOrder(socket, isAllRead ? CLOSING_MS : patienceMsFor(socket)),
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

const CLOSING_MS = 1000;
const SLOW_BYTES_PER_MS = 10;

/**
 * The printer closes its side once it has read everything. Not all do, so the wait is bounded. The system goes on
 * sending after we leave, unless the printer then speaks, so one that has spoken gets longer.
 */
function patienceMsFor({ bytesWritten, bytesRead }: Socket): number {
  return Math.min(CLOSING_MS + bytesWritten / SLOW_BYTES_PER_MS, bytesRead > 0 ? 240_000 : 10_000);
}

function closeInOrder(socket: Socket, patienceMs: number): Promise<void> {
  return new Promise((resolve, reject) => {
    const settle = (): void => {
      clearTimeout(timer);
      if (socket.errored) reject(socket.errored);
      else resolve();
    };
    const timer = setTimeout(settle, patienceMs);
    if (socket.destroyed) settle();
    else socket.once("close", settle).end();
  });
}
