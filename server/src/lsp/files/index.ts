import type { Feature } from "../feature";
import { serveCaptures } from "./captures";
import { serveConversions } from "./conversions";
import { serveExport } from "./export";
import { serveFileEdits } from "./file-edits";

export const serveFiles: Feature = (connection, workspace) => {
  for (const serve of [serveCaptures, serveConversions, serveExport, serveFileEdits]) serve(connection, workspace);
  return {};
};
