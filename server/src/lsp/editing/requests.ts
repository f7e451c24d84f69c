import { MarkupKind, type MarkupContent, type TextDocumentIdentifier, type TextEdit } from "vscode-languageserver";
import { onceLoaded } from "../../base/platform";
import { Refusal } from "../../base/refusal";
import type { SourceEdit } from "../../checks/check";
import { toMarkdown, toPlainText, type Block } from "../../editing/markup";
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
      const newest = (): Promise<OpenFile> => (needsDiagnostics ? workspace.checkedFile(uri) : workspace.file(uri));
      return await onceLoaded(async () => handler(await newest(), params) ?? null);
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

/** Another client can list those of them that it supplies. */
export function hasCommand(workspace: Workspace, command: string): boolean {
  const listed = (workspace.capabilities.experimental as { commands?: { commands?: unknown } } | undefined)?.commands
    ?.commands;
  return hasOwnCommands(workspace) || (Array.isArray(listed) && listed.includes(command));
}
