import { window } from "vscode";
import type { PrinterProfile } from "../../../server/src/messages/printing";
import type { Server } from "../server";
import { pick, plainLabel } from "./ask-url";
import type { Printers } from "./printers";
import { activeScope, profileOf, savedPrinters } from "./profiles";
import { askCodes, askFraming, askModel, askName, askWholeUrl } from "./questions";

/** Changes one thing of a profile. The printer is not asked anything. */
export async function editPrinter(server: Server, printers: Printers, given: unknown): Promise<void> {
  const title = "Edit Printer";
  const printer = profileOf(given) ?? (await pickSaved(title));
  if (!printer) return;
  const { name, url, model, controlCodes = "as-written", frame } = printer;
  const candidates = printers.detailsOf(printer)?.candidates;
  const parts: [string, string, () => Promise<Partial<PrinterProfile> | undefined>][] = [
    ["Name", name, () => askName(title, name, name)],
    ["URL", url, () => askWholeUrl(title, url, "The printer's URL, with any options after a ?")],
    ["Model", model ?? "not given", () => askModel(server, title, candidates)],
    ["Control codes", controlCodes, () => askCodes(title)],
    ["Framing", frame === false ? "none added" : "STX and ETX", () => askFraming(title)],
  ];
  const items = parts.map(([label, value, ask]) => ({ label, description: plainLabel(String(value)), ask }));
  const change = await (await pick(items, "What should change?", title))?.ask();
  if (change) await printers.replace(printer, { ...printer, ...change });
}

export async function removePrinter(printers: Printers, given: unknown): Promise<void> {
  const printer = profileOf(given) ?? (await pickSaved("Remove Printer"));
  if (!printer) return;
  const question = `Remove ${printer.name} from the settings?`;
  if (await window.showWarningMessage(question, { modal: true, detail: printer.url }, "Remove"))
    await printers.replace(printer);
}

async function pickSaved(title: string): Promise<PrinterProfile | undefined> {
  const items = savedPrinters(activeScope()).map((printer) => ({
    label: plainLabel(printer.name),
    description: plainLabel(printer.url),
    printer,
  }));
  if (items.length === 0) throw new Error("No printer is saved yet. SBPL: Add Printer saves one.");
  return (await pick(items, "Which printer?", title))?.printer;
}
