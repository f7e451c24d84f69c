// Hover, completion, fixes and lenses in a program.
import {
  CodeActionKind,
  CompletionItemKind,
  InsertTextFormat,
  type CodeAction,
  type CodeActionParams,
  type CodeLens,
  type CompletionItem,
  type CompletionList,
  type Hover,
  type TextDocumentPositionParams,
  type TextEdit,
} from "vscode-languageserver";
import { changedLines } from "../../base/difference";
import type { SourceFix } from "../../checks/check";
import type { Diagnostic } from "../../checks/diagnose";
import type { JobView } from "../../core/programs/job-view";
import { fixAll, hasSafeFix } from "../../editing/fix-all";
import { silencingEdit } from "../../language/programs/directives";
import { MOST_DIAGNOSTICS, toAction } from "../editing/code-actions";
import type { OpenProgram, ShadowFile } from "./open-program";
import type { Route } from "./routing";

function placeIn({ uri, textDocument }: ShadowFile, offset: number): TextDocumentPositionParams {
  return { textDocument: { uri }, position: textDocument.positionAt(offset) };
}

export const hover: Route<TextDocumentPositionParams, Hover | null> = async (
  { file, program },
  { position },
  usual,
) => {
  const offset = file.textDocument.offsetAt(position);
  const view = program.viewAt(offset);
  const at = view?.inShadow(offset);
  if (!view || !at) return null;
  const found = await usual(view, (shadow) => placeIn(shadow, at.start));
  return found && { contents: found.contents, range: file.rangeOf(view.commandWrittenAt(at.start, offset)) };
};

export const completion: Route<TextDocumentPositionParams, CompletionList | null> = async (
  open,
  { position },
  usual,
) => {
  const offset = open.file.textDocument.offsetAt(position);
  const view = open.program.viewTypedIn(offset);
  const at = view?.typedInShadow(offset);
  if (!view || at === undefined) return null;
  let shadow!: ShadowFile;
  const list = await usual(view, (each) => placeIn((shadow = each), at));
  const items = list?.items.flatMap((item) => itemInProgram(item, { open, view, shadow, offset, at }) ?? []);
  return items ? { isIncomplete: true, items } : null;
};

interface Typing {
  readonly open: OpenProgram;
  readonly view: JobView;
  readonly shadow: ShadowFile;
  /** The cursor, in the program and in the shadow. */
  readonly offset: number;
  readonly at: number;
}

const OPENER = "<ESC>";

/** The ESC that is already written stays, however it is spelt. The rest is written in the literal's own escapes. */
function itemInProgram(item: CompletionItem, { open, view, shadow, offset, at }: Typing): CompletionItem | undefined {
  if (item.kind !== CompletionItemKind.Function && item.kind !== CompletionItemKind.EnumMember) return undefined;
  const { range, newText } = item.textEdit as TextEdit;
  const { start, end } = shadow.spanOf(range);
  const { text } = view.shadow.document.source;
  const kept = text.startsWith(OPENER, start) && newText.startsWith(OPENER) ? OPENER.length : 0;
  const span = { start: offset - (at - start - kept), end: offset + Math.max(0, end - at) };
  if (open.program.text.slice(span.start, span.end) !== text.slice(start + kept, Math.max(at, end))) return undefined;

  const isSnippet = item.insertTextFormat === InsertTextFormat.Snippet;
  let isWritable = true;
  const written = newText
    .slice(kept)
    .replace(
      isSnippet ? /(\$\{\d+:|\})|(?:\\.|[^$}\\])+/gs : /()[^]+/g,
      (part, mark: string | undefined, index: number) => {
        if (mark) return mark;
        const spelt = view.speltAt(
          offset,
          isSnippet ? part.replace(/\\(.)/g, "$1") : part,
          index === 0 ? span.start : undefined,
        );
        isWritable &&= spelt !== undefined;
        return (isSnippet ? spelt?.replace(/[\\$}]/g, "\\$&") : spelt) ?? "";
      },
    );
  return isWritable
    ? {
        ...item,
        filterText: item.filterText?.slice(kept),
        textEdit: { range: open.file.rangeOf(span), newText: written },
      }
    : undefined;
}

export const codeActions: Route<CodeActionParams, CodeAction[]> = (
  { file, program, diagnostics },
  { range, context: { only } },
) => {
  if (only && !only.some((kind) => `${CodeActionKind.QuickFix}.`.startsWith(kind))) return [];
  const { start, end } = file.spanOf(range);
  const here = diagnostics()
    .filter((each) => each.start <= end && start <= each.end)
    .slice(0, MOST_DIAGNOSTICS);
  const action = (fix: SourceFix, diagnostic: Diagnostic): CodeAction => toAction(fix, diagnostic, file);
  const mendAll = (): SourceFix => {
    const check = (text: string): Diagnostic[] => program.withEdits([changedLines(program.text, text)]).diagnostics();
    return {
      title: "Fix all that is safe to fix",
      sourceEdits: [changedLines(program.text, fixAll(program.text, diagnostics(), check))],
    };
  };
  const safe = here.find(hasSafeFix);
  return [
    ...here.flatMap((diagnostic) => diagnostic.fixes.map((fix) => action(fix, diagnostic))),
    ...(safe && diagnostics().filter(hasSafeFix).length > 1 ? [action(mendAll(), safe)] : []),
    ...[...new Map(here.map((each) => [each.code, each])).values()].map((diagnostic) => {
      const sourceEdits = [silencingEdit(program.text, program.language, diagnostic.code)];
      return action({ title: `Silence ${diagnostic.code} in this file`, sourceEdits }, diagnostic);
    }),
  ];
};

export function codeLenses({ file, program }: OpenProgram): CodeLens[] {
  const anchors = file.settings.codeLens ? program.drawnJobs().map(({ anchor }) => anchor) : [];
  return [...new Set(anchors)].flatMap((start) => {
    const range = file.rangeOf({ start, end: start });
    const lens = (title: string, command: string): CodeLens => ({
      range,
      command: { title, command, arguments: [file.uri, start] },
    });
    return [lens("Preview", "sbpl.openPreview"), lens("Extract to Template", "sbpl.extractToTemplate")];
  });
}
