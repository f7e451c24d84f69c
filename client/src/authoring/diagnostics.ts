import { commands, Uri, window, workspace, type Disposable } from "vscode";
import type { Server } from "../server";
import { changeSetting } from "./settings";

const SCHEME = "sbpl-diagnostic";

/** Serves each code's explanation as a Markdown page, with no file and no network. */
export function provideExplanations(server: Server): Disposable {
  return workspace.registerTextDocumentContentProvider(SCHEME, {
    async provideTextDocumentContent({ path }) {
      const explanations = await server.ask("sbpl/explanations", {});
      return explanations.find(({ code }) => path === `/${code}.md`)?.markdown ?? "There is no such diagnostic.";
    },
  });
}

/** Without a code, it asks for one. */
export async function explainDiagnostic(server: Server, given: unknown): Promise<void> {
  const code = typeof given === "string" ? given : await pickCode(server);
  if (!code) return;
  await commands.executeCommand("markdown.showPreviewToSide", Uri.from({ scheme: SCHEME, path: `/${code}.md` }));
}

async function pickCode(server: Server): Promise<string | undefined> {
  const explanations = await server.ask("sbpl/explanations", {});
  const items = explanations.map(({ code, summary }) => ({ label: code, description: summary }));
  return (await window.showQuickPick(items, { title: "Explain a Diagnostic", matchOnDescription: true }))?.label;
}

/** For a raw file, which cannot hold a comment. */
export async function silenceDiagnostic(code: string, uri: string): Promise<void> {
  await changeSetting<Record<string, string>>("diagnostics", Uri.parse(uri), (old) => ({ ...old, [code]: "off" }));
}
