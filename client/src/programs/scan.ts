// Part of the extension's small entry: it decides whether a program is worth starting the server for.
import { workspace, type Disposable, type TextDocument } from "vscode";
import { mayHoldSbpl, programLanguageOf } from "../../../server/src/messages/programs";

/** Typing is scanned when it pauses. */
const PAUSE_MS = 300;

function isProgram({ uri, languageId }: TextDocument): boolean {
  // Other schemes are old versions in a diff, output channels and the like.
  return (
    /^(?:file|untitled|vscode-(?:remote|vfs))$/.test(uri.scheme) &&
    programLanguageOf(uri.path, languageId) !== undefined
  );
}

function holdsSbpl(document: TextDocument): boolean {
  return (
    isProgram(document) &&
    workspace.getConfiguration("sbpl", document).get("programs", true) &&
    mayHoldSbpl(document.getText())
  );
}

/** Tells of each program that seems to hold SBPL, when it opens and whenever it changes, unless it `isKnown`. */
export function watchPrograms(
  onFound: (document: TextDocument) => void,
  isKnown: (document: TextDocument) => boolean,
): Disposable[] {
  const scan = (document: TextDocument): void => {
    if (!document.isClosed && !isKnown(document) && holdsSbpl(document)) onFound(document);
  };
  const timers = new Map<TextDocument, ReturnType<typeof setTimeout>>();
  workspace.textDocuments.forEach(scan);
  return [
    workspace.onDidOpenTextDocument(scan),
    workspace.onDidChangeTextDocument(({ document }) => {
      if (!isProgram(document) || isKnown(document)) return;
      clearTimeout(timers.get(document));
      timers.set(
        document,
        setTimeout(() => timers.delete(document) && scan(document), PAUSE_MS),
      );
    }),
    workspace.onDidChangeConfiguration(
      (change) => change.affectsConfiguration("sbpl.programs") && workspace.textDocuments.forEach(scan),
    ),
  ];
}
