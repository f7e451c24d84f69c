// All that loads until an SBPL file or command is used. It is small because VS Code starts it in every window,
// so that it can notice a capture.
import { commands, TabInputWebview, window, workspace, type ExtensionContext, type TextDocument } from "vscode";
import { watchBinaryTabs } from "./files/binary-tabs";
import { registerCaptureFiles } from "./files/capture-files";
import { loadMain } from "./load-main";
import { offerSbplMode, rememberSbplMode } from "./offer-sbpl-mode";
import { watchPrograms } from "./programs/scan";
import type { Server } from "./server";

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
  let started: Promise<Server> | undefined;
  const start = (): Promise<Server> =>
    (started ??= loadMain(context).then(({ startExtension }) =>
      startExtension(context, () => standIns.forEach((standIn) => standIn.dispose())),
    ));
  const notice = (document: TextDocument): Promise<unknown> => {
    offerSbplMode(document, context.workspaceState);
    rememberSbplMode(document, context.workspaceState);
    return document.languageId === "sbpl" ? start() : Promise.resolve();
  };

  context.subscriptions.push(...standIns, workspace.onDidOpenTextDocument(notice));
  context.subscriptions.push(...watchPrograms(start, () => started !== undefined));
  registerCaptureFiles(context, start);
  watchBinaryTabs(context);
  const tabs = window.tabGroups.all.flatMap((group) => group.tabs);
  const hasPreview = tabs.some(
    ({ input }) => input instanceof TabInputWebview && input.viewType.endsWith("sbpl.preview"),
  );
  await Promise.all([hasPreview && start(), ...workspace.textDocuments.map(notice)]);
}
