import { commands, Uri, type ExtensionContext } from "vscode";
import { registerCommand } from "./documents";

/** The manual is the package's own copy, so it needs no network and is that of this version. */
export function registerManual(context: ExtensionContext): void {
  registerCommand(context, "sbpl.openManual", async () => {
    await commands.executeCommand("markdown.showPreview", Uri.joinPath(context.extensionUri, "docs", "index.md"));
  });
}
