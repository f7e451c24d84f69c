import type { View } from "../../../server/src/messages/browser-preview";
import type { Span, ToPage } from "../../../server/src/messages/preview";
import { ask, inTurn } from "./requests";

let view: View = {};
let outlined: Span | undefined;

export function post(message: ToPage): void {
  window.dispatchEvent(new MessageEvent("message", { data: message }));
}

export function currentView(): View {
  return view;
}

/** With `span`, the field that is written there is selected. */
export function turnTo(change: View, span?: Span): void {
  [view, outlined] = [{ ...view, ...change }, span];
  draw();
}

const draw = inTurn(async () => {
  const asked = view;
  const shown = await ask("picture", asked).catch((error: Error) => error);
  if (asked !== view) return;
  if (shown instanceof Error) return post({ type: "failure", text: shown.message });
  const { picture, isNewest } = shown;
  const { job, variant } = picture.program ?? {};
  // A file that is caught half saved has fewer labels for a moment, so the label that was asked for is kept.
  const label = isNewest ? undefined : asked.offset === undefined ? asked.label : picture.label;
  view = { ...asked, label, offset: undefined, job, variant };
  post({ type: "picture", uri: location.pathname, picture, cursors: outlined && [outlined] });
  outlined = undefined;
});

const changeListeners = [draw];

export function onChange(listener: () => void): void {
  changeListeners.push(listener);
}

/** A change is told on connecting too. A hidden tab lets go, since a browser has few connections for one address. */
export function followChanges(): void {
  let changes: EventSource | undefined;
  const changed = (): void => changeListeners.forEach((listener) => listener());
  const connect = (): void => {
    changes?.close();
    changes = document.hidden ? undefined : new EventSource("changes");
    for (const event of ["message", "error"]) changes?.addEventListener(event, changed);
  };
  document.addEventListener("visibilitychange", connect);
  connect();
  void ask("title").then((title) => (document.title = title));
}
