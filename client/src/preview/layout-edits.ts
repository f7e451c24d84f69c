import type { TextDocument } from "vscode";
import { STALE_PICTURE, type Gesture, type LayoutEdit } from "../../../server/src/messages/preview";
import { applyEdits } from "../documents";
import type { Server } from "../server";
import { shifted } from "../shift";

const EDITS_REMEMBERED = 100;

/** Makes each gesture one undoable edit, and only ever to the text that it was meant for. */
export class LayoutEdits {
  /** Our own recent edits, by the version that each was made to. */
  private readonly trails = new WeakMap<TextDocument, Map<number, LayoutEdit["edits"]>>();

  constructor(private readonly server: Server) {}

  /** `seen` is the picture's version. A blind gesture still holds if only our own edits have come since. */
  async apply(document: TextDocument, seen: number, gesture: Gesture, isBlind = false): Promise<LayoutEdit> {
    const { uri, version } = document;
    const trail = this.trails.get(document) ?? new Map<number, LayoutEdit["edits"]>();
    this.trails.set(document, trail);
    for (; seen !== version; seen++) {
      const edits = isBlind && trail.get(seen);
      if (!edits) throw new Error(STALE_PICTURE);
      gesture = after(edits, gesture);
    }

    const result = await this.server.ask("sbpl/layOut", { uri: uri.toString(), version, gesture });
    if (result.edits.length === 0) return result;
    await applyEdits(document, { version, edits: result.edits });
    trail.set(version, result.edits);
    trail.delete(version - EDITS_REMEMBERED);
    return result;
  }
}

function after(edits: LayoutEdit["edits"], gesture: Gesture): Gesture {
  if (gesture.kind === "resize") return { ...gesture, field: shifted(gesture.field, edits) };
  if (gesture.kind !== "move") throw new Error(STALE_PICTURE);
  return { ...gesture, moves: gesture.moves.map((move) => ({ ...move, field: shifted(move.field, edits) })) };
}
