import { Disposable, StatusBarAlignment, window, workspace, type Uri } from "vscode";
import { targetDocument } from "../documents";
import type { Server } from "../server";
import { changeSetting } from "./settings";

const PAUSE_MS = 150;

/** The status bar item that shows the active file's model. */
export function showModelStatus(server: Server): Disposable {
  const item = window.createStatusBarItem("sbpl.model", StatusBarAlignment.Right, 100);
  item.name = "SBPL Printer Model";
  item.command = "sbpl.selectModel";
  let timer: NodeJS.Timeout | undefined;

  const update = async (): Promise<void> => {
    const uri = activeLabel();
    // The file may close before the server answers.
    const model = uri && (await server.ask("sbpl/modelInUse", { uri: uri.toString() }).catch(() => undefined));
    if (uri !== activeLabel()) return;
    if (!model) return item.hide();
    const origin = model.isFromHeader ? "the header comment" : "the sbpl.model setting";
    item.text = `SATO ${model.id}`;
    item.tooltip = `Printer model, from ${origin}: ${model.description}. Click to change it.`;
    item.show();
  };
  const updateSoon = (): void => {
    clearTimeout(timer);
    timer = setTimeout(() => void update(), PAUSE_MS);
  };
  updateSoon();
  return Disposable.from(
    item,
    new Disposable(() => clearTimeout(timer)),
    window.onDidChangeActiveTextEditor(updateSoon),
    workspace.onDidOpenTextDocument(updateSoon),
    workspace.onDidChangeTextDocument(updateSoon),
    workspace.onDidChangeConfiguration(updateSoon),
  );
}

export async function selectModel(server: Server): Promise<void> {
  // With no SBPL file in use, it is the setting that changes.
  const uri = window.activeTextEditor ? activeLabel() : (await targetDocument().catch(() => undefined))?.uri;
  const current = uri && (await server.ask("sbpl/modelInUse", { uri: uri.toString() })).id;
  const model = await pickModel(server, "Select Printer Model", current);
  if (!model) return;
  const isInHeader = uri && (await server.ask("sbpl/changeHeaderModel", { uri: uri.toString(), model })).isInHeader;
  if (!isInHeader) await changeSetting("model", uri, () => model);
}

/** The current model comes first; without one, it is that of the settings. */
export async function pickModel(server: Server, title: string, current?: string): Promise<string | undefined> {
  const first = (current ?? workspace.getConfiguration("sbpl").get("model", "")).toLowerCase();
  const items = (await server.ask("sbpl/models", {}))
    .map(({ id, description }) => ({ label: id, description }))
    .sort((a, b) => Number(b.label.toLowerCase() === first) - Number(a.label.toLowerCase() === first));
  return (await window.showQuickPick(items, { title, placeHolder: "The printer's model", matchOnDescription: true }))
    ?.label;
}

/** The preview may have the focus, and then its file is still in sight. */
function activeLabel(): Uri | undefined {
  const editors = window.activeTextEditor ? [window.activeTextEditor] : window.visibleTextEditors;
  return editors.find(({ document }) => document.languageId === "sbpl")?.document.uri;
}
