import type { Disposable, TextDocument } from "vscode";
import { applyEdits, complain } from "../documents";
import { onUntitledClosed } from "../preview/first-save";
import type { Server } from "../server";

/** An untitled template can name its data file only by a full path. Once it has a folder, that is made relative. */
export function keepDataPathRelative(server: Server): Disposable {
  return onUntitledClosed((_, saved) => {
    if (saved?.languageId === "sbpl") makeRelative(saved, server).catch(complain);
  });
}

async function makeRelative(document: TextDocument, server: Server): Promise<void> {
  const uri = document.uri.toString();
  const path = await server.ask("sbpl/absoluteDataPath", { uri });
  if (path === null) return;
  const edits = await server.ask("sbpl/useDataFile", { uri, path });
  const wasSaved = !document.isDirty;
  await applyEdits(document, edits);
  if (wasSaved) await document.save();
}
