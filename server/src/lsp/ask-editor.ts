import type { Connection } from "vscode-languageserver";
import type { EditorRequests } from "../messages/files";

/** Only our own extension answers these. */
export function askEditor<Method extends keyof EditorRequests>(
  connection: Connection,
  method: Method,
  params: EditorRequests[Method]["params"],
): Promise<EditorRequests[Method]["result"]> {
  return connection.sendRequest(method, params);
}
