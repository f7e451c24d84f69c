// Part of the extension's small entry.
import { commands, TabInputText, window, workspace, type ExtensionContext, type Tab, type Uri } from "vscode";
import { MOST_FILE_BYTES } from "./disk";

/** VS Code refuses a file that has a NUL among this many first bytes. */
const SNIFFED_BYTES = 512;
const SOUGHT_BYTES = 65_536;

/** Where VS Code would only say that a capture is binary, this opens it as SBPL. */
export function watchBinaryTabs(context: ExtensionContext): void {
  let inspected: string | undefined;
  const inspect = async (): Promise<void> => {
    const uri = activeTab()?.uri;
    if (uri?.toString() === inspected) return;
    inspected = uri?.toString();
    if (uri?.scheme !== "file" || !/\.(?:prn|spl|sbpl)$/i.test(uri.path) || !(await isBinaryJob(uri))) return;
    // VS Code makes its tabs anew at many events, so the one from before would no longer close.
    const active = activeTab();
    const isThis = (other: Uri): boolean => other.toString() === uri.toString();
    if (!active || !isThis(active.uri) || workspace.textDocuments.some((document) => isThis(document.uri))) return;
    await window.tabGroups.close(active.tab);
    await commands.executeCommand("sbpl.openAsSbpl", uri);
  };
  context.subscriptions.push(window.tabGroups.onDidChangeTabs(inspect), window.tabGroups.onDidChangeTabGroups(inspect));
  void inspect();
}

function activeTab(): { tab: Tab; uri: Uri } | undefined {
  const tab = window.tabGroups.activeTabGroup.activeTab;
  return tab?.input instanceof TabInputText ? { tab, uri: tab.input.uri } : undefined;
}

async function isBinaryJob(uri: Uri): Promise<boolean> {
  try {
    if ((await workspace.fs.stat(uri)).size > MOST_FILE_BYTES) return false;
    const content = await workspace.fs.readFile(uri);
    if (!content.subarray(0, SNIFFED_BYTES).includes(0)) return false;
    const head = new TextDecoder().decode(content.subarray(0, SOUGHT_BYTES));
    // ESC/P and PCL have an ESC A too, but no SBPL command after it.
    return /\x1bA\s*\x1b(?:[A-Z#%]|2D)/.test(head) && /\x1b[HV]\d/.test(head);
  } catch {
    return false;
  }
}
