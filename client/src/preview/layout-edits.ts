import { window, type TextDocument } from "vscode";
import { STALE_PICTURE, type Gesture, type LayoutEdit } from "../../../server/src/messages/preview";
import { changeSetting } from "../authoring/settings";
import { applyEdits } from "../documents";
import type { Server } from "../server";
import { shifted } from "../shift";

const EDITS_REMEMBERED = 100;

interface Step {
  readonly edits: LayoutEdit["edits"];
  readonly deletes: boolean;
}

/** Makes each gesture one undoable edit, and only ever to the text that it was meant for. */
export class LayoutEdits {
  /** Our own recent edits, by the version that each was made to. */
  private readonly trails = new WeakMap<TextDocument, Map<number, Step>>();
  private added?: { readonly uri: string; readonly version: number; readonly ids: LayoutEdit["added"] };

  constructor(private readonly server: Server) {}

  /**
   * `seen` is the picture's version. A blind gesture still holds if only our own edits have come since. Gives whether
   * the text changed.
   */
  async apply(document: TextDocument, seen: number, gesture: Gesture, isBlind = false): Promise<boolean> {
    const { version } = document;
    const uri = document.uri.toString();
    const trail = this.trails.get(document) ?? new Map<number, Step>();
    this.trails.set(document, trail);
    for (; seen !== version; seen++) {
      const step = isBlind && trail.get(seen);
      // After a deletion, an old id could name the next field.
      if (!step || (step.deletes && gesture.kind !== "paste")) throw new Error(STALE_PICTURE);
      gesture = after(step.edits, gesture);
    }

    const { edits, added, setting } = await this.server.ask("sbpl/layOut", { uri, version, gesture });
    if (setting) {
      await changeSetting(setting.key, document.uri, () => setting.value);
      void window.showInformationMessage(
        `This file cannot hold a header comment, so the sbpl.${setting.key} setting is now ${setting.value}.`,
      );
    }
    if (edits.length === 0) return false;
    // The picture of the edit may be ready before the editor says that the edit is made.
    this.added = { uri, version: version + 1, ids: added };
    await applyEdits(document, { version, edits });
    trail.set(version, { edits, deletes: gesture.kind === "delete" });
    trail.delete(version - EDITS_REMEMBERED);
    return true;
  }

  /** The fields that a gesture added to make this version. They are given once. */
  takeAdded(uri: string, version: number): LayoutEdit["added"] {
    const { added } = this;
    if (added?.uri !== uri || added.version !== version) return undefined;
    this.added = undefined;
    return added.ids;
  }
}

function after(edits: LayoutEdit["edits"], gesture: Gesture): Gesture {
  // An id within what was rewritten goes to its start, which is still the same field's.
  const moved = (id: number): number =>
    shifted(edits.find(({ start, end }) => start < id && id < end)?.start ?? id, edits);
  if ("moves" in gesture) {
    return { ...gesture, moves: gesture.moves.map((move) => ({ ...move, field: moved(move.field) })) };
  }
  if ("fields" in gesture) return { ...gesture, fields: gesture.fields.map(moved) };
  if ("field" in gesture && gesture.field !== undefined) return { ...gesture, field: moved(gesture.field) };
  return "job" in gesture && gesture.job !== undefined ? { ...gesture, job: moved(gesture.job) } : gesture;
}
