import { promisify } from "node:util";
import type * as Serial from "serialport";
import type { FoundPrinter } from "../../messages/printing";
import type { SerialAddress } from "../destination";
import { Replies } from "../status/replies";
import { PrinterFailure, within, writeTo, type Connection, type OpenOptions } from "./connection";

/** Also serves USB serial ports and Bluetooth ones. */
export async function openSerial(address: SerialAddress, { connectMs, signal }: OpenOptions): Promise<Connection> {
  const { path, baud: baudRate, dataBits, stopBits, parity, flow } = address;
  const flowControl = { rtscts: flow === "rtscts", xon: flow === "xonxoff", xoff: flow === "xonxoff" };
  const SerialPort = loadSerialPort();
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
  port.on("data", (bytes: Buffer) => replies.take(bytes));
  const disconnected = (): never => {
    throw new PrinterFailure(`The serial port ${path} was disconnected.`);
  };
  return {
    replies,
    // A quarter of a second's worth, so that progress is true and a cancelled send stops soon.
    chunkBytes: Math.ceil(baudRate / 40),
    async write(bytes) {
      // The library would wait for a closed port to open again.
      if (!port.isOpen) disconnected();
      await writeTo(port, bytes).catch(disconnected);
      if (!port.isOpen) disconnected();
      await promisify(port.drain.bind(port))().catch(disconnected);
    },
    finish: () => promisify(port.close.bind(port))(),
    abort,
  };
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
