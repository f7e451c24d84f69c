import { button, consume, element, icon } from "../dom";
import { clamp } from "../geometry/boxes";

export interface MenuItem {
  readonly text: string;
  readonly run: () => void;
  readonly isChecked?: boolean;
  /** It is one of a set, of which one is checked. */
  readonly isChoice?: boolean;
}

/** A toolbar button that opens a menu. Its groups of items are asked for each time. */
export function menuButton(title: string, face: Node, groups: () => MenuItem[][]): HTMLButtonElement {
  const attributes = { title, "aria-label": title, "aria-haspopup": "menu", "aria-expanded": "false" };
  let menu: HTMLElement | undefined;
  const close = (): void => {
    const open = menu;
    menu = undefined;
    opener.ariaExpanded = "false";
    open?.remove();
  };
  const leave = (): void => {
    opener.focus();
    close();
  };
  const open = (): void => {
    menu = element("div", { class: "menu", role: "menu", "aria-label": title });
    for (const items of groups().filter(({ length }) => length > 0)) {
      if (menu.hasChildNodes()) menu.append(element("hr"));
      menu.append(...items.map((item) => entryOf(item, leave)));
    }
    document.body.append(menu);
    const { left, bottom } = opener.getBoundingClientRect();
    menu.style.left = `${clamp(left, 0, innerWidth - menu.offsetWidth - 4)}px`;
    menu.style.top = `${bottom + 2}px`;
    opener.ariaExpanded = "true";
    listenTo(menu, leave);
    menu.addEventListener("focusout", ({ relatedTarget }) => {
      if (relatedTarget !== opener && !menu?.contains(relatedTarget as Node)) close();
    });
    menu.querySelector("button")?.focus();
  };
  const opener = button(attributes, () => (menu ? close() : open()), face, icon("chevron-down"));
  return opener;
}

function entryOf({ text, run, isChecked, isChoice }: MenuItem, leave: () => void): HTMLElement {
  const role = isChoice ? "menuitemradio" : isChecked === undefined ? "menuitem" : "menuitemcheckbox";
  const choose = (): void => {
    leave();
    run();
  };
  const entry = button({ role, tabindex: "-1" }, choose, icon(isChecked ? "check" : "blank"), text);
  if (isChecked !== undefined) entry.ariaChecked = String(isChecked);
  entry.addEventListener("pointermove", () => entry.focus());
  return entry;
}

function listenTo(menu: HTMLElement, leave: () => void): void {
  menu.addEventListener("keydown", (event) => {
    const entries = [...menu.querySelectorAll("button")];
    const at = entries.indexOf(event.target as HTMLButtonElement);
    const next = { ArrowDown: at + 1, ArrowUp: at - 1, Home: 0, End: -1 }[event.key];
    if (next !== undefined) entries.at(next % entries.length)?.focus();
    else if (event.key === "Escape" || event.key === "Tab") leave();
    else return;
    consume(event);
  });
}
