import { ConfigurationTarget, workspace, type Uri } from "vscode";
import type { PrinterProfile } from "../../../server/src/messages/printing";

/** The manifest marks the setting as restricted, so VS Code leaves out an untrusted workspace's printers. */
export function savedPrinters(scope?: Uri): PrinterProfile[] {
  const written = workspace.getConfiguration("sbpl", scope).get<unknown>("printers");
  return (Array.isArray(written) ? (written as (Partial<PrinterProfile> | null)[]) : []).flatMap((entry) =>
    typeof entry?.url === "string" ? [{ ...entry, url: entry.url, name: String(entry.name ?? entry.url) }] : [],
  );
}

/** Saves to the user's settings, unless the workspace has a list of its own, which would hide it there. */
export async function savePrinter(printer: PrinterProfile): Promise<void> {
  const settings = workspace.getConfiguration("sbpl");
  const { globalValue, workspaceValue } = settings.inspect<unknown>("printers") ?? {};
  const isShared = workspace.isTrusted && Array.isArray(workspaceValue);
  const earlier = isShared ? workspaceValue : globalValue;
  const target = isShared ? ConfigurationTarget.Workspace : ConfigurationTarget.Global;
  await settings.update("printers", [...(Array.isArray(earlier) ? earlier : []), printer], target);
}
