import { commands, env, window, type Disposable } from "vscode";
import { FIELD_CLIPBOARD, type ClipboardUse } from "../../../server/src/messages/preview";
import { plainText, targetDocument } from "../documents";
import type { Server } from "../server";
import { LayoutEdits } from "./layout-edits";

/** Fields go through the system's clipboard as SBPL, so that they can also be pasted into any text. */
export async function useClipboard(server: Server, edits: LayoutEdits, use: ClipboardUse): Promise<void> {
  const { seen } = use;
  const document = await targetDocument(seen.uri);
  if (use.type === "paste") {
    const text = await env.clipboard.readText();
    await edits.apply(document, seen.version, { kind: "paste", text, at: use.at, job: use.job }, true);
    return;
  }
  await env.clipboard.writeText(await server.ask("sbpl/copyFields", { ...seen, fields: use.fields }));
  if (use.type === "cut") await edits.apply(document, seen.version, { kind: "delete", fields: use.fields });
}

/** The command of the code actions that need the clipboard. */
export function serveClipboardActions(server: Server): Disposable {
  return commands.registerCommand(FIELD_CLIPBOARD, (use: ClipboardUse) =>
    useClipboard(server, new LayoutEdits(server), use).catch(
      (error: Error) => void window.showErrorMessage(plainText(error.message), "Close"),
    ),
  );
}
