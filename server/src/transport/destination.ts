import { Refusal } from "../base/refusal";
import type { PrinterProfile } from "../messages/printing";
import { adviceOnBareName, readFilePath } from "./file-path";

/** Where jobs go, and how they are dressed for the printer there. */
export interface Destination {
  readonly address: Address;
  /** The address as messages give it. Sends to the same place queue up. */
  readonly place: string;
  readonly frame: boolean;
  readonly codes: NonNullable<PrinterProfile["controlCodes"]>;
  /** Whether to ask for status around a send. "5" asks in the STATUS5 form. */
  readonly status: "on" | "off" | "5";
  /** How long a connection may take to open. */
  readonly connectMs: number;
  /** How long the printer may take no bytes. It takes none while its paper is being changed. */
  readonly stallMs: number;
}

export type Address = TcpAddress | LpdAddress | SerialAddress | QueueAddress | FileAddress;
export type TcpAddress = { kind: "tcp"; host: string; port: number; statusPort: number | undefined };
export type LpdAddress = { kind: "lpd"; host: string; port: number; queue: string };
export type QueueAddress = { kind: "queue"; name: string };
export type FileAddress = { kind: "file"; path: string };
export type SerialAddress = {
  kind: "serial";
  path: string;
  baud: number;
  dataBits: 7 | 8;
  stopBits: 1 | 2;
  parity: "none" | "even" | "odd";
  flow: "none" | "ready-busy" | "rtscts" | "xonxoff";
};

const FORMS = "tcp://HOST[:9100], lpd://HOST[:515]/QUEUE, serial://PORT?baud=9600, queue://NAME or file://PATH";

/** Reads a printer's URL. What the URL says overrides the rest of a profile. */
export function readDestination(profile: Omit<PrinterProfile, "name">): Destination {
  const { url } = profile;
  const [, scheme = "", target = "", query = ""] = /^([a-z]+):\/\/([^?]+)(?:\?(.*))?$/i.exec(url.trim()) ?? [];
  const options = new UrlOptions(url, query);
  const address = readAddress(scheme.toLowerCase(), target, options);
  const timeoutSeconds = options.number("timeout", 86_400);
  const destination: Destination = {
    address,
    place: placeOf(address),
    frame: options.choice("frame", ["on", "off"], profile.frame === false ? "off" : "on") === "on",
    codes: options.choice("codes", ["as-written", "standard", "non-standard"], profile.controlCodes),
    status: options.choice("status", ["on", "off", "5"]),
    connectMs: 1000 * (timeoutSeconds ?? 5),
    stallMs: 1000 * (timeoutSeconds ?? 300),
  };
  options.refuseUnread();
  return destination;
}

function readAddress(scheme: string, target: string, options: UrlOptions): Address {
  const name = unescaped(target);
  if (/[\0-\x1f\x7f]/.test(name)) options.refuse("It holds a control character.");
  switch (scheme) {
    case "tcp": {
      const { host, port = 9100, path } = readHost(target, options);
      if (path !== "") options.refuse("A tcp:// URL has no path.");
      // Under STATUS4, a printer that takes jobs on 1024 replies from 1025.
      const statusPort = options.number("statusPort", 65_535) ?? (port === 1024 ? 1025 : undefined);
      return { kind: "tcp", host, port, statusPort };
    }
    case "lpd": {
      const { host, port = 515, path } = readHost(target, options);
      if (/\s/.test(path)) options.refuse("An LPD queue's name has no blanks.");
      return { kind: "lpd", host, port, queue: path || "lp" };
    }
    case "serial":
      return {
        kind: "serial",
        path: name.replace(/^dev\//, "/dev/"),
        baud: options.number("baud", 4_000_000) ?? 9600,
        dataBits: options.choice("dataBits", [8, 7]),
        stopBits: options.choice("stopBits", [1, 2]),
        parity: options.choice("parity", ["none", "even", "odd"]),
        flow: options.choice("flow", ["none", "ready-busy", "rtscts", "xonxoff"]),
      };
    case "queue":
      return { kind: "queue", name };
    case "file":
      return { kind: "file", path: readFilePath(name, (cause) => options.refuse(cause)) };
    default:
      return options.refuse(adviceOnBareName(options.url) ?? `Write ${FORMS}.`);
  }
}

function readHost(target: string, options: UrlOptions): { host: string; port: number | undefined; path: string } {
  const parts = /^(?:\[([\da-f:.]+(?:%\w+)?)\]|([^\s:/@[\]]+))(?::(\d+))?(?:\/(.*))?$/i.exec(target);
  if (!parts) return options.refuse("It needs a host name or an IP address, and then perhaps a colon and a port.");
  const port = parts[3] === undefined ? undefined : Number(parts[3]);
  if (port === 0 || (port ?? 0) > 65_535) options.refuse("A port is from 1 to 65535.");
  return { host: parts[1] ?? parts[2]!, port, path: unescaped(parts[4] ?? "") };
}

/** People write paths and queue names as they are, so a `%` that escapes nothing stays. */
function unescaped(text: string): string {
  return text.replace(/(?:%[\da-f]{2})+/gi, (run) => Buffer.from(run.replaceAll("%", ""), "hex").toString());
}

function placeOf(address: Address): string {
  if (address.kind === "queue") return `the queue ${address.name}`;
  if ("path" in address) return address.path;
  const host = address.host.includes(":") ? `[${address.host}]` : address.host;
  return `${host}:${address.port}${address.kind === "lpd" ? `/${address.queue}` : ""}`;
}

/** The options after `?`. Names and values are taken in any letter case. */
class UrlOptions {
  private readonly given: Map<string, string>;
  private readonly known: string[] = [];

  constructor(
    readonly url: string,
    query: string,
  ) {
    this.given = new Map(new URLSearchParams(query.toLowerCase()));
  }

  /** The first choice is the usual one. */
  choice<const T extends string | number>(name: string, choices: readonly T[], usual = choices[0]): T {
    const value = this.take(name) ?? String(usual);
    const chosen = choices.find((choice) => String(choice) === value);
    return chosen ?? this.refuse(`${name} is one of ${choices.join(", ")}, not "${value}".`);
  }

  number(name: string, most: number): number | undefined {
    const value = this.take(name);
    if (value === undefined) return undefined;
    const isValid = /^\d+$/.test(value) && Number(value) >= 1 && Number(value) <= most;
    return isValid ? Number(value) : this.refuse(`${name} is a whole number from 1 to ${most}, not "${value}".`);
  }

  refuseUnread(): void {
    for (const name of this.given.keys()) this.refuse(`It has no option "${name}", only ${this.known.join(", ")}.`);
  }

  refuse(cause: string): never {
    throw new Refusal(`"${this.url}" is not a printer's URL. ${cause}`);
  }

  private take(name: string): string | undefined {
    const value = this.given.get(name.toLowerCase());
    this.given.delete(name.toLowerCase());
    this.known.push(name);
    return value;
  }
}
