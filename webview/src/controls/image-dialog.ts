import { USUAL_THRESHOLD, type ImageOptions } from "../../../server/src/messages/controls";
import type { Dots, Picture, Size, ToPage } from "../../../server/src/messages/preview";
import { button, element, pngAddress } from "../dom";
import { exactAmount, readAmount, sizeText, unitOf } from "../geometry/units";
import { insert } from "../gestures";
import { host } from "../host";
import { stage } from "../stage/stage";
import { state } from "../state";
import { openDialog } from "./dialog";

/** Where an image goes if no place was clicked. */
const USUAL_PLACE = { x: 39, y: 39 };

let show: ((dots: Dots | string) => void) | undefined;

/** Asks how a picture should print, and shows its dots as the answers change. */
export function openImageDialog({ name, size, at = USUAL_PLACE }: Extract<ToPage, { type: "image" }>): void {
  const { picture } = state;
  if (!picture) return;
  const mm = unitOf("mm", picture.model);
  const sample = element("img", { alt: "The picture as it will print" });
  const facts = element("p", { class: "faint", role: "status" });
  const width = element("input", { type: "text", inputmode: "decimal" });
  const threshold = element("input", { type: "range", min: "1", max: "255", value: String(USUAL_THRESHOLD) });
  const dither = element("input", { type: "checkbox" });
  width.value = exactAmount(suggestedWidth(size, picture), mm);

  const options = (): ImageOptions => ({
    width: Math.round(readAmount(width.value) * mm.dots),
    threshold: threshold.valueAsNumber,
    dither: dither.checked,
  });
  const accept = (): void => {
    if (!(options().width >= 1)) return;
    dialog.close();
    stage.focus({ preventScroll: true });
    insert({ kind: "image", options: options() }, at);
  };
  const inserting = button({ class: "primary" }, accept, "Insert");
  const dialog = openDialog(
    "image",
    `Insert ${name}`,
    element("div", { class: "sample" }, sample),
    facts,
    element("label", { class: "row" }, element("span", {}, "Width in mm"), width),
    element("label", { class: "row" }, element("span", {}, "Threshold"), threshold),
    element("label", { class: "option" }, dither, "Show greys as patterns, for a photograph"),
    element(
      "div",
      { class: "buttons" },
      inserting,
      button({ class: "secondary" }, () => dialog.close(), "Cancel"),
    ),
  );

  const report = (dots: Dots | string): void => {
    inserting.disabled = sample.hidden = typeof dots === "string";
    if (typeof dots === "string") return void (facts.textContent = dots);
    sample.src = pngAddress(dots.png);
    facts.textContent = `${sizeText(dots, mm)} · ${dots.width} × ${dots.height} dots`;
  };
  // One answer is waited for at a time, so that a slider does not queue up work on a large picture.
  let asked: string | undefined;
  const ask = (): void => {
    threshold.disabled = dither.checked;
    if (!(options().width >= 1)) return report("Give the width as a number of millimetres.");
    if (asked) return;
    asked = JSON.stringify(options());
    host.postMessage({ type: "try-image", options: options() });
  };
  show = (dots) => {
    const isLatest = asked === JSON.stringify(options());
    asked = undefined;
    report(dots);
    if (!isLatest) ask();
  };
  dialog.addEventListener("input", ask);
  dialog.addEventListener("keydown", ({ key, target }) => {
    if (key === "Enter" && target instanceof HTMLInputElement) inserting.click();
  });
  width.focus();
  width.select();
  ask();
}

export function showImageDots(dots: Dots | string): void {
  show?.(dots);
}

/** A pixel a dot, but no more than a third of the label each way. */
function suggestedWidth({ width, height }: Size, { size }: Picture): number {
  const tallest = size.from === "guess" ? size.width : size.height;
  return Math.max(1, Math.round(Math.min(width, size.width / 3, (tallest / 3 / height) * width)));
}
