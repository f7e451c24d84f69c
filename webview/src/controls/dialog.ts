import { element, iconButton } from "../dom";

/** Shows a modal dialog, which Escape or its close button removes. */
export function openDialog(id: string, title: string, ...content: HTMLElement[]): HTMLDialogElement {
  document.querySelector("dialog")?.close();
  const close = iconButton("close", "Close", () => dialog.close());
  const heading = element("div", { class: "heading" }, element("h2", {}, title), close);
  const dialog = element("dialog", { id, "aria-label": title }, heading, ...content);
  dialog.addEventListener("close", () => dialog.remove());
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}
