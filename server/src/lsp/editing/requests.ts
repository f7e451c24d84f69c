import { MarkupKind, type MarkupContent, type TextDocumentIdentifier, type TextEdit } from "vscode-languageserver";
import type { SourceEdit } from "../../checks/check";
import { toMarkdown, toPlainText, type Block } from "../../editing/markup";
import { Refusal } from "../../language/refusal";
import type { AuthoringCapabilities } from "../../messages/authoring";
import type { OpenFile } from "../open-file";
import type { Workspace } from "../workspace";

/** Handles a request about a document. A file that is refused has a diagnostic that says why, and gets no answers. */
export function aboutFile<Params extends { textDocument: TextDocumentIdentifier }, Result>(
  workspace: Workspace,
  handler: (file: OpenFile, params: Params) => Result | undefined,
  { needsDiagnostics = false } = {},
): (params: Params) => Promise<Result | null> {
  return async (params) => {
    const { uri } = params.textDocument;
    try {
      const file = await (needsDiagnostics ? workspace.checkedFile(uri) : workspace.file(uri));
      return handler(file, params) ?? null;
    } catch (error) {
      if (error instanceof Refusal || !workspace.isOpen(uri)) return null;
      throw error;
    }
  };
}

/** `formats` are those that the client says it can show. */
export function toMarkup(blocks: readonly Block[], formats: readonly MarkupKind[] = []): MarkupContent {
  return formats.includes(MarkupKind.Markdown)
    ? { kind: MarkupKind.Markdown, value: toMarkdown(blocks) }
    : { kind: MarkupKind.PlainText, value: toPlainText(blocks) };
}

export function toTextEdits(edits: readonly SourceEdit[], file: OpenFile): TextEdit[] {
  return edits.map((edit) => ({ range: file.rangeOf(edit), newText: edit.text }));
}

/** Whether the client has the commands that our extension registers, such as `sbpl.explainDiagnostic`. */
export function hasOwnCommands({ capabilities }: Workspace): boolean {
  return (capabilities.experimental as AuthoringCapabilities | undefined)?.sbplCommands === true;
}
