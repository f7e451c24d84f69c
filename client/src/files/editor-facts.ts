import { workspace, type ExtensionContext, type TextDocument } from "vscode";
import type { BaseLanguageClient } from "vscode-languageclient";
import type { Trust } from "../../../server/src/messages/files";

export function currentTrust(): Trust {
  return {
    isTrusted: workspace.isTrusted,
    folders: workspace.workspaceFolders?.map(({ uri }) => uri.toString()) ?? [],
  };
}

/** Tells the server what it may read, and which version of each document is on disk: a raw file is sent from there. */
export function registerEditorFacts(context: ExtensionContext, { client }: { client: BaseLanguageClient }): void {
  const tellTrust = (): void => void client.sendNotification("sbpl/trust", currentTrust());
  let told = new WeakMap<TextDocument, number | null>();
  const tell = (document: TextDocument): void => {
    if (document.languageId !== "sbpl" || document.isUntitled) return;
    const version = document.isDirty ? null : document.version;
    if (told.get(document) === version) return;
    told.set(document, version);
    void client.sendNotification("sbpl/savedVersion", { uri: document.uri.toString(), version });
  };
  const tellAll = (): void => {
    told = new WeakMap();
    workspace.textDocuments.forEach(tell);
  };
  context.subscriptions.push(
    workspace.onDidGrantWorkspaceTrust(tellTrust),
    workspace.onDidChangeWorkspaceFolders(tellTrust),
    // A server that has started again knows nothing.
    client.onDidChangeState(() => client.isRunning() && tellAll()),
    workspace.onDidOpenTextDocument(tell),
    workspace.onDidChangeTextDocument(({ document }) => tell(document)),
    workspace.onDidSaveTextDocument(tell),
    workspace.onDidCloseTextDocument((document) => told.delete(document)),
  );
  tellAll();
}
