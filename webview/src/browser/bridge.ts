// Stands in for VS Code as the page's host.
import type { FromPage, Preferences } from "../../../server/src/messages/preview";
import { post, turnTo } from "./showing";

Object.assign(window, {
  acquireVsCodeApi: () => ({
    postMessage: take,
    getState: () => recall("state"),
    setState: (state: unknown) => remember("state", state),
  }),
});

// The page redraws its rulers when the root element changes, as it does with a theme in VS Code.
const dark = matchMedia("(prefers-color-scheme: dark)");
const nameTheme = (): void => void (document.documentElement.className = dark.matches ? "vscode-dark" : "vscode-light");
dark.addEventListener("change", nameTheme);
nameTheme();

function take(message: FromPage): void {
  const preferences = (): Partial<Preferences> => recall("preferences") ?? {};
  switch (message.type) {
    case "ready":
      return post({ type: "preferences", preferences: preferences() });
    case "preferences":
      return remember("preferences", { ...preferences(), ...message.preferences });
    case "turn-to":
      return turnTo(message.record ? { record: message.record } : { label: message.label });
    case "choose-in-program":
      return turnTo({ ...(message.choice.job === undefined ? {} : { variant: 0, label: 1 }), ...message.choice });
  }
}

/** It lasts across a reload of the tab, unless the browser is set to store nothing. */
function remember(key: string, value: unknown): void {
  try {
    sessionStorage.setItem(key, JSON.stringify(value));
  } catch {
    // The page works without it.
  }
}

function recall(key: string): object | undefined {
  try {
    return JSON.parse(sessionStorage[key] as string) as object;
  } catch {
    return undefined;
  }
}
