import { workspace, type CancellationToken, type Disposable, type ExtensionContext } from "vscode";
import type { BaseLanguageClient } from "vscode-languageclient";
import type { Notifications, Requests } from "../../server/src/messages";
import { authoringFeature, authoringMiddleware } from "./authoring/client-hooks";
import { currentTrust } from "./files/editor-facts";
import { lendFiles } from "./files/server-files";
import { languageClient } from "./language-client";

/** The language server, with our own messages typed. */
export interface Server {
  readonly client: BaseLanguageClient;
  ask<Method extends keyof Requests>(
    method: Method,
    params: Requests[Method]["params"],
    token?: CancellationToken,
  ): Promise<Requests[Method]["result"]>;
  listen<Method extends keyof Notifications>(
    method: Method,
    listener: (message: Notifications[Method]) => void,
  ): Disposable;
}

export function createServer(context: ExtensionContext): Server {
  const client = languageClient(context, {
    documentSelector: [{ language: "sbpl" }],
    middleware: authoringMiddleware,
    initializationOptions: () => ({ trust: currentTrust(), readsFiles: true }),
  });
  lendFiles(context, client);
  client.registerFeature(authoringFeature);
  context.subscriptions.push(
    client,
    workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration("sbpl")) {
        void client.sendNotification("workspace/didChangeConfiguration", { settings: null });
      }
    }),
  );
  return {
    client,
    // The client library sends a missing token as a second parameter.
    ask: (method, params, token) =>
      token ? client.sendRequest(method, params, token) : client.sendRequest(method, params),
    listen: (method, listener) => client.onNotification(method, listener),
  };
}
