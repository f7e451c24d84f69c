import {
  Range,
  ThemeColor,
  window,
  workspace,
  type DecorationOptions,
  type ExtensionContext,
  type TextEditor,
} from "vscode";
import { CONTROL_NAMES } from "../../../server/src/messages/control-names";

const MOST_MARKS = 3000;
const LINES_AROUND_VIEW = 30;

/** Shows each control byte of a raw document by its name, where VS Code would draw an unreadable box. */
export function registerControlMarks(context: ExtensionContext): void {
  const marks = window.createTextEditorDecorationType({
    // A decoration cannot hide its text, but this property is written into the style sheet as it is.
    textDecoration: "none; font-size: 0",
    before: {
      color: new ThemeColor("editorInlayHint.foreground"),
      backgroundColor: new ThemeColor("editorInlayHint.background"),
      margin: "0 2px",
      textDecoration: "none; font-size: 0.75em; padding: 1px 2px; border-radius: 3px",
    },
  });
  const mark = (editor: TextEditor): void =>
    editor.setDecorations(marks, editor.document.languageId === "sbpl" ? marksIn(editor) : []);
  const markAll = (): void => window.visibleTextEditors.forEach(mark);
  context.subscriptions.push(
    marks,
    window.onDidChangeVisibleTextEditors(markAll),
    window.onDidChangeTextEditorVisibleRanges(({ textEditor }) => mark(textEditor)),
    workspace.onDidOpenTextDocument(markAll),
    workspace.onDidChangeTextDocument(({ document }) => document.languageId === "sbpl" && markAll()),
  );
  markAll();
}

function marksIn({ document, visibleRanges }: TextEditor): DecorationOptions[] {
  const first = Math.max(0, (visibleRanges[0]?.start.line ?? 0) - LINES_AROUND_VIEW);
  const last = Math.min(document.lineCount - 1, (visibleRanges.at(-1)?.end.line ?? 0) + LINES_AROUND_VIEW);
  const found: DecorationOptions[] = [];
  for (let line = first; line <= last; line++) {
    for (const { 0: control, index } of document.lineAt(line).text.matchAll(/[\0-\x08\x0b-\x1f]/g)) {
      const before = { contentText: CONTROL_NAMES[control.charCodeAt(0)] };
      if (found.push({ range: new Range(line, index, line, index + 1), renderOptions: { before } }) === MOST_MARKS)
        return found;
    }
  }
  return found;
}
