// Part of the extension's small entry, since VS Code may ask for a capture before anything else has started.
import {
  EventEmitter,
  FileChangeType,
  FileSystemError,
  languages,
  Uri,
  window,
  workspace,
  type ExtensionContext,
  type FileChangeEvent,
  type FileSystemProvider,
  type TextDocument,
} from "vscode";
import { CAPTURE_SCHEME } from "../../../server/src/messages/files";
import { toBase64 } from "../base64";
import type { Server } from "../server";
import { fileBehind } from "./capture-uris";
import { readContent } from "./disk";

const POLL_MS = 1000;

/** Shows raw files in the readable notation, and saves them as raw bytes again. */
export function registerCaptureFiles(context: ExtensionContext, start: () => Promise<Server>): void {
  const setLanguage = (document: TextDocument): void => {
    const isUnclaimed = document.uri.scheme === CAPTURE_SCHEME && document.languageId !== "sbpl";
    if (isUnclaimed) void languages.setTextDocumentLanguage(document, "sbpl");
  };
  context.subscriptions.push(
    workspace.registerFileSystemProvider(CAPTURE_SCHEME, providerOf(start), { isCaseSensitive: true }),
    workspace.onDidOpenTextDocument(setLanguage),
  );
}

function providerOf(start: () => Promise<Server>): FileSystemProvider {
  const changes = new EventEmitter<FileChangeEvent[]>();
  const warned = new Set<string>();
  const refuse = (uri: Uri): never => {
    throw FileSystemError.NoPermissions(uri);
  };
  return {
    onDidChangeFile: changes.event,
    stat: (uri) => workspace.fs.stat(fileBehind(uri)),
    readDirectory: (uri) => workspace.fs.readDirectory(fileBehind(uri)),
    createDirectory: (uri) => workspace.fs.createDirectory(fileBehind(uri)),
    delete: refuse,
    rename: refuse,

    // A driver often writes its capture to a share, where no watcher hears of it.
    watch(uri) {
      let known: string | undefined;
      const look = async (): Promise<void> => {
        const stamp = await workspace.fs.stat(fileBehind(uri)).then(
          ({ mtime, size }) => `${mtime} ${size}`,
          () => known,
        );
        if (known !== undefined && stamp !== known) changes.fire([{ type: FileChangeType.Changed, uri }]);
        known = stamp;
      };
      const timer = setInterval(look, POLL_MS);
      void look();
      return { dispose: () => clearInterval(timer) };
    },

    async readFile(uri) {
      const content = await readContent(fileBehind(uri));
      const { text } = await (await start()).ask("sbpl/readCapture", { content });
      // The BOM has VS Code read and save it as UTF-8, whatever `files.encoding` says.
      return new TextEncoder().encode(`\ufeff${text}`);
    },

    async writeFile(uri, content) {
      const { lostComments } = await (
        await start()
      ).ask("sbpl/saveCapture", {
        uri: uri.toString(),
        content: toBase64(content),
        encoding: workspace.getConfiguration("sbpl", uri).get("encoding", "utf-8"),
      });
      if (!lostComments || warned.has(uri.path)) return;
      warned.add(uri.path);
      void window.showWarningMessage(
        "The job was saved as raw bytes, which have no place for comments or the header. " +
          "To keep those, use Convert to Readable and save that as an .sbpl file.",
        "Close",
      );
    },
  };
}
