import { ConfigurationTarget, window, workspace, type Uri } from "vscode";
import type { PrinterProfile } from "../../../server/src/messages/printing";

/** The manifest marks the setting as restricted, so VS Code leaves out an untrusted workspace's printers. */
export function savedPrinters(scope?: Uri): PrinterProfile[] {
  const written = workspace.getConfiguration("sbpl", scope).get<unknown>("printers");
  return (Array.isArray(written) ? written : []).flatMap((entry) => profileOf(entry) ?? []);
}

export function savePrinter(printer: PrinterProfile): Promise<void> {
  return changeList((entries) => [...entries, printer]);
}

/** With no replacement, it is removed. Entries that cannot be read stay as they are. */
export function replacePrinter(printer: PrinterProfile, replacement?: PrinterProfile): Promise<void> {
  return changeList((entries) => {
    const index = entries.findIndex((entry) => isSame(profileOf(entry), printer));
    if (index < 0) throw new Error(`${printer.name} is no longer in the settings.`);
    return entries.toSpliced(index, 1, ...(replacement ? [replacement] : []));
  });
}

export function isSame(one: PrinterProfile | undefined, other: PrinterProfile | undefined): boolean {
  return one !== undefined && one.name === other?.name && one.url === other.url;
}

/** Whether it can be asked anything. The other connections only carry jobs. */
export function isTwoWay({ url }: Pick<PrinterProfile, "url">): boolean {
  return /^\s*(?:tcp|serial):/i.test(url);
}

/** The file whose folder's settings count. The preview or a view may have the focus, and then it is still in sight. */
export function activeScope(): Uri | undefined {
  const visible = window.visibleTextEditors.find(({ document }) => document.languageId === "sbpl");
  return (window.activeTextEditor ?? visible)?.document.uri;
}

/** A command's argument may be anything, and so may a setting. */
export function profileOf(entry: unknown): PrinterProfile | undefined {
  const { name, url } = (entry ?? {}) as Partial<PrinterProfile>;
  return typeof url === "string" ? { ...(entry as object), url, name: String(name ?? url) } : undefined;
}

/** Changes the list that is in force: the user's, unless the workspace or a folder has its own, which hides that. */
async function changeList(change: (entries: readonly unknown[]) => unknown[]): Promise<void> {
  const settings = workspace.getConfiguration("sbpl", activeScope());
  const { globalValue, workspaceValue, workspaceFolderValue } = settings.inspect<unknown>("printers") ?? {};
  const lists = [
    [workspace.isTrusted && workspace.workspaceFile && workspaceFolderValue, ConfigurationTarget.WorkspaceFolder],
    [workspace.isTrusted && workspaceValue, ConfigurationTarget.Workspace],
    [globalValue, ConfigurationTarget.Global],
  ] as const;
  const [entries, target] = lists.find(([list]) => Array.isArray(list)) ?? [[], ConfigurationTarget.Global];
  await settings.update("printers", change(entries as unknown[]), target);
}
