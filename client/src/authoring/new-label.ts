import { commands, Range, window, workspace } from "vscode";
import type { Server } from "../server";
import { pickModel } from "./model";

/** Asks for the model and the stock, and opens a working job beside its preview. */
export async function newLabel(server: Server): Promise<void> {
  const model = await pickModel(server, "New Label (1/2)");
  const size = model && (await pickSize(server, model));
  if (!model || !size) return;
  const content = await server.ask("sbpl/newLabel", { model, size });
  const document = await workspace.openTextDocument({ language: "sbpl", content });
  const blankLine = document.positionAt(document.getText().search(/(?<=\n)\r?\n<ESC>Q/));
  await window.showTextDocument(document, { selection: new Range(blankLine, blankLine) });
  await commands.executeCommand("sbpl.openPreview");
}

async function pickSize(server: Server, model: string): Promise<string | undefined> {
  const title = "New Label (2/2)";
  const other = { label: "Another size…", alwaysShow: true };
  const stocks = await server.ask("sbpl/commonStocks", { model });
  const items = [...stocks.map(({ size, use }) => ({ label: size, description: use })), other];
  const picked = await window.showQuickPick(items, { title, placeHolder: "The labels' width and height" });
  if (picked !== other) return picked?.label;
  return window.showInputBox({
    title,
    prompt: "The labels' width, then their height.",
    placeHolder: "100x50mm, 4x6in, or 800x400 in dots",
    validateInput: (size) =>
      server.ask("sbpl/newLabel", { model, size }).then(
        () => undefined,
        (refusal: Error) => refusal.message,
      ),
  });
}
