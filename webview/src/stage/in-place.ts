import { CONTENT } from "../../../server/src/messages/controls";
import { consume, element, place } from "../dom";
import { clamp } from "../geometry/boxes";
import { boxToView } from "../geometry/viewport";
import { select, setProperty } from "../gestures";
import { soleField, state, update, watch, type Inspection } from "../state";
import { sheet, stage } from "./stage";

const LEAST_WIDTH_PX = 220;
const HEIGHT_PX = { least: 26, most: 44 };

/** Edits a text's words or a barcode's data where the field lies. */
export function createInPlaceEditor(): HTMLElement {
  const input = element("input", { id: "in-place", type: "text", spellcheck: "false", hidden: "" });
  let edited: Inspection | undefined;
  const stop = (): void => update({ isTyping: false });
  const commit = (): void => {
    if (!edited || state.isWaiting) return;
    if (input.value === input.defaultValue) stop();
    // It stays open until the picture comes, so that words which are refused can be mended.
    else setProperty(edited, CONTENT, input.value);
  };

  watch(["isTyping", "inspection"], () => {
    const { isTyping, inspection, picture } = state;
    if (!isTyping) {
      edited = undefined;
      if (document.activeElement === input) stage.focus({ preventScroll: true });
      return void (input.hidden = true);
    }
    const isCurrent = inspection?.field === soleField()?.id && inspection?.seen.version === picture?.version;
    if (!inspection || !isCurrent) return;
    const content = inspection.properties.find(({ key }) => key === CONTENT);
    if (!content || content.locked) {
      stop();
      return select(state.selected, true);
    }
    const isOpen = edited !== undefined;
    edited = inspection;
    if (isOpen) return;
    input.value = input.defaultValue = String(content.value);
    input.ariaLabel = `${content.name}, in place`;
    input.hidden = false;
    layOver(input);
    input.focus({ preventScroll: true });
    input.select();
  });
  watch(["viewport"], () => edited && layOver(input));

  input.addEventListener("change", commit);
  input.addEventListener("blur", () => {
    commit();
    stop();
  });
  input.addEventListener("keydown", (event) => {
    if (event.isComposing) return;
    if (event.key === "Enter") commit();
    else if (event.key === "Escape") update({ isTyping: false, refusal: undefined });
    else return;
    consume(event);
  });
  for (const type of ["pointerdown", "dblclick", "contextmenu"]) {
    input.addEventListener(type, (event) => event.stopPropagation());
  }
  return input;
}

function layOver(input: HTMLInputElement): void {
  const field = soleField();
  if (!field || !state.viewport) return;
  const box = boxToView(state.viewport, field.box);
  const width = Math.min(Math.max(box.width + 24, LEAST_WIDTH_PX), stage.clientWidth - 8);
  const height = clamp(box.height + 6, HEIGHT_PX.least, HEIGHT_PX.most);
  const x = clamp(box.x - 4, 4, sheet.offsetWidth - width - 4);
  place(input, { x, y: Math.max(0, box.y + (box.height - height) / 2), width, height });
  input.style.fontSize = `${height / 2}px`;
}
