import { commands, languages, Uri, window, workspace, type ExtensionContext, type TextDocument } from "vscode";
import { fromBase64 } from "../base64";
import { registerCommand, targetDocument } from "../documents";
import type { Server } from "../server";
import { asCapture, fileBehind } from "./capture-uris";
import { besideDocument, readContent } from "./disk";

export function registerCaptures(context: ExtensionContext, server: Server): void {
  registerCommand(context, "sbpl.openAsSbpl", async (given?: Uri) => {
    const uri =
      given instanceof Uri ? given : (activeFile() ?? (await window.showOpenDialog({ title: "Open as SBPL" }))?.[0]);
    if (!uri) return;
    const file = fileBehind(uri);
    const { text, isRaw } = await server.ask("sbpl/readCapture", { content: await readContent(file) });
    if (!isRaw || file.scheme !== "file") return showWithPreview(text);
    const capture = await workspace.openTextDocument(asCapture(file));
    await show(await languages.setTextDocumentLanguage(capture, "sbpl"));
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
    if (target) await workspace.fs.writeFile(target, fromBase64(content));
  });
}

/** Opens a new, unsaved document, so that the file it came from is never touched. */
export async function showWithPreview(content: string): Promise<void> {
  await show(await workspace.openTextDocument({ language: "sbpl", content }));
}

async function show(document: TextDocument): Promise<void> {
  await window.showTextDocument(document);
  await commands.executeCommand("sbpl.openPreview", document.uri);
}

/** The file in the active tab. A binary one has a tab but no text editor. */
function activeFile(): Uri | undefined {
  const { uri } = (window.tabGroups.activeTabGroup.activeTab?.input ?? {}) as { uri?: Uri };
  return uri?.scheme === "untitled" ? undefined : uri;
}
