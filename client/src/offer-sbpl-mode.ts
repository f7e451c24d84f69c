import { languages, Range, window, type Memento, type TextDocument } from "vscode";

const STARTS_LIKE_JOB = /^(?:[\s\x02\x05{]|[<[](?:STX|ENQ)[>\]]|\/\/.*\n)*(?:\x1bA|[<[]ESC[>\]]A|<A>\s*<|\^A\s*\^)/i;

const OFFERED = "sbpl.offeredFor";
const MOST_REMEMBERED = 200;

/** Offers SBPL mode, once for each file, for a .prn or .txt that starts like a job. Other languages use those endings. */
export function offerSbplMode(document: TextDocument, memory: Memento): void {
  if (document.languageId !== "plaintext" || !/\.(?:prn|txt)$/i.test(document.uri.path)) return;
  const uri = document.uri.toString();
  const offered = memory.get<readonly string[]>(OFFERED, []);
  const head = document.getText(new Range(document.positionAt(0), document.positionAt(500)));
  if (offered.includes(uri) || !STARTS_LIKE_JOB.test(head)) return;

  void memory.update(OFFERED, [uri, ...offered].slice(0, MOST_REMEMBERED));
  void window.showInformationMessage("This file looks like an SBPL job.", "Use SBPL Mode").then((choice) => {
    if (choice) void languages.setTextDocumentLanguage(document, "sbpl");
  });
}
