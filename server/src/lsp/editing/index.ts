import type { ServerCapabilities } from "vscode-languageserver";
import type { Feature } from "../feature";
import { serveCompletion } from "./completion";
import { serveHover } from "./hover";
import { serveSignatureHelp } from "./signature-help";

const FEATURES: readonly Feature[] = [serveHover, serveCompletion, serveSignatureHelp];

export const serveEditing: Feature = (connection, workspace) =>
  Object.assign({}, ...FEATURES.map((serve) => serve(connection, workspace))) as ServerCapabilities;
