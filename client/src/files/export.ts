import { ProgressLocation, Uri, window, type ExtensionContext } from "vscode";
import type { FileRequests } from "../../../server/src/messages/files";
import { counted } from "../../../server/src/messages/wording";
import { plainText, registerCommand, targetDocument } from "../documents";
import type { Server } from "../server";
import { besideDocument, exists } from "./disk";

/** The label that the preview shows. */
interface Shown {
  readonly label?: number;
  readonly record?: number;
}

export function registerExport(context: ExtensionContext, server: Server): void {
  registerCommand(context, "sbpl.exportLabel", async (given?: Uri | string, shown: Shown = {}) => {
    const document = await targetDocument(given);
    const uri = document.uri.toString();
    const { labelCount } = await server.ask("sbpl/fileFacts", { uri });
    if (labelCount === 0) throw new Error("This file makes no label.");
    const choice = await window.showQuickPick(choicesFor(labelCount, shown), { title: "Export Label" });
    const target =
      choice &&
      (await window.showSaveDialog({ title: "Export Label", defaultUri: besideDocument(document, choice.ending) }));
    if (!choice || !target) return;

    const file = /\.(png|pdf)$/i.test(target.path) ? target : target.with({ path: target.path + choice.ending });
    if (choice.isAll && /\.png$/i.test(file.path) && !(await mayReplaceSeries(file))) return;
    const which = choice.isAll ? { label: "all" as const } : { label: shown.label ?? 1, record: shown.record };
    const written = await exportWithProgress(server, { uri, path: file.toString(), ...which });
    void window.showInformationMessage(plainText(`Exported ${counted(written, "label")} to ${file.fsPath}.`));
  });
}

function choicesFor(
  labelCount: number,
  shown: Shown,
): { label: string; description: string; ending: string; isAll: boolean }[] {
  const one = labelCount === 1 ? "" : shown.label ? "The label shown as " : "The first label as ";
  const choices = [
    { label: `${one}PNG`, description: "one pixel a dot", ending: ".png", isAll: false },
    { label: `${one}PDF`, description: "true size", ending: ".pdf", isAll: false },
    { label: `All ${labelCount} labels as PNG`, description: "a numbered file each", ending: ".png", isAll: true },
    { label: `All ${labelCount} labels as PDF`, description: "a page each", ending: ".pdf", isAll: true },
  ];
  return choices.filter(({ isAll }) => !isAll || labelCount > 1);
}

/** The save dialog asked only about x.png, but the files are x-1.png, x-2.png and so on. */
async function mayReplaceSeries(file: Uri): Promise<boolean> {
  const first = file.with({ path: file.path.replace(/\.png$/i, "-1$&") });
  return (
    !(await exists(first)) ||
    (await window.showWarningMessage(`Replace ${first.fsPath} and the files after it?`, { modal: true }, "Replace")) !==
      undefined
  );
}

function exportWithProgress(server: Server, params: FileRequests["sbpl/export"]["params"]): Thenable<number> {
  const options = { location: ProgressLocation.Notification, title: "Exporting labels", cancellable: true };
  return window.withProgress(options, (progress, token) => {
    let reported = 0;
    const listener = server.listen("sbpl/exportProgress", ({ path, done, total }) => {
      if (path !== params.path) return;
      progress.report({ message: `${done} of ${total}`, increment: (100 * (done - reported)) / total });
      reported = done;
    });
    return server.ask("sbpl/export", params, token).finally(() => listener.dispose());
  });
}
