import {
  CodeActionKind,
  CodeActionTriggerKind,
  type CodeAction,
  type Command,
  type WorkspaceEdit,
} from "vscode-languageserver";
import { changedLines } from "../../base/difference";
import type { SourceEdit, SourceFix } from "../../checks/check";
import type { Diagnostic } from "../../checks/diagnose";
import { withText } from "../../core/open";
import { explanationOf } from "../../editing/explanation";
import { fixAll, hasSafeFix } from "../../editing/fix-all";
import { silencingFixes } from "../../editing/silence";
import type { Feature } from "../feature";
import type { OpenFile } from "../open-file";
import { FIELD_ACTION, fieldActions } from "../preview/field-actions";
import { toLspDiagnostic } from "./lsp-diagnostic";
import { aboutFile, hasOwnCommands, toTextEdits } from "./requests";

const FIX_ALL = `${CodeActionKind.SourceFixAll}.sbpl`;
/** For a client that takes only commands as code actions. */
const APPLY_EDIT = "sbpl.applyEdit";
/** A selection may hold a thousand diagnostics, and no menu is read that far. */
export const MOST_DIAGNOSTICS = 20;

export const serveCodeActions: Feature = (connection, workspace) => {
  connection.onCodeAction(
    aboutFile(
      workspace,
      (file, { range, context: { only, triggerKind } }) => {
        const { codeActionLiteralSupport, resolveSupport } = workspace.capabilities.textDocument?.codeAction ?? {};
        const isAsked = (kind: string): boolean => only?.some((each) => `${kind}.`.startsWith(`${each}.`)) ?? false;
        const fixAllAction = (kind: string): CodeAction => {
          const action = { title: "Fix all that is safe to fix", kind, data: file.uri };
          return resolveSupport?.properties.includes("edit") ? action : { ...action, edit: fixAllEdit(file) };
        };

        const { start, end } = file.spanOf(range);
        const all = file.diagnostics();
        const here =
          !only || isAsked(CodeActionKind.QuickFix) ? all.filter((d) => d.start <= end && start <= d.end) : [];
        const shown = here.slice(0, MOST_DIAGNOSTICS);
        const safeCount = all.filter(hasSafeFix).length;
        const actions = [
          ...shown.flatMap((diagnostic) => diagnostic.fixes.map((fix) => toAction(fix, diagnostic, file))),
          ...(safeCount > 1 && here.some(hasSafeFix) ? [fixAllAction(CodeActionKind.QuickFix)] : []),
          ...(safeCount > 0 && isAsked(FIX_ALL) ? [fixAllAction(FIX_ALL)] : []),
          ...shown
            .filter(({ code }, index) => shown.findIndex((other) => other.code === code) === index)
            .flatMap((diagnostic) => actionsOnCode(diagnostic, file, hasOwnCommands(workspace))),
          // Offered unasked, they would put a light bulb on every line.
          ...((only ? isAsked(FIELD_ACTION) : triggerKind === CodeActionTriggerKind.Invoked)
            ? fieldActions(file, { start, end }, hasOwnCommands(workspace))
            : []),
        ];
        return codeActionLiteralSupport ? actions : actions.map(toCommand);
      },
      { needsDiagnostics: true },
    ),
  );
  connection.onCodeActionResolve(async (action) =>
    typeof action.data === "string"
      ? { ...action, edit: fixAllEdit(await workspace.checkedFile(action.data)) }
      : action,
  );
  connection.onExecuteCommand(async ({ command, arguments: [edit] = [] }) => {
    if (command === APPLY_EDIT) await connection.workspace.applyEdit(edit as WorkspaceEdit);
  });
  return {
    codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix, FIX_ALL, FIELD_ACTION], resolveProvider: true },
    executeCommandProvider: { commands: [APPLY_EDIT] },
  };
};

export function toAction(
  { title, sourceEdits, isSafe }: SourceFix,
  diagnostic: Diagnostic,
  file: OpenFile,
): CodeAction {
  return {
    title,
    kind: CodeActionKind.QuickFix,
    diagnostics: [toLspDiagnostic(diagnostic, file)],
    isPreferred: isSafe,
    edit: toWorkspaceEdit(sourceEdits, file),
  };
}

/** Silencing and explaining. An error means a lost field or label, so to silence it is never the first choice. */
function actionsOnCode(diagnostic: Diagnostic, file: OpenFile, isOwnClient: boolean): CodeAction[] {
  const { code } = diagnostic;
  if (explanationOf(code).length === 0) return [];
  const comments = silencingFixes(file.document(), diagnostic).map((fix) => toAction(fix, diagnostic, file));
  const isError = diagnostic.severity === "error";
  if (!isOwnClient) return isError && diagnostic.fixes.length === 0 ? [] : comments;
  const running = (title: string, command: string, ...args: string[]): CodeAction => {
    return { title, kind: CodeActionKind.QuickFix, command: { title, command, arguments: args } };
  };
  const inSettings = running(`Silence ${code} in the settings`, "sbpl.silenceDiagnostic", code, file.uri);
  const silence = comments.length > 0 ? comments : [inSettings];
  const explain = running(`Explain ${code}`, "sbpl.explainDiagnostic", code);
  return isError ? [explain, ...silence] : [...silence, explain];
}

function fixAllEdit(file: OpenFile): WorkspaceEdit {
  const { source } = file.document();
  const text = fixAll(
    source.text,
    file.diagnostics(),
    (changed) => withText(file.opened(), changed).fitted().check().diagnostics,
  );
  return toWorkspaceEdit([changedLines(source.text, text)], file);
}

function toWorkspaceEdit(edits: readonly SourceEdit[], file: OpenFile): WorkspaceEdit {
  return { changes: { [file.uri]: toTextEdits(edits, file) } };
}

function toCommand({ title, edit, command }: CodeAction): Command {
  return command ?? { title, command: APPLY_EDIT, arguments: [edit] };
}
