import type { Picture } from "../../../server/src/messages/preview";
import { counted } from "../../../server/src/messages/wording";
import { button, element, icon } from "../dom";
import { hullOf } from "../geometry/boxes";
import { pointText, sizeText } from "../geometry/units";
import { act } from "../host";
import { selectedFields, state, unitFor, watch } from "../state";

export function createStatusLine(): HTMLElement {
  const summary = element("span", { id: "summary", role: "status" });
  const readOut = element("span", { id: "read-out" });
  const problems = button({ id: "problems" }, () => act("show-problems"));

  watch(["picture", "preferences", "selected", "draft", "tool", "turns"], () => {
    const text = state.picture ? summaryOf(state.picture) : "";
    if (summary.textContent !== text) summary.textContent = summary.title = text;
  });
  watch(["pointer", "preferences"], () => {
    const { picture, pointer } = state;
    readOut.textContent = picture && pointer ? pointText(pointer, unitFor(picture)) : "";
  });
  watch(["picture"], () => {
    const { errors = 0, warnings = 0 } = state.picture?.problems ?? {};
    problems.hidden = errors + warnings === 0;
    problems.title = problems.ariaLabel = `Show ${counted(errors, "error")} and ${counted(warnings, "warning")}`;
    problems.replaceChildren(icon("error"), String(errors), icon("warning"), String(warnings));
  });
  return element("footer", {}, summary, readOut, problems);
}

function summaryOf(picture: Picture): string {
  const { tool, draft, turns } = state;
  const unit = unitFor(picture);
  if (tool && draft) return sizeText(hullOf(draft.boxes), unit);
  if (tool?.kind === "line" || tool?.kind === "box") return "Drag to draw it, or click. Escape cancels.";
  if (tool) return "Click where it should go, or press Enter. Escape cancels.";
  const fields = selectedFields();
  if (fields.length === 0) {
    const { size, model } = picture;
    return `${sizeText(size, unit)} · ${model.id} · ${model.dpi} dpi${turns ? ` · view turned ${90 * turns}°` : ""}`;
  }
  if (fields.length === 1 && fields[0]!.isDropped) return `${fields[0]!.name}, which the printer drops`;
  const box = hullOf(draft && !draft.isMarquee ? draft.boxes : fields.map((field) => field.box));
  const name = fields.length === 1 ? fields[0]!.name : counted(fields.length, "field");
  return `${name} at ${pointText(box, unit)} · ${sizeText(box, unit)}`;
}
