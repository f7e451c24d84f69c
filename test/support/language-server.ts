import { spawn } from "node:child_process";
import { EventEmitter, once } from "node:events";
import { onTestFinished } from "vitest";
import { createMessageConnection } from "vscode-languageserver/node";
import { SBPL } from "./cli";
import { spelt } from "./jobs";

/** Starts `sbpl lsp --stdio` for one test. */
export async function startServer({ capabilities = {}, settings = undefined } = {}) {
  const child = spawn(process.execPath, [SBPL, "lsp", "--stdio"], { stdio: ["pipe", "pipe", "inherit"] });
  const connection = createMessageConnection(child.stdout, child.stdin);
  onTestFinished(() => {
    connection.dispose();
    child.kill();
  });
  const inbox = new EventEmitter();
  connection.onNotification((method, params) => void inbox.emit(method, params));
  connection.onRequest(() => null);
  connection.listen();
  const initializationOptions = { sbpl: settings };
  await connection.sendRequest("initialize", { processId: null, rootUri: null, capabilities, initializationOptions });
  await connection.sendNotification("initialized", {});

  const next = async (method) => (await once(inbox, method))[0];
  const andDiagnostics = async (method, params) => {
    const published = next("textDocument/publishDiagnostics");
    await connection.sendNotification(method, params);
    return (await published).diagnostics;
  };
  let version = 0;
  return {
    connection,
    next,
    /** Each gives the diagnostics that follow. */
    open: (text, uri = "untitled:label") =>
      andDiagnostics("textDocument/didOpen", {
        textDocument: { uri, languageId: "sbpl", version: ++version, text: spelt(text) },
      }),
    change: (text, uri = "untitled:label") =>
      andDiagnostics("textDocument/didChange", {
        textDocument: { uri, version: ++version },
        contentChanges: [{ text: spelt(text) }],
      }),
    configure: (sbpl) => andDiagnostics("workspace/didChangeConfiguration", { settings: { sbpl } }),
    ask: (method, params) => connection.sendRequest(method, params),
  };
}
