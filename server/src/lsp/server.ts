import { TextDocumentSyncKind, type Connection, type ServerCapabilities } from "vscode-languageserver";
import type { Trust } from "../messages/files";
import { serveDiagnostics } from "./diagnostics";
import { serveEditing } from "./editing";
import type { Feature } from "./feature";
import { serveFiles } from "./files";
import type { Locate } from "./places/place";
import { servePreview } from "./preview";
import { servePrograms } from "./programs";
import { serveReview } from "./review";
import { Workspace } from "./workspace";

/** What the server has on Node, and lacks in a browser. */
export interface Machine {
  readonly onDisk?: Locate;
  readonly features?: readonly Feature[];
}

interface Options {
  readonly sbpl?: unknown;
  readonly trust?: Trust;
  readonly readsFiles?: boolean;
}

export function startServer(connection: Connection, { onDisk, features = [] }: Machine): Workspace {
  const workspace = new Workspace(connection, onDisk);
  const capabilities: ServerCapabilities = {
    textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  };
  const routed = servePrograms(connection, workspace);
  for (const serve of [serveDiagnostics, serveEditing, servePreview, serveFiles, serveReview, ...features]) {
    Object.assign(capabilities, serve(routed, workspace));
  }
  connection.onInitialize(({ capabilities: offered, initializationOptions }) => {
    workspace.capabilities = offered;
    const { sbpl, trust, readsFiles } = (initializationOptions ?? {}) as Options;
    workspace.places.editorReadsFiles = readsFiles === true;
    workspace.editor.setTrust(trust);
    workspace.initialSettings = sbpl ?? initializationOptions;
    return { capabilities, serverInfo: { name: "sbpl" } };
  });
  connection.listen();
  return workspace;
}
