import { window, workspace, type ExtensionContext, type Uri } from "vscode";
import type { Resolution } from "../../../server/src/messages/files";
import { counted } from "../../../server/src/messages/wording";
import { applyEdits, registerCommand, targetDocument } from "../documents";
import type { Server } from "../server";

const RESOLUTIONS: readonly Resolution[] = [203, 305, 609];

export function registerRescale(context: ExtensionContext, server: Server): void {
  registerCommand(context, "sbpl.rescale", async (given?: Uri | string) => {
    const document = await targetDocument(given);
    const uri = document.uri.toString();
    const { dpi } = await server.ask("sbpl/fileFacts", { uri });
    const moves = RESOLUTIONS.toSorted((a, b) => Number(b === dpi) - Number(a === dpi)).flatMap((from) =>
      RESOLUTIONS.filter((to) => to !== from).map((to) => ({ label: `From ${from} dpi to ${to} dpi`, from, to })),
    );
    const move = await window.showQuickPick(moves, { title: "Rescale for Another Resolution" });
    if (!move) return;
    const result = await server.ask("sbpl/rescale", { uri, from: move.from, to: move.to });
    await applyEdits(document, result);
    void report(move.to, result.inexact);
  });
}

async function report(dpi: Resolution, inexact: readonly string[]): Promise<void> {
  if (inexact.length === 0) return void window.showInformationMessage(`Rescaled for ${dpi} dpi.`);
  const message = `Rescaled for ${dpi} dpi. ${counted(inexact.length, "item")} could not scale exactly.`;
  if (await window.showWarningMessage(message, "Show the List")) {
    await window.showTextDocument(await workspace.openTextDocument({ content: inexact.join("\n") }));
  }
}
