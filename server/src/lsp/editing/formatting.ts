import { format } from "../../editing/format";
import type { Feature } from "../feature";
import { aboutFile, toTextEdits } from "./requests";

export const serveFormatting: Feature = (connection, workspace) => {
  connection.onDocumentFormatting(aboutFile(workspace, (file) => toTextEdits(format(file.opened()), file)));
  return { documentFormattingProvider: true };
};
