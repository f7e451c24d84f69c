import { setTimeout as pause } from "node:timers/promises";
import { promisify } from "node:util";
import type * as Serial from "serialport";
import type { FoundPrinter } from "../../messages/printers";
import type { SerialAddress } from "../destination";
import { PrinterFailure, within, writeTo, type Connection, type OpenOptions } from "./connection";
import { Replies } from "./replies";

/** A printer drops its DTR with room to spare, but not much, so its line is read this often. */
const READY_BUSY_BYTES = 64;
const BUSY_POLL_MS = 20;

/** Also serves USB serial ports and Bluetooth ones. */
export async function openSerial(
  address: SerialAddress,
  { connectMs, signal }: OpenOptions,
  SerialPort = loadSerialPort(),
): Promise<Connection> {
  const { path, baud: baudRate, dataBits, stopBits, parity, flow } = address;
  const flowControl = { rtscts: flow === "rtscts", xon: flow === "xonxoff", xoff: flow === "xonxoff" };
  const port = new SerialPort({ path, baudRate, dataBits, stopBits, parity, ...flowControl, autoOpen: false });
  const replies = new Replies();
  port.on("error", () => replies.close()).on("close", () => replies.close());
  const abort = (): void => {
    if (port.isOpen) port.flush(() => port.close(() => {}));
  };
  const opening = promisify(port.open.bind(port))().catch((error: Error) => {
    throw new PrinterFailure(describe(error, path));
  });
  try {
    await within(
      opening,
      connectMs,
      `Opening the serial port ${path} timed out. Is the printer on and in range?`,
      signal,
    );
  } catch (error) {
    opening.then(abort, () => {});
    throw error;
  }
  watchBothWays(port);
  port.on("data", (bytes: Buffer) => replies.take(bytes));
  // The library leaves RTS low on Windows, where a printer then takes nothing. A virtual port may have no such lines.
  if (flow !== "rtscts") await new Promise((resolve) => port.set({ rts: true, dtr: true }, resolve));

  const disconnected = (): never => {
    throw new PrinterFailure(`The serial port ${path} was disconnected.`);
  };
  const put = async (bytes: Uint8Array): Promise<void> => {
    // The library would wait for a closed port to open again.
    if (!port.isOpen) disconnected();
    await writeTo(port, bytes).catch(disconnected);
    if (!port.isOpen) disconnected();
    await promisify(port.drain.bind(port))().catch(disconnected);
  };
  const isReady = async (): Promise<boolean> => {
    const lines = await promisify(port.get.bind(port))().catch(() => undefined);
    if (lines) return lines.dsr;
    if (!port.isOpen) disconnected();
    throw new PrinterFailure(`The serial port ${path} has no DSR line to read, which flow=ready-busy needs.`);
  };
  // No driver that the library reaches waits on DSR, which is wired to the printer's DTR.
  const putWhenReady = async (bytes: Uint8Array): Promise<void> => {
    for (let at = 0; at < bytes.length; at += READY_BUSY_BYTES) {
      while (!(await isReady())) await pause(BUSY_POLL_MS);
      await put(bytes.subarray(at, at + READY_BUSY_BYTES));
    }
  };
  return {
    replies,
    // A quarter of a second's worth, so that progress is true and a cancelled send stops soon.
    chunkBytes: Math.ceil(baudRate / 40),
    write: flow === "ready-busy" ? putWhenReady : put,
    finish: () => promisify(port.close.bind(port))(),
    abort,
  };
}

/**
 * Outside Windows, the library's wait to read replaces its wait to write, and the other way round. A reply that comes
 * while the line is full would then be missed, or leave the write waiting for ever.
 */
function watchBothWays({ port }: Serial.SerialPort): void {
  if (!port || !("poller" in port)) return;
  const { poller } = port;
  const poll = poller.poll.bind(poller);
  const awaited = (event: string, flag: number): number => (poller.listenerCount(event) > 0 ? flag : 0);
  poller.poll = (flags = 0) => poll(flags | awaited("readable", 1) | awaited("writable", 2));
}

export async function listSerialPorts(): Promise<FoundPrinter[]> {
  const ports = await loadSerialPort()
    .list()
    .catch(({ message }: Error) => {
      throw new PrinterFailure(`Cannot list the serial ports: ${message}.`);
    });
  return ports.map(({ path, manufacturer }) => ({ name: path, url: `serial://${path}`, detail: manufacturer }));
}

function loadSerialPort(): typeof Serial.SerialPort {
  try {
    return (require("serialport") as typeof Serial).SerialPort;
  } catch {
    throw new PrinterFailure(
      `Serial ports cannot be used: their binary for ${process.platform}-${process.arch} is missing ` +
        `or does not load. The other connections still work.`,
    );
  }
}

/** The library gives the system's words, and no code. */
function describe({ message }: Error, path: string): string {
  if (/lock|busy|access denied/i.test(message)) return `The serial port ${path} is busy: another program has it open.`;
  if (/no such file|not found/i.test(message)) return `There is no serial port ${path}. Is it plugged in or paired?`;
  if (/permission denied/i.test(message)) {
    return `Permission to open ${path} is denied. On Linux, join the group that owns it, usually dialout.`;
  }
  return `Cannot open the serial port ${path}: ${message.replace(/^Error:? /, "")}.`;
}
