import { element, place, pngAddress } from "../dom";
import { atCorner, moved, outlineOf } from "../geometry/boxes";
import { selectedFields, state, update, watch } from "../state";

/** The label's dots on their stock. All within it is measured in dots, and is scaled and turned as one. */
export function createPaper(): HTMLElement {
  const stock = element("div", { id: "stock" });
  const underlay = element("img", { id: "underlay", alt: "Pre-printed stock" });
  const dots = element("img", { id: "label", alt: "The label as it will print" });
  const clipped = element("div", { id: "clipped" });
  const carried = element("img", { id: "carried", alt: "" });
  const paper = element("div", { id: "paper" }, stock, underlay, dots, clipped, carried);

  watch(["picture"], () => {
    const { picture } = state;
    if (!picture) return;
    for (const layer of [stock, underlay, dots]) place(layer, atCorner(picture.size));
    dots.src = carried.src = pngAddress(picture.png);
    clipped.hidden = !picture.clipped;
    if (!picture.clipped) return;
    place(clipped, picture.clipped.box);
    clipped.style.setProperty("--ink", `url("${pngAddress(picture.clipped.png)}")`);
  });

  watch(["viewport"], () => {
    if (!state.viewport) return;
    const { corner, scale, turns } = state.viewport;
    paper.style.transform = `translate(${corner.x}px, ${corner.y}px) rotate(${90 * turns}deg) scale(${scale})`;
    const pixels = scale * devicePixelRatio;
    paper.classList.toggle("crisp", Math.abs(pixels - Math.max(1, Math.round(pixels))) < 1e-6);
  });

  watch(["underlay"], () => {
    underlay.hidden = !state.underlay;
    if (state.underlay) underlay.src = state.underlay;
  });
  underlay.addEventListener("error", () =>
    update({ underlay: undefined, refusal: "The picture of the stock is damaged, or is not a picture." }),
  );

  watch(["draft"], () => {
    const { draft, picture } = state;
    const solid = draft?.by ? selectedFields().filter(({ border }) => !border) : [];
    carried.hidden = solid.length === 0;
    if (!draft?.by || !picture) return;
    place(carried, moved(atCorner(picture.size), draft.by));
    carried.style.clipPath = `path("${solid.map(({ box }) => outlineOf(box)).join("")}")`;
  });
  return paper;
}
