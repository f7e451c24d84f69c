import { commands, Disposable, workspace, type TextDocument, type TextDocumentChangeEvent } from "vscode";
import type { Span } from "../../../server/src/messages/preview";
import { rangeOf, visibleEditorOf } from "../documents";
import type { Server } from "../server";
import { editsIn, shifted } from "../shift";
import { SNIPPET_INSERTED } from "./tab-stops";

interface Inserted extends Span {
  readonly document: TextDocument;
}

/**
 * A completion brings a count with its sample data, and the count follows as the sample is typed over. That ends with
 * an undo, a new line or an edit elsewhere, so no count that the user wrote is ever changed.
 */
export function followCounts(server: Server): Disposable {
  let latest: Inserted | undefined;
  let followed: Inserted | undefined;
  let recounting = Promise.resolve();

  const onEdit = (event: TextDocumentChangeEvent): void => {
    const { document, contentChanges } = event;
    const [change] = contentChanges;
    if (!change || document.languageId !== "sbpl") return;
    latest = { document, start: change.rangeOffset, end: change.rangeOffset + change.text.length };
    const inserted = (followed &&= afterEdit(followed, event));
    // The file may close before the server answers.
    if (inserted) recounting = recounting.then(() => recount(server, inserted)).catch(() => undefined);
  };
  return Disposable.from(
    workspace.onDidChangeTextDocument(onEdit),
    commands.registerCommand(SNIPPET_INSERTED, () => {
      followed = latest;
      return commands.executeCommand("editor.action.triggerParameterHints");
    }),
  );
}

/** Undefined unless the edit is typing within what was inserted. */
function afterEdit(inserted: Inserted, event: TextDocumentChangeEvent): Inserted | undefined {
  if (event.document !== inserted.document || event.reason !== undefined) return undefined;
  const edits = editsIn(event);
  const isTyping = edits.every(
    ({ start, end, text }) => start >= inserted.start && end <= inserted.end && !/[\r\n]/.test(text),
  );
  return isTyping ? { ...inserted, end: shifted(inserted.end, edits) } : undefined;
}

/** It asks again if a key comes between the answer and the edit. */
async function recount(server: Server, { document, start, end }: Inserted): Promise<void> {
  for (let asked; asked !== document.version;) {
    asked = document.version;
    const { version, edits } = await server.ask("sbpl/recount", { uri: document.uri.toString(), start, end });
    if (edits.length === 0 || version !== document.version) continue;
    await visibleEditorOf(document)?.edit(
      (change) => edits.forEach((edit) => change.replace(rangeOf(document, edit), edit.text)),
      { undoStopBefore: false, undoStopAfter: false },
    );
  }
}
