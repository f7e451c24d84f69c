import { env } from "vscode";
import type { ClipboardUse } from "../../../server/src/messages/preview";
import { targetDocument } from "../documents";
import type { Server } from "../server";
import type { LayoutEdits } from "./layout-edits";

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
