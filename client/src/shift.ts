import type { TextDocumentChangeEvent } from "vscode";
import type { OffsetEdit } from "../../server/src/messages/files";

/** Where an offset lies after edits that were all made to the same text. */
export function shifted(offset: number, edits: readonly OffsetEdit[]): number {
  return edits
    .filter(({ end }) => end <= offset)
    .reduce((at, { start, end, text }) => at + text.length - (end - start), offset);
}

export function editsIn({ contentChanges }: TextDocumentChangeEvent): OffsetEdit[] {
  return contentChanges.map(({ rangeOffset: start, rangeLength, text }) => ({ start, end: start + rangeLength, text }));
}
