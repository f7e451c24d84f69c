import { commands, Range, window, workspace, type Memento } from "vscode";
import type { Server } from "../server";
import { pickModel } from "./model";
import { changePreferences, preferencesIn } from "./preferences";
import { pickStock } from "./stock";

/** Asks for the model and the stock, and opens a working job beside its preview. */
export async function newLabel(server: Server, store: Memento): Promise<void> {
  const model = await pickModel(server, "New Label (1/2)");
  if (!model) return;
  const objectionTo = (size: string): Promise<string | undefined> =>
    server.ask("sbpl/newLabel", { model, size }).then(
      () => undefined,
      (refusal: Error) => refusal.message,
    );
  const size = await pickStock(server, model, "New Label (2/2)", objectionTo);
  if (!size) return;
  const content = await server.ask("sbpl/newLabel", { model, size });
  if (!preferencesIn(store).unit) await changePreferences(store, { unit: size.endsWith("in") ? "in" : "mm" });
  const document = await workspace.openTextDocument({ language: "sbpl", content });
  const blankLine = document.positionAt(document.getText().search(/(?<=\n)\r?\n<ESC>Q/));
  await window.showTextDocument(document, { selection: new Range(blankLine, blankLine) });
  await commands.executeCommand("sbpl.openPreview");
}
