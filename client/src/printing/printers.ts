import { window, workspace, type ExtensionContext, type QuickPickItem } from "vscode";
import type { PrinterProfile } from "../../../server/src/messages/printing";
import type { Server } from "../server";
import { addPrinter } from "./add-printer";
import { savedPrinters } from "./profiles";
import { VIRTUAL_NAME, type VirtualPrinter } from "./virtual-printer";

/** A choice holds only among the printers that it was made from, so that a job never goes to a stand-in unasked. */
interface Choice {
  /** Missing for the virtual printer. */
  readonly index?: number;
  readonly among: string;
}

interface Item extends QuickPickItem {
  readonly obtain: () => Promise<PrinterProfile | undefined>;
}

const CHOICE_KEY = "printer";

/** Which printer a command acts on. */
export class Printers {
  constructor(
    private readonly context: ExtensionContext,
    private readonly server: Server,
    private readonly virtual: VirtualPrinter,
  ) {}

  /** The one last chosen, or the only one; else it asks. */
  async current(scope = window.activeTextEditor?.document.uri): Promise<PrinterProfile | undefined> {
    const saved = savedPrinters(scope);
    const choice = this.context.workspaceState.get<Choice>(CHOICE_KEY);
    if (choice?.among === fingerprint(saved)) {
      return choice.index === undefined ? this.virtual.start(scope) : saved[choice.index];
    }
    const known = this.virtual.profile ? [...saved, this.virtual.profile] : saved;
    return known.length === 1 ? known[0] : this.pick(scope);
  }

  async pick(scope = window.activeTextEditor?.document.uri): Promise<PrinterProfile | undefined> {
    const saved = savedPrinters(scope).map((printer) => ({
      label: printer.name,
      description: [printer.url, printer.model].filter(Boolean).join(" · "),
      obtain: async () => printer,
    }));
    const items: Item[] = [
      ...saved,
      {
        label: `$(vm) ${VIRTUAL_NAME}`,
        description: this.virtual.profile?.url ?? "shows the labels here, with no hardware",
        obtain: () => this.virtual.start(scope),
      },
      { label: "$(add) Add Printer…", obtain: () => addPrinter(this.server) },
    ];
    const placeHolder = workspace.isTrusted
      ? "The choice is remembered. SBPL: Select Printer changes it."
      : "This workspace's own printers are ignored until you trust it.";
    const printer = await (await window.showQuickPick(items, { title: "Select Printer", placeHolder }))?.obtain();
    await this.remember(printer, scope);
    return printer;
  }

  async remember(printer?: PrinterProfile, scope = window.activeTextEditor?.document.uri): Promise<void> {
    const saved = savedPrinters(scope);
    const index = saved.findIndex(({ name, url }) => name === printer?.name && url === printer.url);
    if (!printer || (index < 0 && printer !== this.virtual.profile)) return;
    const choice: Choice = { index: index < 0 ? undefined : index, among: fingerprint(saved) };
    await this.context.workspaceState.update(CHOICE_KEY, choice);
  }
}

function fingerprint(printers: readonly PrinterProfile[]): string {
  return JSON.stringify(printers.map(({ name, url }) => [name, url]));
}
