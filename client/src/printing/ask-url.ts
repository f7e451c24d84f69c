import { window, type QuickPickItem } from "vscode";
import type { FoundPrinter } from "../../../server/src/messages/printing";
import { plainText } from "../documents";
import type { Server } from "../server";

export const TITLE = "Add Printer";

/** Asks how the printer is connected, and gives its URL. Undefined if the user backs out. */
export async function askUrl(server: Server): Promise<string | undefined> {
  const network = "The printer's host name or IP address";
  const ways = [
    { label: "Network", description: "TCP, with status", ask: () => type("tcp", `${network}, and :PORT if not 9100`) },
    { label: "USB or installed printer", description: "the system's print queue", ask: () => find(server, "queue") },
    { label: "Serial port", description: "also Bluetooth and USB serial, with status", ask: () => askSerial(server) },
    { label: "LPD", description: "a print server's queue", ask: () => type("lpd", `${network}, and /QUEUE if not lp`) },
    { label: "File or device", ask: () => type("file", "The full path of a file, or a device such as /dev/usb/lp0") },
  ];
  return (await pick(ways, "How is the printer connected?"))?.ask();
}

export function pick<Item extends QuickPickItem>(
  items: readonly Item[] | Promise<readonly Item[]>,
  placeHolder: string,
): Thenable<Item | undefined> {
  return window.showQuickPick(items, { title: TITLE, placeHolder, ignoreFocusOut: true });
}

/** A whole URL is taken as it is. */
async function type(scheme: string, prompt: string): Promise<string | undefined> {
  const text = (await window.showInputBox({ title: TITLE, prompt, ignoreFocusOut: true }))?.trim();
  if (!text) return undefined;
  return text.includes("://") ? text : `${scheme}://${text}`;
}

async function find(server: Server, kind: "serial" | "queue"): Promise<string | undefined> {
  const noun = kind === "serial" ? "serial port" : "print queue";
  const found = server.ask("sbpl/findPrinters", { kind }).catch((error: Error): FoundPrinter[] => {
    void window.showWarningMessage(plainText(error.message));
    return [];
  });
  const items = found.then((printers) => [
    ...printers.map(({ name, url, detail }) => ({ label: name, description: detail, url })),
    { label: "$(edit) Type its name…", url: undefined },
  ]);
  const choice = await pick(items, `Which ${noun}?`);
  return choice && (choice.url ?? type(kind, `The name of the ${noun}`));
}

const SERIAL_OPTIONS = [
  {
    question: "The baud rate that the printer is set to",
    items: [9600, 19200, 38400, 57600, 115200, 4800, 2400].map((baud) => ({
      label: `${baud}`,
      option: `baud=${baud}`,
    })),
  },
  {
    question: "Its data bits and parity",
    items: [
      { label: "8 bits, no parity", option: "" },
      { label: "8 bits, even parity", option: "parity=even" },
      { label: "8 bits, odd parity", option: "parity=odd" },
      { label: "7 bits, even parity", option: "dataBits=7&parity=even" },
      { label: "7 bits, odd parity", option: "dataBits=7&parity=odd" },
    ],
  },
  {
    question: "Its flow control",
    items: [
      { label: "None", description: "for the status protocols, Bluetooth and USB", option: "" },
      { label: "RTS/CTS", description: "READY/BUSY on the printer", option: "flow=rtscts" },
      { label: "XON/XOFF", option: "flow=xonxoff" },
    ],
  },
];

async function askSerial(server: Server): Promise<string | undefined> {
  const port = await find(server, "serial");
  if (!port || port.includes("?")) return port;
  const options: string[] = [];
  for (const { question, items } of SERIAL_OPTIONS) {
    const choice = await pick(items, question);
    if (!choice) return undefined;
    if (choice.option) options.push(choice.option);
  }
  return `${port}?${options.join("&")}`;
}
