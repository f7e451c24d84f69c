import { Uri, window, type ExtensionContext } from "vscode";
import { applyEdits, registerCommand, targetDocument } from "../documents";
import type { Server } from "../server";
import { fileBehind } from "./capture-uris";

export function registerDataFile(context: ExtensionContext, server: Server): void {
  registerCommand(context, "sbpl.selectDataFile", async (given?: Uri | string) => {
    const document = await targetDocument(given);
    const picked = await window.showOpenDialog({
      title: "Select Data File",
      defaultUri: document.isUntitled ? undefined : Uri.joinPath(fileBehind(document.uri), ".."),
      filters: { "CSV, Excel or JSON": ["csv", "tsv", "txt", "xlsx", "xlsm", "json", "jsonl"] },
    });
    if (!picked?.[0]) return;
    const uri = document.uri.toString();
    await applyEdits(document, await server.ask("sbpl/useDataFile", { uri, path: picked[0].toString() }));
    const sheets = await server.ask("sbpl/sheets", { uri });
    const sheet = sheets.length > 1 && (await window.showQuickPick(sheets, { title: "Select a Sheet" }));
    if (sheet) await applyEdits(document, await server.ask("sbpl/useSheet", { uri, sheet }));
  });
}
