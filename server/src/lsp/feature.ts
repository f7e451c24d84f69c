import {
  LSPErrorCodes,
  ResponseError,
  type CancellationToken,
  type Connection,
  type ServerCapabilities,
} from "vscode-languageserver";
import { onceLoaded } from "../base/platform";
import { Refusal } from "../base/refusal";
import type { Notifications, Requests } from "../messages";
import type { Workspace } from "./workspace";

/** One part of the server. It registers its handlers, and returns the capabilities that they give. */
export type Feature = (connection: Connection, workspace: Workspace) => ServerCapabilities;

/** Answers one of our own requests. A refusal reaches the client as an error with just its message. */
export function answer<Method extends keyof Requests>(
  connection: Connection,
  method: Method,
  handler: (
    params: Requests[Method]["params"],
    token: CancellationToken,
  ) => Requests[Method]["result"] | Promise<Requests[Method]["result"]>,
): void {
  connection.onRequest(method, async (params: Requests[Method]["params"], token: CancellationToken) => {
    try {
      return await onceLoaded(() => handler(params, token));
    } catch (error) {
      throw error instanceof Refusal ? new ResponseError(LSPErrorCodes.RequestFailed, error.message) : error;
    }
  });
}

export function tell<Method extends keyof Notifications>(
  connection: Connection,
  method: Method,
  message: Notifications[Method],
): void {
  void connection.sendNotification(method, message);
}
