import { commands, window, workspace, type ExtensionContext, type TextDocument } from "vscode";
import type { Server } from "../server";

const OPEN_READABLE = "Edit in the Readable Form";
const EDIT_ANYWAY = "Edit Anyway";

/**
 * Guards a raw file whose bytes would not survive being saved as text. Its editor is made read-only until the user
 * says otherwise, since auto-save would not wait for a warning to be read.
 */
export function registerLossWarning(context: ExtensionContext, server: Server): void {
  const inspected = new WeakSet<TextDocument>();

  const inspect = async (): Promise<void> => {
    const document = window.activeTextEditor?.document;
    if (document?.languageId !== "sbpl" || document.isUntitled || document.isDirty || inspected.has(document)) return;
    const uri = document.uri.toString();
    const isRaw = /\x1b|\^A/.test(document.getText());
    const facts = isRaw ? await server.ask("sbpl/fileFacts", { uri }).catch(() => undefined) : undefined;
    if (window.activeTextEditor?.document !== document || inspected.has(document)) return;
    inspected.add(document);
    if (facts?.isLossy) await guard(document);
  };

  context.subscriptions.push(window.onDidChangeActiveTextEditor(inspect), workspace.onDidOpenTextDocument(inspect));
  void inspect();
}

async function guard(document: TextDocument): Promise<void> {
  await commands.executeCommand("workbench.action.files.setActiveEditorReadonlyInSession");
  const message =
    "This file holds bytes that the editor cannot keep, so it is read-only: saving it as text would destroy them. " +
    "Checks, preview and sending use the bytes on disk.";
  const choice = await window.showWarningMessage(message, OPEN_READABLE, EDIT_ANYWAY);
  if (choice === OPEN_READABLE) await commands.executeCommand("sbpl.openAsSbpl", document.uri);
  if (choice === EDIT_ANYWAY) {
    await window.showTextDocument(document);
    await commands.executeCommand("workbench.action.files.resetActiveEditorReadonlyInSession");
  }
}
