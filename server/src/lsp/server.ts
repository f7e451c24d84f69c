import { TextDocumentSyncKind, type Connection, type ServerCapabilities } from "vscode-languageserver";
import { serveDiagnostics } from "./diagnostics";
import { serveEditing } from "./editing";
import { serveFiles } from "./files";
import { servePreview } from "./preview";
import { servePrinting } from "./printing";
import { Workspace } from "./workspace";

export function startServer(connection: Connection): void {
  const workspace = new Workspace(connection);
  const capabilities: ServerCapabilities = {
    textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  };
  for (const serve of [serveDiagnostics, serveEditing, servePreview, servePrinting, serveFiles]) {
    Object.assign(capabilities, serve(connection, workspace));
  }
  connection.onInitialize(({ capabilities: offered, initializationOptions }) => {
    workspace.capabilities = offered;
    workspace.changeSettings((initializationOptions as { sbpl?: unknown } | undefined)?.sbpl);
    return { capabilities, serverInfo: { name: "sbpl" } };
  });
  connection.listen();
}
