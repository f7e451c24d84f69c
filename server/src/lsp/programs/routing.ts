import { LSPErrorCodes, ResponseError, type Connection } from "vscode-languageserver";
import { onceLoaded } from "../../base/platform";
import { Refusal } from "../../base/refusal";
import type { JobView } from "../../core/programs/job-view";
import type { Workspace } from "../workspace";
import { programAt, ShadowFile, type OpenProgram } from "./open-program";

/** Answers a request about a program, most often by asking the usual handler about a job's shadow. */
export type Route<Params, Result> = (
  open: OpenProgram,
  params: Params,
  usual: Usual<Params, Result>,
) => Result | Promise<Result>;

/** `params` is given the shadow, and makes the request about it. */
export type Usual<Params, Result> = (view: JobView, params: (shadow: ShadowFile) => Params) => Promise<Result>;

type Handler = (params: never, ...rest: unknown[]) => unknown;
type AnyRoute = (open: OpenProgram, params: never, usual: never) => unknown;

const REGISTRARS = ["onHover", "onCompletion", "onCodeAction", "onCodeLens"] as const;

/**
 * A connection on which the requests that have a route, by their method or by the name of their registrar, take it if
 * they are about a program. The workspace refuses all others, since a program's text is not SBPL.
 */
export function withRoutes(
  connection: Connection,
  workspace: Workspace,
  routes: Readonly<Record<string, AnyRoute>>,
): Connection {
  const routed = (name: string, handler: Handler): Handler => {
    const route = routes[name];
    if (!route) return handler;
    return async (params: { uri?: string; textDocument?: { uri: string } }, ...rest) => {
      const uri = params.uri ?? params.textDocument?.uri ?? "";
      if (!workspace.programLanguage(uri)) return handler(params as never, ...rest);
      try {
        return await onceLoaded(async () => {
          const open = await programAt(workspace, uri);
          const usual: Usual<never, unknown> = (view, paramsFor) => {
            const shadow = new ShadowFile(open.file, view);
            return workspace.lending(shadow, async () => handler(paramsFor(shadow), ...rest));
          };
          return route(open, params as never, usual as never);
        });
      } catch (error) {
        if (params.textDocument && (error instanceof Refusal || !workspace.isOpen(uri))) return null;
        throw error instanceof Refusal ? new ResponseError(LSPErrorCodes.RequestFailed, error.message) : error;
      }
    };
  };
  const own = connection as unknown as Record<(typeof REGISTRARS)[number], (handler: Handler) => unknown>;
  return Object.assign(
    Object.create(connection) as Connection,
    Object.fromEntries(REGISTRARS.map((name) => [name, (handler: Handler) => own[name](routed(name, handler))])),
    {
      onRequest: (method: string, handler: Handler) =>
        connection.onRequest(method, routed(method, handler) as () => unknown),
    },
  );
}
