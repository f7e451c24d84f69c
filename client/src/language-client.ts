import type { ExtensionContext } from "vscode";
import {
  LanguageClient,
  TransportKind,
  type BaseLanguageClient,
  type LanguageClientOptions,
} from "vscode-languageclient/node";

export function languageClient(context: ExtensionContext, options: LanguageClientOptions): BaseLanguageClient {
  const server = { module: context.asAbsolutePath("dist/server.js"), transport: TransportKind.ipc };
  return new LanguageClient("sbpl", "SBPL", server, options);
}
