import type { Notice } from "../../../server/src/messages/preview";
import { button, element, icon, iconButton } from "../dom";
import { act, isEditable } from "../host";
import { state, update, watch } from "../state";

const OFFERS = {
  stock: { text: "Choose Size…", action: "select-stock" },
  data: { text: "Select Data File…", action: "select-data" },
} as const;

/** Why a gesture was refused, and how the picture may differ from the print. */
export function createNotices(): HTMLElement[] {
  const refusal = element("div", { id: "refusal", role: "alert" });
  watch(["refusal"], () => {
    const dismiss = iconButton("close", "Dismiss", () => update({ refusal: undefined }));
    refusal.replaceChildren(
      ...(state.refusal ? [element("p", { class: "note warning" }, icon("warning"), state.refusal, dismiss)] : []),
    );
  });

  const notices = element("div", { id: "notices", role: "status" });
  let shown = "";
  watch(["picture", "failure"], () => {
    const { picture, failure } = state;
    const all: readonly Notice[] = failure ? [{ severity: "warning", text: failure }] : (picture?.notices ?? []);
    notices.classList.toggle("alone", failure !== undefined);
    // A screen reader would read them out again at every keystroke.
    if (shown !== (shown = JSON.stringify(all))) notices.replaceChildren(...all.map(lineOf));
  });
  return [refusal, notices, createTurnOffer()];
}

/** Drivers send a label upside down, so that it comes out of the printer the right way up. */
function createTurnOffer(): HTMLElement {
  const text = element("span");
  const turn = button({ class: "link" }, () => update({ turns: state.picture?.uprightTurns ?? 0 }), "Turn the View");
  const offer = element("p", { id: "turn-offer", class: "note info" }, icon("info"), element("span", {}, text, turn));
  watch(["picture", "turns"], () => {
    const upright = state.picture?.uprightTurns ?? 0;
    offer.hidden = upright === 0 || state.turns !== 0;
    text.textContent = `This label is drawn ${upright === 2 ? "upside down" : "on its side"}. `;
  });
  return offer;
}

function lineOf({ severity, text, offer }: Notice): HTMLElement {
  const link =
    offer && isEditable ? [" ", button({ class: "link" }, () => act(OFFERS[offer].action), OFFERS[offer].text)] : [];
  return element("p", { class: `note ${severity}` }, icon(severity), element("span", {}, text, ...link));
}
