import {
  CompletionItemKind,
  CompletionItemTag,
  InsertTextFormat,
  type CompletionClientCapabilities,
  type CompletionItem,
} from "vscode-languageserver";
import { complete } from "../../editing/completion";
import { documentCommand } from "../../editing/completion/documentation";
import { withDefaults, type Piece, type Suggestion } from "../../editing/completion/suggestion";
import { COMMANDS } from "../../language/commands/table";
import { findModel } from "../../language/models/find-model";
import type { Feature } from "../feature";
import type { OpenFile } from "../open-file";
import { aboutFile, toMarkup } from "./requests";

type ItemCapabilities = NonNullable<CompletionClientCapabilities["completionItem"]>;

/** What an item needs to get its documentation later. */
interface CommandData {
  readonly command: number;
  readonly model: string;
}

export const serveCompletion: Feature = (connection, workspace) => {
  const capabilities = (): ItemCapabilities => workspace.capabilities.textDocument?.completion?.completionItem ?? {};
  const documented = (item: CompletionItem): CompletionItem => {
    const data = item.data as CommandData | undefined;
    const [spec, model] = data ? [COMMANDS[data.command], findModel(data.model)] : [];
    if (!spec || !model) return item;
    return { ...item, documentation: toMarkup(documentCommand(spec, model), capabilities().documentationFormat) };
  };

  connection.onCompletion(
    aboutFile(workspace, (file, { position }) => {
      const offset = file.textDocument.offsetAt(position);
      const columns = (): readonly string[] => file.dataFile()?.table.names ?? [];
      const items = complete(file.opened(), offset, columns).map((suggestion, index) => ({
        ...toItem(suggestion, file, offset, capabilities()),
        sortText: String(index).padStart(4, "0"),
      }));
      const isLazy = capabilities().resolveSupport?.properties.includes("documentation");
      // The list is narrowed and ordered here, by meaning as well as by code, so each keystroke needs a new one.
      return { isIncomplete: true, items: isLazy ? items : items.map(documented) };
    }),
  );
  connection.onCompletionResolve(documented);
  return { completionProvider: { triggerCharacters: [..."<>[]^{@=,"], resolveProvider: true } };
};

const KINDS: Record<Suggestion["kind"], CompletionItemKind> = {
  snippet: CompletionItemKind.Snippet,
  command: CompletionItemKind.Function,
  value: CompletionItemKind.EnumMember,
  key: CompletionItemKind.Property,
  placeholder: CompletionItemKind.Variable,
};

function toItem(suggestion: Suggestion, file: OpenFile, offset: number, can: ItemCapabilities): CompletionItem {
  const { label, kind, detail, insertion, help, spec, lack } = suggestion;
  const { source, model } = file.document();
  const isSnippet = can.snippetSupport && insertion.some((piece) => typeof piece !== "string");
  const isStruck = lack && can.tagSupport?.valueSet.includes(CompletionItemTag.Deprecated);
  const typed = source.text.slice(suggestion.start, offset);
  return {
    label,
    kind: KINDS[kind],
    detail: lack ? `${detail} (${lack})` : detail,
    labelDetails: can.labelDetailsSupport ? { detail: `  ${detail}`, description: lack } : undefined,
    documentation: help,
    tags: isStruck ? [CompletionItemTag.Deprecated] : undefined,
    // It starts with what is typed, so that the editor neither drops the item nor ranks it again.
    filterText: `${typed}${[label, detail, ...(spec?.keywords ?? [])].join(" ")}`,
    insertTextFormat: isSnippet ? InsertTextFormat.Snippet : InsertTextFormat.PlainText,
    textEdit: { range: file.rangeOf(suggestion), newText: isSnippet ? toSnippet(insertion) : withDefaults(insertion) },
    data: spec && ({ command: COMMANDS.indexOf(spec), model: model.id } satisfies CommandData),
  };
}

function toSnippet(pieces: readonly Piece[]): string {
  const escaped = (text: string): string => text.replace(/[\\$}]/g, "\\$&");
  let stops = 0;
  return pieces
    .map((piece) =>
      typeof piece === "string" ? escaped(piece) : `\${${piece.isTwin ? stops : ++stops}:${escaped(piece.stop)}}`,
    )
    .join("");
}
