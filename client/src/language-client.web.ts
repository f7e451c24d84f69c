import { Uri, workspace } from "vscode";
import {
  BrowserMessageReader,
  BrowserMessageWriter,
  LanguageClient,
  type MessageTransports,
} from "vscode-languageclient/browser";
import type * as OnNode from "./language-client";

declare const Worker: new (url: string) => never;

export const languageClient: typeof OnNode.languageClient = ({ extensionUri }, options) => {
  // A worker cannot be started from the extension's own address.
  const startWorker = async (): Promise<MessageTransports> => {
    const script = await workspace.fs.readFile(Uri.joinPath(extensionUri, "dist", "web", "server.js"));
    const worker = new Worker(
      URL.createObjectURL(new Blob([new TextDecoder().decode(script)], { type: "text/javascript" })),
    );
    // The library would not know the extension host's stand-in for a Worker.
    return { reader: new BrowserMessageReader(worker), writer: new BrowserMessageWriter(worker) };
  };
  return new LanguageClient("sbpl", "SBPL", startWorker, options);
};
