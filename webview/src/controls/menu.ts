import type { Point } from "../../../server/src/messages/preview";
import { button, consume, element, icon } from "../dom";
import { clamp } from "../geometry/boxes";

export interface MenuItem {
  readonly text: string;
  /** An action, or the groups of the menu that it leads to. */
  readonly run: (() => void) | MenuItem[][];
  /** The key that does the same. */
  readonly keys?: string;
  readonly isDisabled?: boolean;
  readonly isChecked?: boolean;
  /** It is one of a set, of which one is checked. */
  readonly isChoice?: boolean;
}

let closeOpenMenu: (() => void) | undefined;

/** A button that opens a menu. Its groups of items are asked for each time. */
export function menuButton(title: string, face: Node, groups: () => MenuItem[][]): HTMLButtonElement {
  const attributes = { title, "aria-label": title, "aria-haspopup": "menu", "aria-expanded": "false" };
  const toggle = (): void => {
    if (opener.ariaExpanded === "true") return closeOpenMenu?.();
    const { left, bottom } = opener.getBoundingClientRect();
    openMenu(title, groups(), { x: left, y: bottom + 2 }, opener);
  };
  const opener = button(attributes, toggle, face, icon("chevron-down"));
  return opener;
}

/** Shows a menu at a point of the window. The focus goes back to where it was. */
export function openMenu(title: string, groups: MenuItem[][], at: Point, opener?: HTMLElement): void {
  closeOpenMenu?.();
  const focused = document.activeElement as HTMLElement | null;
  const menu = element("div", { class: "menu", role: "menu", "aria-label": title });
  const close = (): void => {
    if (closeOpenMenu !== close) return;
    closeOpenMenu = undefined;
    if (opener) opener.ariaExpanded = "false";
    menu.remove();
  };
  const leave = (): void => {
    focused?.focus({ preventScroll: true });
    close();
  };
  const choose = ({ text, run }: MenuItem): void => {
    const corner = menu.getBoundingClientRect();
    leave();
    if (typeof run === "function") run();
    else openMenu(text, run, corner, opener);
  };
  for (const items of groups.filter(({ length }) => length > 0)) {
    if (menu.hasChildNodes()) menu.append(element("hr"));
    menu.append(...items.map((item) => entryOf(item, () => choose(item))));
  }
  document.body.append(menu);
  menu.style.left = `${clamp(at.x, 0, innerWidth - menu.offsetWidth - 4)}px`;
  menu.style.top = `${clamp(at.y, 0, innerHeight - menu.offsetHeight - 4)}px`;
  closeOpenMenu = close;
  if (opener) opener.ariaExpanded = "true";
  listenTo(menu, leave);
  menu.addEventListener("focusout", ({ relatedTarget }) => {
    if (relatedTarget !== opener && !menu.contains(relatedTarget as Node)) close();
  });
  entriesOf(menu)[0]?.focus();
}

function entryOf({ text, run, keys, isDisabled, isChecked, isChoice }: MenuItem, choose: () => void): HTMLElement {
  const role = isChoice ? "menuitemradio" : isChecked === undefined ? "menuitem" : "menuitemcheckbox";
  const entry = button(
    { role, tabindex: "-1" },
    choose,
    icon(isChecked ? "check" : "blank"),
    element("span", {}, text),
  );
  if (isChecked !== undefined) entry.ariaChecked = String(isChecked);
  if (keys) entry.append(element("span", { class: "keys", "aria-hidden": "true" }, onThisSystem(keys)));
  if (typeof run !== "function") {
    entry.ariaHasPopup = "menu";
    entry.append(element("span", { class: "keys" }, icon("chevron-right")));
  }
  entry.disabled = isDisabled ?? false;
  entry.addEventListener("pointermove", () => entry.focus());
  return entry;
}

function onThisSystem(keys: string): string {
  return navigator.userAgent.includes("Mac") ? keys.replace("Ctrl+", "⌘") : keys;
}

function entriesOf(menu: HTMLElement): HTMLButtonElement[] {
  return [...menu.querySelectorAll<HTMLButtonElement>("button:enabled")];
}

function listenTo(menu: HTMLElement, leave: () => void): void {
  menu.addEventListener("contextmenu", consume);
  menu.addEventListener("keydown", (event) => {
    const entries = entriesOf(menu);
    const at = entries.indexOf(event.target as HTMLButtonElement);
    const next = { ArrowDown: at + 1, ArrowUp: at - 1, Home: 0, End: -1 }[event.key];
    if (next !== undefined) entries.at(next % entries.length)?.focus();
    else if (event.key === "ArrowRight" && entries[at]?.ariaHasPopup) entries[at].click();
    else if (event.key === "Escape" || event.key === "Tab") leave();
    else return;
    consume(event);
  });
}
