import { fork } from "node:child_process";
import { EventEmitter, once } from "node:events";
import { createMessageConnection } from "vscode-languageserver/node";
import { mb, median, ms, type Row } from "./figures";
import { shippingLabels, withLargeGraphic } from "./labels";

const EDITS = 41;

export async function* measureServer(): AsyncIterable<Row> {
  const sessions: Session[] = [];
  for (const text of [shippingLabels(1), shippingLabels(1000), withLargeGraphic()])
    sessions.push(await openSession(text));
  const times = sessions.map((): number[] => []);
  // In turn, so that a busy spell of the machine falls on all of them alike.
  for (let count = 0; count < EDITS; count++) {
    for (const [index, each] of sessions.entries()) times[index]!.push(await each.edit());
  }
  for (const each of sessions) each.close();
  const [inOne, inMany, inGraphic] = times.map(median) as [number, number, number];
  yield ["an edit to diagnostics and a new raster, on the shipping label", "16 ms", `**${ms(inOne)}**`];
  yield [
    "the same in a file of 1,000 labels",
    "at most 2 times that",
    `**${(inMany / inOne).toFixed(1)} times**: ${ms(inMany)}`,
  ];
  yield ["the same in a file with a 2 MB graphic", "100 ms", `**${ms(inGraphic)}**`];

  const session = await openSession(shippingLabels(1));
  const sizes: string[] = [];
  for (let count = 1; count <= 5000; count++) {
    await session.edit();
    if (count % 1000 === 0) sizes.push(mb(await session.memory()));
  }
  session.close();
  yield [
    "the server's memory after 5,000 edits",
    "flat, and under 200 MB",
    `**${sizes.at(-1)}**; after each 1,000: ${sizes.join(", ")}`,
  ];
}

interface Session {
  /** Changes the digits of a text field, and gives the time until both its diagnostics and its raster are back. */
  edit(): Promise<number>;
  memory(): Promise<number>;
  close(): void;
}

export async function openSession(text: string, languageId = "sbpl"): Promise<Session> {
  const reportMemory = "data:text/javascript,process.on('message',()=>process.send(process.memoryUsage.rss()))";
  const child = fork("dist/sbpl.js", ["lsp", "--stdio"], { execArgv: ["--import", reportMemory], silent: true });
  const connection = createMessageConnection(child.stdout!, child.stdin!);
  const inbox = new EventEmitter();
  connection.onNotification((method) => void inbox.emit(method));
  connection.listen();
  const diagnosed = (): Promise<unknown> => once(inbox, "textDocument/publishDiagnostics");

  const uri = "untitled:bench";
  let version = 1;
  await connection.sendRequest("initialize", { processId: null, rootUri: null, capabilities: {} });
  await Promise.all([
    diagnosed(),
    connection.sendNotification("textDocument/didOpen", { textDocument: { uri, languageId, version, text } }),
  ]);

  const fields = [...text.matchAll(/(?<=NW )4820/g)];
  const offset = fields[fields.length >> 1]!.index;
  const lines = text.slice(0, offset).split("\n");
  const start = { line: lines.length - 1, character: lines.at(-1)!.length };
  let digits = "4820";
  return {
    async edit() {
      const started = performance.now();
      const range = { start, end: { ...start, character: start.character + digits.length } };
      // As in typing, the length changes, and so all that follows moves.
      digits = String(++version).padStart(4 + (version % 2), "0");
      const contentChanges = [{ range, text: digits }];
      await Promise.all([
        diagnosed(),
        connection.sendNotification("textDocument/didChange", { textDocument: { uri, version }, contentChanges }),
        connection.sendRequest("sbpl/render", { uri, offset }),
      ]);
      return performance.now() - started;
    },
    async memory() {
      child.send("memory");
      return ((await once(child, "message")) as [number])[0];
    },
    close() {
      connection.dispose();
      child.kill();
    },
  };
}
