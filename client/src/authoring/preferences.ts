import type { Memento } from "vscode";
import type { Preferences } from "../../../server/src/messages/preview";

const KEY = "preview.preferences";

/** Only what the user has chosen, so that the page's defaults hold for the rest. */
export function preferencesIn(store: Memento): Partial<Preferences> {
  return store.get(KEY, {});
}

export async function changePreferences(store: Memento, change: Partial<Preferences>): Promise<void> {
  await store.update(KEY, { ...preferencesIn(store), ...change });
}
