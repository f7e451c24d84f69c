import { commands, window, workspace, type Disposable } from "vscode";

/** Runs once a completion with tab stops is in the text. */
export const SNIPPET_INSERTED = "sbpl.snippetInserted";

/** A new line starts a new field. VS Code would make it part of the last tab stop, and keep the old stops lit. */
export function endTabStopsAtNewLine(): Disposable {
  return workspace.onDidChangeTextDocument(({ document, contentChanges: [change] }) => {
    const isEdited = document.languageId === "sbpl" && document === window.activeTextEditor?.document;
    if (isEdited && change && /^\r?\n[ \t]*$/.test(change.text)) void commands.executeCommand("leaveSnippet");
  });
}
