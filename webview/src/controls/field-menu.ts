import type { Point } from "../../../server/src/messages/preview";
import { keysOf } from "../dom";
import { ALIGNMENTS, type Alignment } from "../geometry/align";
import {
  alignSelection,
  copySelection,
  deleteSelection,
  distributeSelection,
  duplicateSelection,
  editWords,
  insertAt,
  paste,
  rotateSelection,
  select,
} from "../gestures";
import { state } from "../state";
import { insertMenu } from "./insert-tools";
import { openMenu, type MenuItem } from "./menu";

/** The context menu, at a point of the window. `onLabel` is the dot that was clicked, if one was. */
export function openFieldMenu(at: Point, onLabel?: Point): void {
  const pasting = { text: "Paste", keys: "Ctrl+V", run: () => paste(onLabel) };
  const count = state.selected.length;
  if (count === 0) {
    const place = onLabel && ((): void => insertAt(onLabel));
    return openMenu("Label", [[pasting], [{ text: "Insert", run: insertMenu(place) }]], at);
  }
  const groups = [
    [
      { text: "Edit Text", keys: "F2", isDisabled: count > 1, run: editWords },
      { text: "Go to Source", keys: "Enter", run: () => select(state.selected, true) },
    ],
    [
      { text: "Cut", keys: "Ctrl+X", run: () => copySelection("cut") },
      { text: "Copy", keys: "Ctrl+C", run: () => copySelection("copy") },
      pasting,
      { text: "Duplicate", keys: "Ctrl+D", run: duplicateSelection },
      { text: "Delete", keys: "Delete", run: deleteSelection },
    ],
    [
      { text: "Rotate Left", keys: "[", run: () => rotateSelection("left") },
      { text: "Rotate Right", keys: "]", run: () => rotateSelection("right") },
      { text: "Align and Distribute", run: alignMenu() },
    ],
  ];
  openMenu("Field", groups, at);
}

export function alignMenu(): MenuItem[][] {
  const count = state.selected.length;
  const target = count === 1 ? " on Label" : "";
  const item = (name: Alignment): MenuItem => ({ text: `Align ${name}${target}`, run: () => alignSelection(name) });
  const onAxis = (axis: string): MenuItem[] =>
    keysOf(ALIGNMENTS)
      .filter((name) => ALIGNMENTS[name].axis === axis)
      .map(item);
  return [
    onAxis("x"),
    onAxis("y"),
    [
      { text: "Distribute Across", isDisabled: count < 3, run: () => distributeSelection("x") },
      { text: "Distribute Down", isDisabled: count < 3, run: () => distributeSelection("y") },
    ],
  ];
}
