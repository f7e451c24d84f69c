import { Uri, window, type ExtensionContext } from "vscode";
import { applyEdits, registerCommand, targetDocument } from "../documents";
import type { Server } from "../server";

export function registerDataFile(context: ExtensionContext, server: Server): void {
  registerCommand(context, "sbpl.selectDataFile", async (uri?: Uri | string) => {
    const document = await targetDocument(uri);
    const picked = await window.showOpenDialog({
      title: "Select Data File",
      defaultUri: document.isUntitled ? undefined : Uri.joinPath(document.uri, ".."),
      filters: { "CSV or JSON": ["csv", "tsv", "txt", "json"] },
    });
    if (!picked?.[0]) return;
    await applyEdits(
      document,
      await server.ask("sbpl/useDataFile", { uri: document.uri.toString(), path: picked[0].fsPath }),
    );
  });
}
