import { Disposable, workspace, type TextDocument } from "vscode";

/** Tells when an untitled document closes, and which file it has become if it was saved. VS Code does not say. */
export function onUntitledClosed(
  listener: (untitled: TextDocument, saved: TextDocument | undefined) => void,
): Disposable {
  // Saving may trim blanks, change line endings and format.
  const gist = (document: TextDocument): string => document.getText().replace(/\s/g, "");
  const savedAs = new WeakMap<TextDocument, TextDocument>();
  return Disposable.from(
    workspace.onDidSaveTextDocument((saved) => {
      const candidates = workspace.textDocuments.filter(
        ({ isUntitled, languageId }) => isUntitled && languageId === "sbpl",
      );
      for (const untitled of candidates) if (gist(untitled) === gist(saved)) savedAs.set(untitled, saved);
    }),
    workspace.onDidCloseTextDocument((document) => {
      if (document.isUntitled && document.isClosed) listener(document, savedAs.get(document));
    }),
  );
}
