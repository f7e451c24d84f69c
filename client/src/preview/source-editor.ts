import {
  commands,
  Range,
  Selection,
  TextEditorRevealType,
  ViewColumn,
  window,
  type TextDocument,
  type TextEditor,
  type WebviewPanel,
} from "vscode";
import type { Span } from "../../../server/src/messages/preview";
import { rangeOf, visibleEditorOf } from "../documents";

/** Selects spans of the source, opening it beside the preview if it is not in sight. */
export async function selectSource(
  document: TextDocument,
  panel: WebviewPanel,
  spans: readonly Span[],
  focus: boolean,
): Promise<void> {
  const ranges = spans.map((span) => rangeOf(document, span));
  // The selection goes with the focus, or a quick key would be typed at the old cursor.
  const editor = (!focus && visibleEditorOf(document)) || (await show(document, panel, focus, ranges[0]));
  if (!focus || ranges.length > 1) editor.selections = ranges.map(({ start, end }) => new Selection(start, end));
  editor.revealRange(ranges[0]!, TextEditorRevealType.InCenterIfOutsideViewport);
}

/** Opens the source beside the preview if it is not in sight, and leaves the focus where it is. */
export async function showSource(document: TextDocument, panel: WebviewPanel): Promise<void> {
  if (!visibleEditorOf(document)) await show(document, panel, false);
}

/** Undo and redo act on the focused editor, so the focus goes there and comes back. */
export async function runInSource(document: TextDocument, panel: WebviewPanel, command: string): Promise<void> {
  await show(document, panel, true);
  await commands.executeCommand(command);
  panel.reveal();
}

export function cursorsOf({ document, selections }: TextEditor): Span[] {
  return selections.map(({ start, end }) => ({ start: document.offsetAt(start), end: document.offsetAt(end) }));
}

function show(document: TextDocument, panel: WebviewPanel, focus: boolean, selection?: Range): Thenable<TextEditor> {
  const other = panel.viewColumn === ViewColumn.One ? ViewColumn.Two : ViewColumn.One;
  const viewColumn = visibleEditorOf(document)?.viewColumn ?? other;
  return window.showTextDocument(document, { viewColumn, preserveFocus: !focus, selection });
}
