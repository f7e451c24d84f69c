import { CodeActionKind, type CodeAction } from "vscode-languageserver";
import { Refusal } from "../../base/refusal";
import type { Span } from "../../base/span";
import { editFor } from "../../editing/layout/gesture";
import { gesturesWithin } from "../../editing/layout/offered-gestures";
import { FIELD_CLIPBOARD, type ClipboardUse, type Gesture } from "../../messages/preview";
import type { OpenFile } from "../open-file";

export const FIELD_ACTION = `${CodeActionKind.RefactorRewrite}.sbpl`;

/** The preview's gestures, for the fields that a selection touches. Only our own client can reach the clipboard. */
export function fieldActions(file: OpenFile, selection: Span, hasClipboard: boolean): CodeAction[] {
  const { fields, noun, gestures } = gesturesWithin(file.opened(), selection);
  const seen = { uri: file.uri, version: file.version };
  const uses: [string, ClipboardUse][] = [["Paste fields", { type: "paste", seen, job: selection.start }]];
  if (fields.length > 0)
    uses.unshift([`Cut ${noun}`, { type: "cut", seen, fields }], [`Copy ${noun}`, { type: "copy", seen, fields }]);
  const running = ([title, use]: (typeof uses)[number]): CodeAction => ({
    title,
    kind: FIELD_ACTION,
    command: { title, command: FIELD_CLIPBOARD, arguments: [use] },
  });
  return [
    ...gestures.flatMap(([title, gesture]) => actionFor(file, title, gesture)),
    ...(hasClipboard ? uses.map(running) : []),
  ];
}

/** A gesture that would be refused is not offered. */
function actionFor(file: OpenFile, title: string, gesture: Gesture): CodeAction[] {
  try {
    const edits = editFor(file.opened(), gesture).edits.map((edit) => ({
      range: file.rangeOf(edit),
      newText: edit.text,
    }));
    return edits.length > 0 ? [{ title, kind: FIELD_ACTION, edit: { changes: { [file.uri]: edits } } }] : [];
  } catch (error) {
    if (error instanceof Refusal) return [];
    throw error;
  }
}
