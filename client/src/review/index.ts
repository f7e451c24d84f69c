import type { ExtensionContext, Uri } from "vscode";
import { registerCommand, targetDocument } from "../documents";
import type { Server } from "../server";
import { ComparePanel } from "./compare-panel";
import { keepDataPathRelative } from "./data-path";
import { HEAD, SAVED } from "./versions";

export function registerReview(context: ExtensionContext, server: Server): void {
  let current: ComparePanel | undefined;
  for (const [id, version] of [
    ["sbpl.compareWithSaved", SAVED],
    ["sbpl.compareWithHead", HEAD],
  ] as const) {
    registerCommand(context, id, async (target?: Uri | string) => {
      const document = await targetDocument(target);
      const content = await version.read(document);
      current?.close();
      current = new ComparePanel(document, version, content, server);
    });
  }
  context.subscriptions.push(keepDataPathRelative(server));
}
