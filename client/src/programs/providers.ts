import {
  CodeActionKind,
  commands,
  languages,
  window,
  workspace,
  type CancellationToken,
  type Disposable,
  type DocumentFilter,
  type Position,
  type TextDocument,
  type TextDocumentChangeEvent,
} from "vscode";
import {
  CodeActionRequest,
  CodeLensRequest,
  CompletionRequest,
  CompletionResolveRequest,
  HoverRequest,
  type CodeAction,
} from "vscode-languageclient";
import { PROGRAM_LANGUAGES } from "../../../server/src/messages/programs";
import type { Server } from "../server";
import type { OpenPrograms } from "./open-programs";

const SELECTOR: DocumentFilter[] = [
  ...Object.keys(PROGRAM_LANGUAGES).map((language) => ({ language })),
  { pattern: `**/*.{${Object.values(PROGRAM_LANGUAGES).flat().join(",")}}` },
];

/** What ends a stand-in or a name of ESC, or opens the literal after one. */
const TRIGGERS = [..."\"'`>]}"];
const ENDS_IN_ESCAPE = /\\(?:[xu]0*1b|0?33|e)$/i;

/** Hover, completion, fixes and lenses, for the programs that hold SBPL. For any other they answer at once. */
export function provideForPrograms({ client }: Server, programs: OpenPrograms): Disposable[] {
  const [ours, theirs] = [client.code2ProtocolConverter, client.protocol2CodeConverter];
  const inProgram =
    <Args extends unknown[], Result>(provide: (document: TextDocument, ...args: Args) => Promise<Result>) =>
    (document: TextDocument, ...args: Args): Promise<Result | undefined> | undefined =>
      programs.has(document) ? provide(document, ...args).catch(() => undefined) : undefined;
  const about = (document: TextDocument): { textDocument: { uri: string } } => ({
    textDocument: ours.asTextDocumentIdentifier(document),
  });

  const completionsAt = inProgram(async (document, position: Position, token?: CancellationToken) => {
    const place = ours.asTextDocumentPositionParams(document, position);
    return theirs.asCompletionResult(await client.sendRequest(CompletionRequest.type, place, token));
  });
  // The editor does not complete in a string by itself, and takes no trigger that is part of a word.
  const suggestAfterEscape = async ({ document, contentChanges: [typed] }: TextDocumentChangeEvent): Promise<void> => {
    if (typed?.text.length !== 1 || !programs.has(document)) return;
    const position = typed.range.start.translate(0, 1);
    if (!ENDS_IN_ESCAPE.test(document.lineAt(position).text.slice(0, position.character))) return;
    const found = await completionsAt(document, position);
    const editor = window.activeTextEditor;
    if (found && editor?.document === document && editor.selection.active.line === position.line) {
      await commands.executeCommand("editor.action.triggerSuggest");
    }
  };

  return [
    workspace.onDidChangeTextDocument(suggestAfterEscape),
    languages.registerHoverProvider(SELECTOR, {
      provideHover: inProgram(async (document, position, token: CancellationToken) =>
        theirs.asHover(
          await client.sendRequest(HoverRequest.type, ours.asTextDocumentPositionParams(document, position), token),
        ),
      ),
    }),
    languages.registerCompletionItemProvider(
      SELECTOR,
      {
        provideCompletionItems: completionsAt,
        resolveCompletionItem: async (item, token) =>
          theirs.asCompletionItem(
            await client.sendRequest(CompletionResolveRequest.type, ours.asCompletionItem(item), token),
          ),
      },
      ...TRIGGERS,
    ),
    languages.registerCodeActionsProvider(
      SELECTOR,
      {
        provideCodeActions: inProgram(async (document, range) => {
          const params = { ...about(document), range: ours.asRange(range), context: { diagnostics: [] } };
          const actions = await client.sendRequest(CodeActionRequest.type, params);
          return Promise.all(((actions ?? []) as CodeAction[]).map((action) => theirs.asCodeAction(action)));
        }),
      },
      { providedCodeActionKinds: [CodeActionKind.QuickFix] },
    ),
    languages.registerCodeLensProvider(SELECTOR, {
      onDidChangeCodeLenses: programs.onDidChange,
      provideCodeLenses: inProgram(async (document, token: CancellationToken) =>
        theirs.asCodeLenses(await client.sendRequest(CodeLensRequest.type, about(document), token)),
      ),
    }),
  ];
}
