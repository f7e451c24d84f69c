import { once } from "node:events";
import { createServer, type AddressInfo } from "node:net";
import { PrinterFailure } from "../connections/connection";
import { Client } from "./client";
import type { Emulator } from "./emulator";
import { EMULATOR_LIMITS } from "./limits";
import { Responder } from "./responder";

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
  const clients = new Set<Client>();
  const responder = new Responder(emulator);
  const server = createServer({ noDelay: true, allowHalfOpen: true }, (socket) =>
    clients.add(new Client(socket, responder, clients)),
  );
  server.maxConnections = EMULATOR_LIMITS.connections;
  await once(server.listen(port, host), "listening").catch(({ code = "", message }: NodeJS.ErrnoException) => {
    throw new PrinterFailure(`Cannot listen on ${host}, port ${port}: ${CAUSES[code] ?? message}.`);
  });
  server.on("error", ({ message }) => emulator.output.notice(`A connection was lost: ${message}.`));
  return {
    port: (server.address() as AddressInfo).port,
    close() {
      server.close();
      for (const client of clients) client.drop();
      emulator.cancel();
    },
  };
}
