import { once } from "node:events";
import { createServer, type AddressInfo, type Socket } from "node:net";
import { toBuffer, toBytes } from "../../language/bytes";
import { PrinterFailure } from "../connections/connection";
import type { Emulator } from "./emulator";
import { EMULATOR_LIMITS } from "./limits";
import { Splitter } from "./splitter";

export interface Listener {
  readonly port: number;
  close(): void;
}

export const LOOPBACK = "127.0.0.1";

const CAUSES: Readonly<Record<string, string>> = {
  EADDRINUSE: "the port is busy with another program",
  EACCES: "permission is denied; try a port above 1023",
  EADDRNOTAVAIL: "that is not an address of this computer",
  ENOTFOUND: "the host is unknown",
};

/** Puts a virtual printer on a TCP port. Port 0 takes any free one. */
export async function listen(emulator: Emulator, port: number, host = LOOPBACK): Promise<Listener> {
  const clients = new Map<Socket, Splitter>();
  const server = createServer({ noDelay: true, allowHalfOpen: true }, (socket) => serve(socket, emulator, clients));
  server.maxConnections = EMULATOR_LIMITS.connections;
  await once(server.listen(port, host), "listening").catch(({ code = "", message }: NodeJS.ErrnoException) => {
    throw new PrinterFailure(`Cannot listen on ${host}, port ${port}: ${CAUSES[code] ?? message}.`);
  });
  server.on("error", ({ message }) => emulator.output.notice(`A connection was lost: ${message}.`));
  return {
    port: (server.address() as AddressInfo).port,
    close() {
      server.close();
      for (const socket of clients.keys()) socket.destroy();
      clients.clear();
      emulator.cancel();
    },
  };
}

function serve(socket: Socket, emulator: Emulator, clients: Map<Socket, Splitter>): void {
  const { bufferBytes, unreadReplyBytes } = EMULATOR_LIMITS;
  const splitter = new Splitter(emulator);
  clients.set(socket, splitter);
  const leave = (): void => {
    const unfinished = clients.delete(socket) && splitter.finish();
    if (unfinished) emulator.take(unfinished);
    socket.end();
  };
  socket
    .on("error", () => {})
    .on("end", leave)
    .on("close", leave);
  socket.on("data", (chunk: Buffer) => {
    for (const arrival of splitter.take(toBytes(chunk))) {
      if ("job" in arrival) emulator.take(arrival.job);
      else {
        const answer = emulator.answer(arrival.request, arrival.isStatus5);
        if (socket.writableLength < unreadReplyBytes) socket.write(toBuffer(answer));
      }
    }
    let heldBytes = 0;
    for (const each of clients.values()) heldBytes += each.heldBytes;
    if (heldBytes > bufferBytes) {
      clients.delete(socket);
      socket.resetAndDestroy();
      emulator.output.notice(`A connection was dropped: over ${bufferBytes >> 20} MiB came with no end of a job.`);
    } else if (emulator.isFull) {
      socket.pause();
      void emulator.room().then(() => socket.resume());
    }
  });
}
