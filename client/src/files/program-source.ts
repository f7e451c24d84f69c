import { env, window, type ExtensionContext } from "vscode";
import type { CodeLanguage, ProgramRequests } from "../../../server/src/messages/program-requests";
import { programLanguageOf } from "../../../server/src/messages/programs";
import { plainText, registerCommand, targetDocument, visibleEditorOf } from "../documents";
import type { Server } from "../server";
import { showWithPreview } from "./captures";

const LANGUAGES: readonly { label: string; language: CodeLanguage }[] = [
  { label: "C#", language: "csharp" },
  { label: "Java", language: "java" },
  { label: "Python", language: "python" },
  { label: "JavaScript", language: "javascript" },
  { label: "PHP", language: "php" },
  { label: "Visual Basic", language: "vb" },
];

export function registerProgramSource(context: ExtensionContext, server: Server): void {
  const read = async (params: ProgramRequests["sbpl/fromCode"]["params"]): Promise<string> => {
    const { text, warning } = await server.ask("sbpl/fromCode", params);
    if (warning) void window.showWarningMessage(plainText(warning), "Close");
    return text;
  };

  registerCommand(context, "sbpl.previewSelection", async () => {
    const editor = window.activeTextEditor;
    if (!editor || editor.selection.isEmpty) throw new Error("Select the code that builds the job first.");
    const { document } = editor;
    const selection = {
      start: document.offsetAt(editor.selection.start),
      end: document.offsetAt(editor.selection.end),
    };
    const languageId = programLanguageOf(document.uri.path, document.languageId) ?? document.languageId;
    await showWithPreview(await read({ code: document.getText(), languageId, selection }));
  });

  registerCommand(context, "sbpl.pasteAsSbpl", async () => {
    const editor = window.activeTextEditor;
    const code = await env.clipboard.readText();
    if (editor?.document.languageId !== "sbpl") return showWithPreview(await read({ code, languageId: "" }));
    const text = await read({ code, languageId: "", uri: editor.document.uri.toString() });
    await editor.edit((change) => change.replace(editor.selection, text));
  });

  registerCommand(context, "sbpl.copyAsCode", async () => {
    const document = await targetDocument();
    const picked = await window.showQuickPick(LANGUAGES, {
      title: "Copy as Code",
      placeHolder: "The language of the literal",
    });
    if (!picked) return;
    const { selection } = visibleEditorOf(document) ?? {};
    const [start, end] =
      selection?.isEmpty === false
        ? [document.offsetAt(selection.start), document.offsetAt(selection.end)]
        : [0, document.getText().length];
    await env.clipboard.writeText(
      await server.ask("sbpl/asCode", { uri: document.uri.toString(), language: picked.language, start, end }),
    );
    window.setStatusBarMessage(`Copied as ${picked.label}`, 4000);
  });
}
