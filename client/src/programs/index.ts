import { commands, window, workspace, type ExtensionContext, type Uri } from "vscode";
import { registerCommand, targetDocument } from "../documents";
import { showWithPreview } from "../files/captures";
import { exists } from "../files/disk";
import type { Server } from "../server";
import { OpenPrograms } from "./open-programs";
import { provideForPrograms } from "./providers";

export function registerPrograms(context: ExtensionContext, server: Server): void {
  const programs = new OpenPrograms(server);
  const offerCommands = (): void => {
    const document = window.activeTextEditor?.document;
    const isOn =
      document && programs.has(document) && workspace.getConfiguration("sbpl", document).get("programs", true);
    void commands.executeCommand("setContext", "sbpl.inProgram", Boolean(isOn));
  };
  context.subscriptions.push(
    programs.onDidChange(offerCommands),
    window.onDidChangeActiveTextEditor(offerCommands),
    ...programs.watch(),
    ...provideForPrograms(server, programs),
  );

  registerCommand(context, "sbpl.extractToTemplate", async (target?: Uri | string, at?: unknown) => {
    const editor = window.activeTextEditor;
    const document = !target && editor ? editor.document : await targetDocument(target);
    const cursor = editor?.document === document ? document.offsetAt(editor.selection.active) : undefined;
    const offset = typeof at === "number" ? at : cursor;
    const template = await server.ask("sbpl/extract", { uri: document.uri.toString(), offset });
    if (document.isUntitled) return showWithPreview(template);
    const file = await freeNameBeside(document.uri);
    await workspace.fs.writeFile(file, new TextEncoder().encode(template));
    await window.showTextDocument(file);
    await commands.executeCommand("sbpl.openPreview", file);
  });
}

/** Label.sbpl for Label.cs or, if that is taken, Label-2.sbpl. */
async function freeNameBeside(program: Uri): Promise<Uri> {
  for (let count = 1; ; count++) {
    const file = program.with({ path: `${program.path.replace(/\.\w+$/, "")}${count > 1 ? `-${count}` : ""}.sbpl` });
    if (!(await exists(file))) return file;
  }
}
