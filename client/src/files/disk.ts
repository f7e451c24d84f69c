import { Uri, workspace, type TextDocument } from "vscode";
import { toBase64 } from "../base64";
import { fileBehind } from "./capture-uris";

export const MOST_FILE_BYTES = 64 << 20;

/** A file's content, as base64 for the server. */
export async function readContent(uri: Uri): Promise<string> {
  if ((await workspace.fs.stat(uri)).size > MOST_FILE_BYTES) {
    throw new Error(`${uri.fsPath} is over ${MOST_FILE_BYTES >> 20} MiB, the most for one file.`);
  }
  return toBase64(await workspace.fs.readFile(uri));
}

/** Where a save dialog starts: beside the document, with another ending. */
export function besideDocument({ uri, isUntitled }: TextDocument, ending: string): Uri | undefined {
  if (!isUntitled) return fileBehind(uri).with({ path: uri.path.replace(/(?:\.[^./]*)?$/, ending) });
  const folder = workspace.workspaceFolders?.[0]?.uri;
  return folder && Uri.joinPath(folder, `label${ending}`);
}

export function exists(uri: Uri): Thenable<boolean> {
  return workspace.fs.stat(uri).then(
    () => true,
    () => false,
  );
}

export function nameOf({ path }: Uri): string {
  return path.slice(path.lastIndexOf("/") + 1);
}
