import type { Box } from "../../server/src/messages/preview";

/** A string child becomes a text node, so a job's text is never markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Readonly<Record<string, string>> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

/** One of VS Code's own icons. */
export function icon(name: string): HTMLElement {
  return element("span", { class: `codicon codicon-${name}`, "aria-hidden": "true" });
}

export function button(
  attributes: Record<string, string>,
  run: () => void,
  ...content: (Node | string)[]
): HTMLButtonElement {
  const made = element("button", { type: "button", ...attributes }, ...content);
  made.addEventListener("click", run);
  return made;
}

export function iconButton(name: string, title: string, run: () => void): HTMLButtonElement {
  return button({ title, "aria-label": title }, run, icon(name));
}

export function place({ style }: HTMLElement, { x, y, width, height }: Box): void {
  Object.assign(style, { left: `${x}px`, top: `${y}px`, width: `${width}px`, height: `${height}px` });
}

export function pngAddress(base64: string): string {
  return `data:image/png;base64,${base64}`;
}

export function keysOf<T extends object>(table: T): (keyof T)[] {
  return Object.keys(table) as (keyof T)[];
}

/** Keeps a key from VS Code, which would otherwise run its own binding too. */
export function consume(event: Event): void {
  event.preventDefault();
  event.stopPropagation();
}
