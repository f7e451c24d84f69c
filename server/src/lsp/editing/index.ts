import type { ServerCapabilities } from "vscode-languageserver";
import type { Feature } from "../feature";
import { serveAuthoring } from "./authoring";
import { serveCodeActions } from "./code-actions";
import { serveCodeLenses } from "./code-lenses";
import { serveCompletion } from "./completion";
import { serveFormatting } from "./formatting";
import { serveHover } from "./hover";
import { serveInlayHints } from "./inlay-hints";
import { serveNavigation } from "./navigation";
import { serveRefresh } from "./refresh";
import { serveSemanticTokens } from "./semantic-tokens";
import { serveSignatureHelp } from "./signature-help";

const FEATURES: readonly Feature[] = [
  serveHover,
  serveCompletion,
  serveSignatureHelp,
  serveSemanticTokens,
  serveInlayHints,
  serveCodeActions,
  serveFormatting,
  serveNavigation,
  serveCodeLenses,
  serveRefresh,
  serveAuthoring,
];

export const serveEditing: Feature = (connection, workspace) =>
  Object.assign({}, ...FEATURES.map((serve) => serve(connection, workspace))) as ServerCapabilities;
