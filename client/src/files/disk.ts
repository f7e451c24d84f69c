import { Uri, workspace, type TextDocument } from "vscode";

const MOST_MIB = 64;

/** A file's content, as base64 for the server. */
export async function readContent(uri: Uri): Promise<string> {
  if ((await workspace.fs.stat(uri)).size > MOST_MIB << 20) {
    throw new Error(`${uri.fsPath} is over ${MOST_MIB} MiB, the most for one file.`);
  }
  return Buffer.from(await workspace.fs.readFile(uri)).toString("base64");
}

/** Where a save dialog starts: beside the document, with another ending. */
export function besideDocument({ uri, isUntitled }: TextDocument, ending: string): Uri | undefined {
  if (!isUntitled) return uri.with({ path: uri.path.replace(/(?:\.[^./]*)?$/, ending) });
  const folder = workspace.workspaceFolders?.[0]?.uri;
  return folder && Uri.joinPath(folder, `label${ending}`);
}
