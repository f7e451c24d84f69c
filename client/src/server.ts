import { workspace, type CancellationToken, type Disposable, type ExtensionContext } from "vscode";
import { LanguageClient, TransportKind } from "vscode-languageclient/node";
import type { Notifications, Requests } from "../../server/src/messages";
import { authoringFeature, authoringMiddleware } from "./authoring/client-hooks";

/** The language server, with our own messages typed. */
export interface Server {
  readonly client: LanguageClient;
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
  const client = new LanguageClient(
    "sbpl",
    "SBPL",
    { module: context.asAbsolutePath("dist/server.js"), transport: TransportKind.ipc },
    { documentSelector: [{ language: "sbpl" }], middleware: authoringMiddleware },
  );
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
