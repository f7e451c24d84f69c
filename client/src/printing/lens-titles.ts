import { workspace, type Disposable } from "vscode";
import type { Server } from "../server";
import { plainLabel } from "./ask-url";
import { onDidChangeTarget, targetName } from "./target";

/** The server does not know which printer is chosen, so its Send lenses get the name here. */
export function nameSendLenses({ client }: Server): Disposable {
  const shown = new WeakMap<object, string | undefined>();
  client.middleware.provideCodeLenses = async (document, token, next) => {
    const lenses = await next(document, token);
    const name = targetName(document.uri);
    shown.set(document, name);
    for (const { command } of lenses ?? []) {
      if (command?.command === "sbpl.sendJob") command.title = name ? `Send to ${plainLabel(name)}` : "Send…";
    }
    return lenses;
  };
  return onDidChangeTarget(() => {
    const stale = workspace.textDocuments.find((each) => shown.has(each) && shown.get(each) !== targetName(each.uri));
    if (stale) client.getFeature("textDocument/codeLens").getProvider(stale)?.onDidChangeCodeLensEmitter.fire();
  });
}
