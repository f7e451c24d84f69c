import type { PictureField } from "../../../server/src/messages/preview";
import { element, icon } from "../dom";
import { clamp } from "../geometry/boxes";
import { pointText, sizeText, type Unit } from "../geometry/units";
import { toView } from "../geometry/viewport";
import { state, unitFor, watch } from "../state";
import { sheet } from "./stage";

const GAP_PX = 18;

/** Says what the field under the mouse is. */
export function createTooltip(): HTMLElement {
  const tooltip = element("div", { id: "tooltip", role: "tooltip" });

  watch(["hovered", "draft", "picture"], () => {
    const { picture, hovered, draft } = state;
    const field = draft ? undefined : picture?.fields[hovered ?? -1];
    tooltip.hidden = !field;
    if (!field || !picture) return;
    const unit = unitFor(picture);
    const note = (name: string, text: string): HTMLElement => element("p", { class: `note ${name}` }, icon(name), text);
    tooltip.replaceChildren(
      element("p", {}, element("strong", {}, field.name), " ", element("code", {}, field.position)),
      element("p", {}, element("code", {}, field.command)),
      element("p", { class: "faint" }, placeText(field, unit)),
      ...(typeof field.reach === "string" && !field.isDropped ? [note("lock", `Cannot be moved. ${field.reach}`)] : []),
      ...field.diagnostics.map(({ severity, message }) => note(severity, message)),
    );
  });

  watch(["hovered", "pointer"], () => {
    const { pointer, viewport } = state;
    if (tooltip.hidden || !pointer || !viewport) return;
    const [corner, at] = [sheet.getBoundingClientRect(), toView(viewport, pointer)];
    const [x, y] = [corner.x + at.x, corner.y + at.y];
    const fitsBelow = y + GAP_PX + tooltip.offsetHeight < innerHeight;
    tooltip.style.left = `${clamp(x, 0, innerWidth - tooltip.offsetWidth - 4)}px`;
    tooltip.style.top = `${fitsBelow ? y + GAP_PX : Math.max(0, y - GAP_PX - tooltip.offsetHeight)}px`;
  });
  return tooltip;
}

function placeText({ box, isDropped }: PictureField, unit: Unit): string {
  return isDropped ? "The printer drops it." : `At ${pointText(box, unit)} · ${sizeText(box, unit)}`;
}
