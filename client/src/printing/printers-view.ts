import {
  commands,
  ThemeColor,
  ThemeIcon,
  TreeItem,
  TreeItemCollapsibleState,
  window,
  type ExtensionContext,
  type TreeDataProvider,
  type TreeView,
} from "vscode";
import { describeModel, type Facts, type PrinterDetails } from "../../../server/src/messages/printers";
import type { PrinterProfile } from "../../../server/src/messages/printing";
import type { Printers } from "./printers";
import { activeScope, isSame, isTwoWay, savedPrinters } from "./profiles";

const VIEW_ID = "sbpl.printers";

/** A line under a printer. */
interface Detail {
  readonly label: string;
  readonly value?: string;
  readonly children?: readonly Detail[];
  readonly isNote?: boolean;
}

/** A printer's row is its profile, which VS Code hands to the commands of that row. */
type Row = PrinterProfile | Detail;

/** Lists the profiles and the virtual printer, with what each last said. It asks them nothing. */
export class PrintersView implements TreeDataProvider<Row> {
  readonly onDidChangeTreeData: Printers["onDidChange"];
  private readonly view: TreeView<Row>;

  constructor(
    context: ExtensionContext,
    private readonly printers: Printers,
  ) {
    this.onDidChangeTreeData = printers.onDidChange;
    this.view = window.createTreeView(VIEW_ID, { treeDataProvider: this });
    context.subscriptions.push(this.view);
    // Until now the view is hidden, so that a workspace with no SBPL in it pays nothing.
    void commands.executeCommand("setContext", "sbpl.isStarted", true);
  }

  /** Opens the view, at a printer's details if one is given. */
  async show(printer?: PrinterProfile): Promise<void> {
    const row = this.listed().find((each) => isSame(each, printer));
    if (row) await this.view.reveal(row, { expand: 2 });
    else await commands.executeCommand(`${VIEW_ID}.focus`);
  }

  getChildren(row?: Row): Row[] {
    if (!row) return this.listed();
    if (!("url" in row)) return [...(row.children ?? [])];
    const details = this.printers.detailsOf(row);
    const connection = { ...(row.url && { URL: row.url }), ...(row.model && { "Checked as": row.model }) };
    return [...rowsOf(connection), ...(details ? detailRows(details) : [])];
  }

  /** Only a printer's row is ever revealed. */
  getParent(): undefined {
    return undefined;
  }

  getTreeItem(row: Row): TreeItem {
    if ("url" in row) return this.printerItem(row);
    const { label, value, children, isNote } = row;
    const item = new TreeItem(label, children ? TreeItemCollapsibleState.Collapsed : TreeItemCollapsibleState.None);
    item.description = value;
    item.tooltip = value === undefined ? label : `${label}: ${value}`;
    item.iconPath = isNote ? new ThemeIcon("info") : undefined;
    return item;
  }

  /** VS Code refuses two rows with one id, so a printer that the settings give twice is listed once. */
  private listed(): PrinterProfile[] {
    const saved = savedPrinters(activeScope());
    return [
      ...saved.filter((one, index) => saved.findIndex((other) => isSame(one, other)) === index),
      this.printers.virtual.entry,
    ];
  }

  private printerItem(printer: PrinterProfile): TreeItem {
    const { printers } = this;
    const [isVirtual, known] = [printers.virtual.is(printer), printers.lastKnown(printer)];
    const isChosen = isSame(printers.chosen(), printer);
    const item = new TreeItem(printer.name, TreeItemCollapsibleState[printer.url ? "Collapsed" : "None"]);
    item.id = isVirtual ? "virtual" : JSON.stringify([printer.name, printer.url]);
    item.description = known?.words ?? printer.url;
    item.tooltip = [isChosen && "Jobs go to this printer.", printer.url, known?.message].filter(Boolean).join("\n");
    const colour = known?.needsAttention ? new ThemeColor("list.warningForeground") : undefined;
    item.iconPath = new ThemeIcon(isChosen ? "pass-filled" : "circle-large-outline", colour);
    item.accessibilityInformation = {
      label: [printer.name, isChosen && "selected", item.description].filter(Boolean).join(", "),
    };
    const kind = !isVirtual ? "saved" : printer.url ? "running" : "stopped";
    item.contextValue = [kind, isTwoWay(printer) && "two-way", !isChosen && "unselected"].filter(Boolean).join(" ");
    return item;
  }
}

function detailRows(details: PrinterDetails): Detail[] {
  const { counters, settings, other, notes } = details;
  const groups = Object.entries({ Counters: counters, Settings: settings, Other: other });
  return [
    ...rowsOf(describeModel(details)),
    ...groups
      .map(([label, facts]) => ({ label, children: rowsOf(facts) }))
      .filter(({ children }) => children.length > 0),
    ...notes.map((label) => ({ label, isNote: true })),
  ];
}

function rowsOf(facts: Facts): Detail[] {
  return Object.entries(facts).map(([label, value]) => ({ label, value: String(value) }));
}
