import type { SymbologyOffer } from "../../../server/src/messages/controls";
import { button, element, pngAddress } from "../dom";
import { host } from "../host";
import { state, watch, type Tool } from "../state";
import { openDialog } from "./dialog";

const cards = element("div", { class: "cards" });
const caption = element("input", { type: "checkbox", checked: "" });
let choose: ((offer: SymbologyOffer) => void) | undefined;

watch(["symbologies"], () => {
  cards.replaceChildren(...(state.symbologies ?? []).map(cardOf));
  cards.querySelector("button")?.focus();
});

/** Shows a picture of each kind of barcode that the model has. */
export function pickSymbology(chosen: (tool: Tool) => void): void {
  cards.replaceChildren();
  const option = element("label", { class: "option" }, caption, "Print the data under the bars");
  const dialog = openDialog("symbologies", "Insert Barcode", cards, option);
  choose = ({ id, suitsCaption }) => {
    dialog.close();
    chosen({ kind: "barcode", symbology: id, hasCaption: suitsCaption && caption.checked });
  };
  host.postMessage({ type: "list-symbologies" });
}

function cardOf(offer: SymbologyOffer): HTMLElement {
  return button(
    { class: "card", "aria-label": offer.name, "aria-description": offer.use },
    () => choose?.(offer),
    element("img", { src: pngAddress(offer.png), alt: "" }),
    element("span", {}, offer.name),
    element("span", { class: "faint" }, offer.use),
  );
}
