import { commands, window, workspace, type Disposable } from "vscode";

/** A new line starts a new field. VS Code would make it part of the last tab stop, and keep the old stops lit. */
export function endTabStopsAtNewLine(): Disposable {
  return workspace.onDidChangeTextDocument(({ document, contentChanges: [change] }) => {
    const isEdited = document.languageId === "sbpl" && document === window.activeTextEditor?.document;
    if (isEdited && change && /^\r?\n[ \t]*$/.test(change.text)) void commands.executeCommand("leaveSnippet");
  });
}
