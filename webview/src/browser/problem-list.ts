import type { Problem } from "../../../server/src/messages/browser-preview";
import { counted } from "../../../server/src/messages/wording";
import { button, element, icon } from "../dom";
import { ask, inTurn } from "./requests";
import { onChange, turnTo } from "./showing";

/** In VS Code, the editor lists these. */
export function createProblemList(): HTMLElement {
  const summary = element("summary", {}, "Problems");
  const list = element("ul");
  const pane = element("details", { id: "problem-list", open: "" }, summary, list);
  let shown = "";
  onChange(
    inTurn(async () => {
      pane.ariaBusy = "true";
      // Why there is no list is also why there is no picture, which the page says.
      const problems = await ask("problems").catch(() => undefined);
      pane.ariaBusy = "false";
      pane.hidden = !problems;
      // Rows that are made again would lose the keyboard's focus.
      if (!problems || shown === (shown = JSON.stringify(problems))) return;
      const count = (severity: Problem["severity"]): string =>
        counted(problems.filter((each) => each.severity === severity).length, severity);
      summary.textContent = problems.length === 0 ? "No problems" : `${count("error")} and ${count("warning")}`;
      list.replaceChildren(...problems.map(rowOf));
    }),
  );
  return pane;
}

function rowOf({ severity, message, code, place, view, span }: Problem): HTMLElement {
  const where = view
    ? button({ class: "link", title: "Show on the Label" }, () => turnTo(view, span), place)
    : element("span", { class: "faint" }, place);
  const text = element("span", {}, message, " ", element("span", { class: "faint" }, code ?? ""));
  return element("li", { class: `note ${severity}`, title: severity }, icon(severity), text, where);
}
