import type { Action, FromPage, Subject, ToPage } from "../../server/src/messages/preview";
import type { Zoom } from "./geometry/viewport";

/** What the editor keeps for the page while it is hidden, and across a reload. */
interface Saved {
  readonly subject?: Subject;
  readonly zoom: Zoom;
  /** Of each document whose view is turned. */
  readonly turns: Readonly<Record<string, number>>;
}

declare function acquireVsCodeApi(): {
  postMessage(message: FromPage): void;
  getState(): Saved | undefined;
  setState(saved: Saved): void;
};

export const host = acquireVsCodeApi();

/** A host that cannot change the text says so with `<body data-read-only>`. The page then only shows the label. */
export const isEditable = !("readOnly" in document.body.dataset);

export function listenToHost(receive: (message: ToPage) => void): void {
  window.addEventListener("message", ({ data }: MessageEvent<ToPage>) => receive(data));
}

export function act(action: Action): void {
  host.postMessage({ type: "action", action });
}
