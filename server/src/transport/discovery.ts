import { createSocket, type RemoteInfo, type Socket } from "node:dgram";
import { once } from "node:events";
import { networkInterfaces } from "node:os";
import { setTimeout as pause } from "node:timers/promises";
import { ETX, STX, toBytes } from "../base/bytes";
import { Refusal } from "../base/refusal";
import type { DiscoveredPrinter } from "../messages/printers";
import { PrinterFailure } from "./connections/connection";
import { printable } from "./status/meaning";

const REQUEST = "\x01LA";
const DISCOVERY_PORT = 19541;
const LISTENING_MS = 3000;
const MOST_PRINTERS = 1000;

export interface DiscoveryOptions {
  /** HOST or HOST:PORT. With none, the request is broadcast. */
  readonly address?: string;
  /** Ends the listening early. */
  readonly signal: AbortSignal;
  readonly listeningMs?: number;
  readonly socket?: Socket;
  readonly interfaces?: ReturnType<typeof networkInterfaces>;
}

/** Sends SATO's UDP request once, and gives the printers that answer, in the order of their addresses. */
export async function discover(options: DiscoveryOptions): Promise<DiscoveredPrinter[]> {
  const { address, signal, listeningMs = LISTENING_MS } = options;
  const { hosts, port } =
    address === undefined
      ? { hosts: broadcastAddresses(options.interfaces ?? networkInterfaces()), port: DISCOVERY_PORT }
      : readAddress(address);
  const found = new Map<string, DiscoveredPrinter>();
  const socket = options.socket ?? createSocket("udp4");
  // On Windows, a host that has no such port makes the next read fail.
  socket.on("error", () => {});
  socket.on("message", (reply, sender) => {
    const printer = readReply(reply, sender);
    if (printer && found.size < MOST_PRINTERS) found.set(`${printer.mac} ${printer.address}`, printer);
  });
  try {
    // A reply may be broadcast too, and only a socket on every interface gets that.
    const isLocal = hosts.every((host) => /^(?:127\.[\d.]+|localhost)$/.test(host));
    await Promise.all([once(socket, "listening"), socket.bind(0, isLocal ? "127.0.0.1" : undefined)]);
    socket.setBroadcast(true);
    const send = (host: string): Promise<Error | null> => new Promise((done) => socket.send(REQUEST, port, host, done));
    const failures = await Promise.all(hosts.map(send));
    if (failures.every(Boolean)) throw failures[0]!;
    await pause(listeningMs, undefined, { signal }).catch(() => {});
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new PrinterFailure(`Cannot ask ${address ?? "the network"} for printers: ${CAUSES[code] ?? message}.`);
  } finally {
    socket.close();
  }
  return [...found.values()].sort((a, b) => a.address.localeCompare(b.address, "en", { numeric: true }));
}

const CAUSES: Readonly<Record<string, string>> = {
  ENOTFOUND: "the host is unknown",
  EAI_AGAIN: "the host is unknown",
  ENETUNREACH: "this computer has no route to it",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
};

function readAddress(address: string): { hosts: string[]; port: number } {
  const [, host, port = DISCOVERY_PORT] = /^([\w.-]+)(?::(\d+))?$/.exec(address.trim()) ?? [];
  if (host && Number(port) >= 1 && Number(port) <= 65_535) return { hosts: [host], port: Number(port) };
  throw new Refusal(`"${address}" is not a host name or an IPv4 address, with perhaps a colon and a port.`);
}

/** The general broadcast leaves by one interface only, so each network's own is added. */
function broadcastAddresses(interfaces: ReturnType<typeof networkInterfaces>): string[] {
  const networks = Object.values(interfaces).flatMap((entries = []) => entries);
  const own = networks
    .filter(({ family, internal, netmask }) => family === "IPv4" && !internal && netmask !== "255.255.255.255")
    .map(({ address, netmask }) => {
      const mask = netmask.split(".").map(Number);
      return address
        .split(".")
        .map((part, index) => Number(part) | (255 - mask[index]!))
        .join(".");
    });
  return [...new Set(["255.255.255.255", ...own])];
}

/** Its fields are binary, and may hold commas, so they are read by their places. */
function readReply(reply: Uint8Array, sender: RemoteInfo): DiscoveredPrinter | undefined {
  const bytes = toBytes(reply);
  const isWhole = bytes.length === 59 && bytes[0] === STX && bytes[58] === ETX;
  if (!isWhole || [7, 12, 17, 22, 55].some((at) => bytes[at] !== ",")) return undefined;
  const stated = reply.subarray(8, 12).join(".");
  const address = stated === "0.0.0.0" ? sender.address : stated;
  const mac = [...reply.subarray(1, 7)].map((byte) => byte.toString(16).padStart(2, "0")).join(":");
  return { name: printable(bytes.slice(23, 55).split("\0")[0]!), address, mac, url: `tcp://${address}:9100` };
}
