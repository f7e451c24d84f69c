// All that loads until an SBPL file or command is used. It is small because VS Code also starts it for plain text
// files, so that it can offer SBPL mode for a capture.
import { commands, TabInputWebview, window, workspace, type ExtensionContext, type TextDocument } from "vscode";
import { offerSbplMode } from "./offer-sbpl-mode";

interface Manifest {
  readonly contributes: { readonly commands: readonly { readonly command: string }[] };
}

export async function activate(context: ExtensionContext): Promise<void> {
  const standIns = (context.extension.packageJSON as Manifest).contributes.commands.map(({ command }) =>
    commands.registerCommand(command, async (...args: unknown[]) => {
      await start();
      return commands.executeCommand(command, ...args);
    }),
  );
  let started: Promise<void> | undefined;
  const start = (): Promise<void> =>
    (started ??= import("./main").then(({ startExtension }) =>
      startExtension(context, () => standIns.forEach((standIn) => standIn.dispose())),
    ));
  const notice = (document: TextDocument): Promise<void> =>
    document.languageId === "sbpl" ? start() : Promise.resolve(offerSbplMode(document, context.workspaceState));

  context.subscriptions.push(...standIns, workspace.onDidOpenTextDocument(notice));
  const tabs = window.tabGroups.all.flatMap((group) => group.tabs);
  const hasPreview = tabs.some(
    ({ input }) => input instanceof TabInputWebview && input.viewType.endsWith("sbpl.preview"),
  );
  await Promise.all([hasPreview && start(), ...workspace.textDocuments.map(notice)]);
}
