import { EventEmitter, window, workspace, type ExtensionContext, type QuickPickItem, type Uri } from "vscode";
import type { PrinterDetails, Report } from "../../../server/src/messages/printers";
import type { PrinterAction, PrinterProfile } from "../../../server/src/messages/printing";
import type { Server } from "../server";
import { addPrinter, type Added } from "./add-printer";
import { plainLabel } from "./ask-url";
import { lastKnownFrom, type LastKnown } from "./last-known";
import { activeScope, isSame, replacePrinter, savedPrinters } from "./profiles";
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

/** Which printer a command acts on, and what each last said. It asks them nothing. */
export class Printers {
  private readonly changes = new EventEmitter<void>();
  readonly onDidChange = this.changes.event;
  /** By URL. */
  private readonly states = new Map<string, LastKnown>();
  private readonly details = new Map<string, PrinterDetails>();

  constructor(
    private readonly context: ExtensionContext,
    private readonly server: Server,
    readonly virtual: VirtualPrinter,
  ) {
    const fire = (): void => this.changes.fire();
    context.subscriptions.push(
      virtual.onDidChange(fire),
      workspace.onDidGrantWorkspaceTrust(fire),
      workspace.onDidChangeConfiguration((change) => change.affectsConfiguration("sbpl.printers") && fire()),
      // Each folder of a workspace may have its own printers.
      window.onDidChangeActiveTextEditor(() => workspace.workspaceFile && fire()),
    );
  }

  /** The one last chosen, or the only one. */
  chosen(scope = activeScope()): PrinterProfile | undefined {
    const saved = savedPrinters(scope);
    const choice = this.context.workspaceState.get<Choice>(CHOICE_KEY);
    if (choice?.among === fingerprint(saved))
      return choice.index === undefined ? this.virtual.entry : saved[choice.index];
    const known = this.virtual.profile ? [...saved, this.virtual.profile] : saved;
    return known.length === 1 ? known[0] : undefined;
  }

  /** The chosen one, ready for use; else it asks. */
  async current(scope = activeScope()): Promise<PrinterProfile | undefined> {
    const chosen = this.chosen(scope);
    return this.virtual.is(chosen) ? this.virtual.start(scope) : (chosen ?? this.pick(scope));
  }

  async pick(scope = activeScope()): Promise<PrinterProfile | undefined> {
    const saved = savedPrinters(scope).map((printer) => ({
      label: plainLabel(printer.name),
      description: plainLabel([printer.url, printer.model].filter(Boolean).join(" · ")),
      obtain: async () => printer,
    }));
    const items: Item[] = [
      ...saved,
      {
        label: `$(vm) ${VIRTUAL_NAME}`,
        description: this.virtual.profile?.url ?? "shows the labels here, with no hardware",
        obtain: () => this.virtual.start(scope),
      },
      { label: "$(add) Add Printer…", obtain: async () => this.welcome(await addPrinter(this.server)) },
    ];
    const placeHolder = workspace.isTrusted
      ? "The choice is remembered. SBPL: Select Printer changes it."
      : "This workspace's own printers are ignored until you trust it.";
    const printer = await (await window.showQuickPick(items, { title: "Select Printer", placeHolder }))?.obtain();
    await this.remember(printer, scope);
    return printer;
  }

  async remember(printer?: PrinterProfile, scope: Uri | undefined = activeScope()): Promise<void> {
    const saved = savedPrinters(scope);
    const index = saved.findIndex((each) => isSame(each, printer));
    if (index < 0 && !this.virtual.is(printer)) return;
    const choice: Choice = { index: index < 0 ? undefined : index, among: fingerprint(saved) };
    await this.context.workspaceState.update(CHOICE_KEY, choice);
    this.changes.fire();
  }

  /** Takes note of what a new printer's test found. */
  welcome(added: Added | undefined): PrinterProfile | undefined {
    if (added) this.heard(added.printer, added.report, "test");
    return added?.printer;
  }

  /** Changes or removes a saved printer. The choice of printer outlasts that. */
  async replace(printer: PrinterProfile, replacement?: PrinterProfile): Promise<void> {
    const chosen = this.chosen();
    this.details.delete(printer.url);
    await replacePrinter(printer, replacement);
    await this.remember(isSame(chosen, printer) ? replacement : chosen);
  }

  heard({ url }: PrinterProfile, report: Report, action: PrinterAction | "send" = "send"): void {
    if (report.kind === "cancelled" && action !== "send") return;
    this.states.set(url, lastKnownFrom(report, action));
    if (report.details) this.details.set(url, report.details);
    this.changes.fire();
  }

  lastKnown(printer: PrinterProfile): LastKnown | undefined {
    return this.virtual.is(printer) ? this.virtual.known : this.states.get(printer.url);
  }

  detailsOf({ url }: PrinterProfile): PrinterDetails | undefined {
    return this.details.get(url);
  }
}

function fingerprint(printers: readonly PrinterProfile[]): string {
  return JSON.stringify(printers.map(({ name, url }) => [name, url]));
}
