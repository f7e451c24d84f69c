import { ConfigurationTarget, window, workspace, type TextDocument } from "vscode";

const COMMON_STOCK = [
  { label: "4x6in", description: "shipping" },
  { label: "100x150mm", description: "shipping" },
  { label: "105x148mm", description: "A6 pallet" },
  { label: "148x210mm", description: "A5 pallet" },
  { label: "4x3in", description: "carton" },
  { label: "4x2in", description: "carton" },
  { label: "100x50mm", description: "carton" },
  { label: "3x2in", description: "product" },
  { label: "60x40mm", description: "product" },
  { label: "2x1in", description: "shelf" },
  { label: "50x25mm", description: "shelf" },
];
const OTHER = { label: "Another size…" };

export async function askStock(): Promise<string | undefined> {
  const picked = await window.showQuickPick([...COMMON_STOCK, OTHER], {
    title: "Label Size",
    placeHolder: "Width by height of the stock in the printer",
    matchOnDescription: true,
  });
  if (picked !== OTHER) return picked?.label;
  return window.showInputBox({
    title: "Label Size",
    prompt: "Width, then height: 100x50mm, 4x6in, or 800x400 in dots",
  });
}

/** A raw file has no header comment, so its stock goes into the settings. */
export async function saveStockSetting({ uri }: TextDocument, size: string): Promise<void> {
  const target = workspace.getWorkspaceFolder(uri) ? ConfigurationTarget.WorkspaceFolder : ConfigurationTarget.Global;
  await workspace.getConfiguration("sbpl", uri).update("labelSize", size, target);
  void window.showInformationMessage(`A raw file cannot name its stock, so the sbpl.labelSize setting is now ${size}.`);
}
