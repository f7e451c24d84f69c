import { languages, Range, window, type Memento, type TextDocument } from "vscode";

const STARTS_LIKE_JOB = /^(?:[\s\x02\x05{]|[<[](?:STX|ENQ)[>\]]|\/\/.*\n)*(?:\x1bA|[<[]ESC[>\]]A|<A>\s*<|\^A\s*\^)/i;

const OFFERED = "sbpl.offeredFor";
const CHOSEN = "sbpl.chosenFor";
const MOST_REMEMBERED = 200;

/** A change of mode opens the same document again, which tells it from a file that is opened afresh. */
const inSbplMode = new WeakSet<TextDocument>();

/** VS Code forgets a file's mode when it closes. This puts SBPL mode back, until the user chooses another. */
export function rememberSbplMode(document: TextDocument, memory: Memento): void {
  if (document.isUntitled || /\.sbpl$/i.test(document.uri.path)) return;
  const uri = document.uri.toString();
  const chosen = memory.get<readonly string[]>(CHOSEN, []);
  const others = chosen.filter((each) => each !== uri);
  if (document.languageId === "sbpl") {
    inSbplMode.add(document);
    void memory.update(CHOSEN, [uri, ...others].slice(0, MOST_REMEMBERED));
  } else if (inSbplMode.delete(document)) void memory.update(CHOSEN, others);
  else if (chosen.includes(uri)) void languages.setTextDocumentLanguage(document, "sbpl");
}

/** Offers SBPL mode, once for each file, for a .prn or .txt that starts like a job. Other languages use those endings. */
export function offerSbplMode(document: TextDocument, memory: Memento): void {
  if (document.languageId !== "plaintext" || !/\.(?:prn|txt)$/i.test(document.uri.path)) return;
  const uri = document.uri.toString();
  const offered = memory.get<readonly string[]>(OFFERED, []);
  const head = document.getText(new Range(document.positionAt(0), document.positionAt(500)));
  const isChosen = memory.get<readonly string[]>(CHOSEN, []).includes(uri);
  if (isChosen || offered.includes(uri) || !STARTS_LIKE_JOB.test(head)) return;

  void memory.update(OFFERED, [uri, ...offered].slice(0, MOST_REMEMBERED));
  void window.showInformationMessage("This file looks like an SBPL job.", "Use SBPL Mode").then((choice) => {
    if (choice) void languages.setTextDocumentLanguage(document, "sbpl");
  });
}
