import type { LayoutEdit } from "../../../server/src/messages/preview";

/** Where an offset lies after edits that were all made to the same text. */
export function shifted(offset: number, edits: LayoutEdit["edits"]): number {
  return edits
    .filter(({ end }) => end <= offset)
    .reduce((at, { start, end, text }) => at + text.length - (end - start), offset);
}
