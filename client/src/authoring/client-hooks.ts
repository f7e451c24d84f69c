// What VS Code can do beyond the protocol. The language client takes these before it starts.
import {
  CancellationError,
  CompletionItemKind,
  Range,
  SnippetString,
  Uri,
  window,
  type Position,
  type TextDocument,
} from "vscode";
import type { Middleware, StaticFeature } from "vscode-languageclient";
import type { AuthoringCapabilities } from "../../../server/src/messages/authoring";
import { SNIPPET_INSERTED } from "./tab-stops";

const MOST_CHARACTERS_COLOURED_WHOLE = 200_000;
const colouredWhole = new WeakSet<TextDocument>();

export const authoringMiddleware: Middleware = {
  // Until VS Code has had all of a file's colours, it asks for those in view, which costs nothing in a large file.
  provideDocumentSemanticTokens(document, token, next) {
    if (document.getText().length <= MOST_CHARACTERS_COLOURED_WHOLE) colouredWhole.add(document);
    if (!colouredWhole.has(document)) throw new CancellationError();
    return next(document, token);
  },

  provideSignatureHelp: (document, position, context, token, next) =>
    next(document, startOfTabStop(document, position), context, token),

  async provideCompletionItem(document, position, context, token, next) {
    const start = startOfTabStop(document, position);
    const list = await next(document, start, context, token);
    for (const item of Array.isArray(list) ? list : (list?.items ?? [])) {
      // VS Code takes the selected value as typed, and would drop every other.
      item.filterText = document.getText(new Range(start, position)) + item.filterText;
      if (item.insertText instanceof SnippetString) {
        item.command = { title: "Show the parameters", command: SNIPPET_INSERTED };
      } else if (item.kind === CompletionItemKind.Property && /(?:=|: )$/.test(item.insertText ?? "")) {
        item.command = { title: "Show the values", command: "editor.action.triggerSuggest" };
      }
    }
    return list;
  },

  handleDiagnostics(uri, diagnostics, next) {
    for (const diagnostic of diagnostics) {
      const value = typeof diagnostic.code === "object" ? diagnostic.code.value : diagnostic.code;
      if (value === undefined) continue;
      const target = Uri.from({ scheme: "command", path: "sbpl.explainDiagnostic", query: JSON.stringify([value]) });
      diagnostic.code = { value, target };
    }
    next(uri, diagnostics);
  },
};

export const authoringFeature: StaticFeature = {
  fillClientCapabilities(capabilities) {
    const own: AuthoringCapabilities = { sbplCommands: true };
    capabilities.experimental = { ...capabilities.experimental, ...own };
  },
  initialize: () => undefined,
  getState: () => ({ kind: "static" }),
  clear: () => undefined,
};

/** A selected tab stop has the cursor at its end, which with no separators is where the next parameter starts. */
function startOfTabStop(document: TextDocument, position: Position): Position {
  const editor = window.activeTextEditor;
  const isSelected = editor?.document === document && editor.selection.isSingleLine;
  return isSelected && editor.selection.end.isEqual(position) ? editor.selection.start : position;
}
