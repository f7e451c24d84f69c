import type { Picture } from "../../../server/src/messages/preview";
import { element, iconButton } from "../dom";
import { clamp } from "../geometry/boxes";
import { host } from "../host";
import { state, watch } from "../state";

/** Steps through the labels or the records. It shows only when there is another to go to. */
export function createStepper(noun: "label" | "record", countOf: (picture: Picture) => number): HTMLElement {
  const name = noun === "label" ? "Label" : "Record";
  const input = element("input", { inputmode: "numeric", "aria-label": `${name} number`, placeholder: "–" });
  const total = element("span", { class: "faint" });
  const turnTo = (number: number): void => {
    if (!state.picture || !Number.isInteger(number)) return show();
    input.value = String(clamp(number, 1, countOf(state.picture)));
    host.postMessage({ type: "turn-to", [noun]: Number(input.value) });
  };
  const previous = iconButton("chevron-left", `Previous ${name}`, () => turnTo(Number(input.value) - 1));
  const next = iconButton("chevron-right", `Next ${name}`, () => turnTo(Number(input.value) + 1));
  input.addEventListener("change", () => turnTo(Number(input.value)));
  const caption = element("span", { class: "faint" }, name);
  const group = element("div", { class: "group stepper", role: "group", "aria-label": `${name}s` });
  group.append(caption, previous, input, total, next);

  const show = (): void => {
    const [number, count] = state.picture ? [state.picture[noun], countOf(state.picture)] : [undefined, 0];
    group.hidden = count <= (number ? 1 : 0);
    input.value = String(number ?? "");
    input.style.width = `${String(count).length + 1}ch`;
    total.textContent = `/ ${count}`;
    // Not `disabled`, which would drop the keyboard's focus on reaching an end.
    previous.ariaDisabled = String(number === 1);
    next.ariaDisabled = String(number === count);
  };
  watch(["picture"], show);
  return group;
}
