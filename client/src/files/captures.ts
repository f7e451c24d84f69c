import { commands, Uri, window, workspace, type ExtensionContext } from "vscode";
import { registerCommand, targetDocument } from "../documents";
import type { Server } from "../server";
import { besideDocument, readContent } from "./disk";

export function registerCaptures(context: ExtensionContext, server: Server): void {
  registerCommand(context, "sbpl.openAsSbpl", async (given?: Uri) => {
    const uri =
      given instanceof Uri ? given : (activeFile() ?? (await window.showOpenDialog({ title: "Open as SBPL" }))?.[0]);
    if (uri) await showWithPreview(await server.ask("sbpl/readable", { content: await readContent(uri) }));
  });

  registerCommand(context, "sbpl.convertToReadable", async (uri?: Uri | string) => {
    const document = await targetDocument(uri);
    await showWithPreview(await server.ask("sbpl/readable", { uri: document.uri.toString() }));
  });

  registerCommand(context, "sbpl.exportRawBytes", async (uri?: Uri | string) => {
    const document = await targetDocument(uri);
    const content = await server.ask("sbpl/rawBytes", { uri: document.uri.toString() });
    const defaultUri = besideDocument(document, document.uri.path.endsWith(".prn") ? "-raw.prn" : ".prn");
    const target = await window.showSaveDialog({ title: "Export Raw Bytes", defaultUri });
    if (target) await workspace.fs.writeFile(target, Buffer.from(content, "base64"));
  });
}

/** Opens a new, unsaved document, so that the file it came from is never touched. */
export async function showWithPreview(content: string): Promise<void> {
  const document = await workspace.openTextDocument({ language: "sbpl", content });
  await window.showTextDocument(document);
  await commands.executeCommand("sbpl.openPreview", document.uri);
}

/** The file in the active tab. A binary one has a tab but no text editor. */
function activeFile(): Uri | undefined {
  const { uri } = (window.tabGroups.activeTabGroup.activeTab?.input ?? {}) as { uri?: Uri };
  return uri?.scheme === "untitled" ? undefined : uri;
}
