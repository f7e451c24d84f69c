import {
  commands,
  Range,
  Uri,
  window,
  workspace,
  WorkspaceEdit,
  type ExtensionContext,
  type TextDocument,
  type TextEditor,
} from "vscode";
import type { VersionedEdits } from "../../server/src/messages/files";
import type { Span } from "../../server/src/messages/preview";

/** Registers a command whose failure is shown in its own words, rather than as a fault of the command. */
export function registerCommand<Args extends unknown[]>(
  context: ExtensionContext,
  id: string,
  run: (...args: Args) => Promise<unknown>,
): void {
  context.subscriptions.push(commands.registerCommand(id, (...args: Args) => run(...args).catch(complain)));
}

/** VS Code cuts a notification down to one line unless it has a button. */
export function complain(error: Error): void {
  void window.showErrorMessage(plainText(error.message), "Close");
}

/** Notifications turn `[a](b)` into a link, and a job's text must stay text. */
export function plainText(message: string): string {
  return message.replaceAll("](", "]\u200b(");
}

let previewed = (): string | undefined => undefined;

/** `uri` gives the preview's document while the preview has the focus. */
export function setPreviewed(uri: typeof previewed): void {
  previewed = uri;
}

/** The SBPL document that a command's argument names, else the one being edited or previewed. */
export async function targetDocument(uri: Uri | string | undefined = previewed()): Promise<TextDocument> {
  if (typeof uri === "string" || uri instanceof Uri) {
    return workspace.openTextDocument(typeof uri === "string" ? Uri.parse(uri) : uri);
  }
  const editors = [window.activeTextEditor, ...window.visibleTextEditors];
  const document = editors.find((editor) => editor?.document.languageId === "sbpl")?.document;
  if (!document) throw new Error("Open an SBPL file first.");
  return document;
}

export function visibleEditorOf(document: TextDocument): TextEditor | undefined {
  return [window.activeTextEditor, ...window.visibleTextEditors].find((editor) => editor?.document === document);
}

/** The offset that a command was given, else the cursor's. */
export function offsetIn(document: TextDocument, given: unknown): number {
  const cursor = visibleEditorOf(document)?.selection.active;
  return typeof given === "number" ? given : cursor ? document.offsetAt(cursor) : 0;
}

export function rangeOf(document: TextDocument, { start, end }: Span): Range {
  return new Range(document.positionAt(start), document.positionAt(end));
}

/** Applies edits as one step that can be undone, unless the text has changed since they were worked out. */
export async function applyEdits(document: TextDocument, { version, edits }: VersionedEdits): Promise<void> {
  if (document.version !== version)
    throw new Error("The file changed in the meantime, so nothing was edited. Try again.");
  const change = new WorkspaceEdit();
  for (const edit of edits) change.replace(document.uri, rangeOf(document, edit), edit.text);
  if (!(await workspace.applyEdit(change))) throw new Error("The file cannot be edited.");
}
