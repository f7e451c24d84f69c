import { ProgressLocation, window, type QuickPickItem } from "vscode";
import { NO_PRINTER_ANSWERED, type FoundPrinter } from "../../../server/src/messages/printers";
import { plainText } from "../documents";
import type { Server } from "../server";
import { activeScope, savedPrinters } from "./profiles";

export const TITLE = "Add Printer";

/** A printer's URL, and the name that it gives itself if it was found. */
export interface Located {
  readonly url: string;
  readonly name?: string;
}

/** Asks how the printer is connected. Undefined if the user backs out. */
export async function askUrl(server: Server): Promise<Located | undefined> {
  const network = "The printer's host name or IP address";
  const ways: (QuickPickItem & { ask: () => Promise<string | Located | undefined> })[] = [
    { label: "Network", description: "TCP, with status", ask: () => type("tcp", `${network}, and :PORT if not 9100`) },
    { label: "Find it", description: "broadcasts a request on the local network", ask: () => pickOnNetwork(server) },
    { label: "USB or installed printer", description: "the system's print queue", ask: () => find(server, "queue") },
    { label: "Serial port", description: "also Bluetooth and USB serial, with status", ask: () => askSerial(server) },
    { label: "LPD", description: "a print server's queue", ask: () => type("lpd", `${network}, and /QUEUE if not lp`) },
    { label: "File or device", ask: () => type("file", "The full path of a file, or a device such as /dev/usb/lp0") },
  ];
  const answer = await (await pick(ways, "How is the printer connected?"))?.ask();
  return typeof answer === "string" ? { url: answer } : answer;
}

/** Lists the printers that answer at an address, or to a broadcast. */
export async function pickOnNetwork(server: Server, address?: string): Promise<Located | undefined> {
  const progress = { location: ProgressLocation.Notification, title: "Looking for printers", cancellable: true };
  const found = await window.withProgress(progress, async (_, token) => {
    const printers = await server.ask("sbpl/discoverPrinters", { address }, token);
    return token.isCancellationRequested ? undefined : printers;
  });
  if (!found) return undefined;
  const saved = savedPrinters(activeScope());
  const items = found.map((printer) => {
    const known = saved.find(({ url }) => /^tcp:\/\/([^:?]+)/i.exec(url)?.[1] === printer.address);
    const description = [printer.address, printer.mac, known && `saved as ${known.name}`].filter(Boolean).join(" · ");
    return { label: plainLabel(printer.name || "(no name)"), description: plainLabel(description), printer };
  });
  const elsewhere = { label: "$(edit) Ask another address…", printer: undefined };
  const title = "Find Printers";
  const choice = await pick(
    [...items, elsewhere],
    items.length > 0 ? "Which printer should be added?" : NO_PRINTER_ANSWERED,
    title,
  );
  if (!choice || choice.printer) return choice?.printer;
  const prompt = "A printer's address, or a network's broadcast address";
  const other = await window.showInputBox({ title, prompt, value: address, ignoreFocusOut: true });
  return other ? pickOnNetwork(server, other) : undefined;
}

/** Lists, lenses and the status bar turn `$(name)` into an icon, and a name must stay text. */
export function plainLabel(text: string): string {
  return text.replaceAll("$(", "$\u200b(");
}

export function pick<Item extends QuickPickItem>(
  items: readonly Item[] | Promise<readonly Item[]>,
  placeHolder: string,
  title = TITLE,
): Thenable<Item | undefined> {
  return window.showQuickPick(items, { title, placeHolder, ignoreFocusOut: true });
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
      { label: "READY/BUSY", description: "the printer's DTR to this computer's DSR", option: "flow=ready-busy" },
      { label: "RTS/CTS", option: "flow=rtscts" },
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
