import { FileSystemError, FileType, Uri, workspace, type ExtensionContext } from "vscode";
import { LSPErrorCodes, ResponseError, type BaseLanguageClient } from "vscode-languageclient";
import type { EditorRequests } from "../../../server/src/messages/files";
import { fromBase64, toBase64 } from "../base64";
import { readContent } from "./disk";

type Answers = {
  [Method in keyof EditorRequests]: (
    params: EditorRequests[Method]["params"],
  ) => Promise<EditorRequests[Method]["result"]>;
};

/** Reads and writes for the server what it cannot reach: a virtual workspace's files, and in a browser all files. */
export function lendFiles({ extensionUri, subscriptions }: ExtensionContext, client: BaseLanguageClient): void {
  const answers: Answers = {
    async "sbpl/readFile"({ uri, unlessStamp }) {
      const file = Uri.parse(uri);
      try {
        const { type, mtime, size } = await workspace.fs.stat(file);
        if (type & FileType.Directory) return null;
        const stamp = `${mtime} ${size}`;
        return { stamp, content: stamp === unlessStamp ? undefined : await readContent(file) };
      } catch (error) {
        if (error instanceof FileSystemError && error.code === "FileNotFound") return null;
        throw error;
      }
    },
    "sbpl/writeFile": async ({ uri, content }) => workspace.fs.writeFile(Uri.parse(uri), fromBase64(content)),
    "sbpl/readOwnFile": async ({ name }) =>
      toBase64(await workspace.fs.readFile(Uri.joinPath(extensionUri, "dist", name))),
  };
  for (const [method, answer] of Object.entries(answers)) {
    // An error that is thrown would reach the user wrapped in the protocol's words.
    const handler = (params: never): Promise<unknown> =>
      answer(params).catch(({ message }: Error) => new ResponseError(LSPErrorCodes.RequestFailed, message));
    subscriptions.push(client.onRequest(method, handler as () => Promise<unknown>));
  }
}
