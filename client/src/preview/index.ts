import { ViewColumn, window, type ExtensionContext, type Uri, type WebviewPanel } from "vscode";
import { FIELD_CLIPBOARD, type ClipboardUse, type Subject } from "../../../server/src/messages/preview";
import { registerCommand, setPreviewed, targetDocument } from "../documents";
import type { Server } from "../server";
import { useClipboard } from "./field-clipboard";
import { chooseImage } from "./image-file";
import { LayoutEdits } from "./layout-edits";
import { Preview } from "./preview";

const VIEW_TYPE = "sbpl.preview";

/** There is one preview, and it follows the active editor. */
export function registerPreview(context: ExtensionContext, server: Server): void {
  let current: Preview | undefined;

  const adopt = (panel: WebviewPanel, subject: Subject): Preview => {
    current?.close();
    const preview = new Preview(panel, subject, context, server);
    panel.onDidDispose(() => {
      if (current === preview) current = undefined;
    });
    return (current = preview);
  };

  const open = async (target?: Uri | string, offset?: unknown): Promise<void> => {
    const document = await targetDocument(target);
    const place = { viewColumn: ViewColumn.Beside, preserveFocus: true };
    const preview =
      current ?? adopt(window.createWebviewPanel(VIEW_TYPE, "Preview", place), { uri: document.uri.toString() });
    // The title bar's button passes its editor group as a second argument.
    preview.follow(document, typeof offset === "number" ? offset : undefined);
    preview.reveal();
  };

  setPreviewed(() => (current?.panel.active ? current.subject.uri : undefined));
  registerCommand(context, "sbpl.openPreview", open);
  registerCommand(context, "sbpl.insertImage", async (target?: Uri | string) => {
    const { uri } = await targetDocument(target);
    const dialog = await chooseImage(server);
    if (!dialog) return;
    if (!current?.panel.visible || current.subject.uri !== uri.toString()) await open(uri);
    current?.present(dialog);
  });
  registerCommand(context, FIELD_CLIPBOARD, (use: ClipboardUse) => useClipboard(server, new LayoutEdits(server), use));
  context.subscriptions.push(
    window.registerWebviewPanelSerializer(VIEW_TYPE, {
      async deserializeWebviewPanel(panel, state?: { subject?: Subject }) {
        if (state?.subject) adopt(panel, state.subject);
        else panel.dispose();
      },
    }),
    server.listen("sbpl/changed", ({ uri }) => current?.changed(uri)),
  );
}
