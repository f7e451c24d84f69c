import type { Connection } from "vscode-languageserver";
import { hasCommand } from "../editing/requests";
import type { Workspace } from "../workspace";
import { serveCode } from "./code";
import { codeActions, codeLenses, completion, hover } from "./editing";
import { previewRoutes } from "./preview";
import { withRoutes } from "./routing";

/** Serves what is the programs' own. The other features register on the connection that this returns. */
export function servePrograms(connection: Connection, workspace: Workspace): Connection {
  serveCode(connection, workspace);
  return withRoutes(connection, workspace, {
    ...previewRoutes(connection, workspace),
    onHover: hover,
    onCompletion: completion,
    onCodeAction: codeActions,
    onCodeLens: (open) => codeLenses(open).filter(({ command }) => hasCommand(workspace, command!.command)),
  });
}
