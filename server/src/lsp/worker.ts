// The server in a browser's worker. It has no disk and no sockets, and reads its own files through the editor.
import * as treeSitter from "@vscode/tree-sitter-wasm";
import { BrowserMessageReader, BrowserMessageWriter, createConnection } from "vscode-languageserver/browser";
import { fromBase64 } from "../base/bytes";
import { LIBRARIES, library, onceLoaded } from "../base/platform";
import { useBrowser } from "../platform/browser";
import { askEditor } from "./ask-editor";
import { startServer } from "./server";

async function start(): Promise<void> {
  const ownFile = async (name: string): Promise<Uint8Array> => {
    try {
      return fromBase64(await askEditor(connection, "sbpl/readOwnFile", { name }));
    } catch (error) {
      connection.window.showErrorMessage(`SBPL cannot load its file ${name}: ${(error as Error).message}`);
      throw error;
    }
  };
  const fontPage = async (name: string): Promise<unknown> =>
    JSON.parse(new TextDecoder().decode(await ownFile(`fonts/${name}.json`)));
  useBrowser(fontPage, {
    onLoad: () => workspace.startAfresh(),
    treeSitter: { library: () => treeSitter, wasm: (name) => ownFile(`grammars/${name}.wasm`) },
  });
  // They are in this bundle, so no message can arrive before they are ready.
  await Promise.all(LIBRARIES.map((name) => onceLoaded(() => library(name))));
  const port = globalThis as never;
  const connection = createConnection(new BrowserMessageReader(port), new BrowserMessageWriter(port));
  const workspace = startServer(connection, {});
}

void start();
