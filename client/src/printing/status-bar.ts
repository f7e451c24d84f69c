import { Disposable, StatusBarAlignment, ThemeColor, window, workspace } from "vscode";
import { plainLabel } from "./ask-url";
import type { Printers } from "./printers";

/** The status bar item that shows where a send will go, and what that printer last said. */
export function showPrinterStatus(printers: Printers): Disposable {
  const item = window.createStatusBarItem("sbpl.printer", StatusBarAlignment.Right, 99);
  item.name = "SBPL Printer";
  item.command = "sbpl.selectPrinter";

  const update = (): void => {
    const printer = printers.chosen();
    const known = printer && printers.lastKnown(printer);
    item.text = `$(send) ${plainLabel(printer ? printer.name + (known ? `: ${known.words}` : "") : "Select Printer")}`;
    item.tooltip = printer
      ? [
          `Jobs go to ${printer.url || printer.name}.`,
          known?.message ?? "It has not been asked yet.",
          "Click to change it.",
        ].join("\n")
      : "No printer is chosen, so the next send asks.";
    item.backgroundColor = known?.needsAttention ? new ThemeColor("statusBarItem.warningBackground") : undefined;
    const isLabelInSight = window.visibleTextEditors.some(({ document }) => document.languageId === "sbpl");
    if (isLabelInSight || printers.virtual.profile) item.show();
    else item.hide();
  };
  update();
  return Disposable.from(
    item,
    printers.onDidChange(update),
    window.onDidChangeVisibleTextEditors(update),
    workspace.onDidOpenTextDocument(update),
  );
}
