import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { openFile } from "../../server/src/core/open";
import { dataFileOf, type KeptData } from "../../server/src/lsp/data-file";
import { onDisk } from "../../server/src/lsp/places/disk";
import { saved, scratchPath } from "../support/cli";
import { placed, raw, spelt } from "../support/jobs";
import { startServer } from "../support/language-server";

const uriOf = (path) => pathToFileURL(path).href;
const beside = (uri) => ({ placeNamed: (name) => onDisk(uri).beside(name) });
const templateOf = (data, field = "␛XM{n}") =>
  openFile({ text: spelt(`// sbpl: data=${data}\n${placed(field)}`) }).document;

function workspaceWithData() {
  const folder = scratchPath("");
  mkdirSync(folder);
  writeFileSync(join(folder, "in.csv"), "n,m\n1,2\n");
  return { folder, uri: uriOf(join(folder, "label.sbpl")), outside: saved("n\nsecret\n", ".csv") };
}

test("a data file is read when it changes, and not when its template does", () => {
  const { folder, uri } = workspaceWithData();
  const kept: KeptData = {};
  const first = dataFileOf(templateOf("in.csv"), beside(uri), kept).table;
  expect(dataFileOf(templateOf("in.csv", "␛XM{m}!"), beside(uri), kept).table.record).toBe(first.record);
  writeFileSync(join(folder, "in.csv"), "n,m\n1,2\n3,4\n");
  expect(dataFileOf(templateOf("in.csv"), beside(uri), kept).table.count).toBe(2);
});

test.skipIf(process.platform === "win32")("an untrusted workspace's data= reads nothing outside it", () => {
  const { folder, uri, outside } = workspaceWithData();
  symlinkSync(outside, join(folder, "link.csv"));
  const problemOf = (data) =>
    dataFileOf(templateOf(data), { ...beside(uri), confinedTo: [onDisk(folder)] }, {}).problem;
  for (const data of [outside, "../absent.csv", "link.csv"]) expect(problemOf(data)).toMatch(/outside the workspace/);
  expect(problemOf("in.csv")).toBeUndefined();
});

test("the server follows the editor's trust", async () => {
  const { folder, uri, outside } = workspaceWithData();
  const server = await startServer();
  const trust = (isTrusted) =>
    server.connection.sendNotification("sbpl/trust", { isTrusted, folders: [uriOf(folder)] });
  await trust(false);
  const [first] = await server.open(templateOf(outside).source.text, uri);
  expect(first).toMatchObject({ code: "bad-data", message: expect.stringContaining("outside the workspace") });
  const published = server.next("textDocument/publishDiagnostics");
  await trust(true);
  expect((await published).diagnostics).toEqual([]);
});

test("a raw file's bytes come from the disk just while the editor says that it is saved", async () => {
  const bytes = raw(placed("␛XMCaf\x82"));
  const uri = uriOf(saved(bytes, ".prn"));
  const server = await startServer();
  const sent = async (version?) => {
    if (version !== undefined) await server.connection.sendNotification("sbpl/savedVersion", { uri, version });
    return Buffer.from((await server.ask("sbpl/rawBytes", { uri })) as string, "base64");
  };
  await server.open(iconv.decode(bytes, "cp866"), uri);
  expect(await sent()).toEqual(bytes);
  expect(String(await sent(null))).toContain("CafВ");
  await server.change(iconv.decode(bytes, "cp866"), uri);
  expect(await sent(2)).toEqual(bytes);
});

test("a capture is saved as its own bytes, with its BOM, or not at all", async () => {
  const bytes = raw(`\xef\xbb\xbf\x02${placed("␛GB001001\r\xff\0\n\xfe\x1b\x01\x02")}\x03\r\n`);
  const path = saved(bytes, ".prn");
  const server = await startServer();
  const { text } = (await server.ask("sbpl/readCapture", { content: bytes.toString("base64") })) as { text: string };
  const save = (edited) =>
    server.ask("sbpl/saveCapture", {
      uri: uriOf(path).replace("file:", "sbpl-capture:"),
      content: Buffer.from(`\ufeff${edited}`).toString("base64"),
      encoding: "cp858",
    });
  await expect(save(`${text}日`)).rejects.toThrow(/cannot be written in cp858/);
  expect(readFileSync(path)).toEqual(bytes);
  expect(await save(`// moved\n${text.replace("H0101", "H0202")}`)).toEqual({ lostComments: true });
  expect(readFileSync(path, "latin1")).toBe(bytes.toString("latin1").replace("H0101", "H0202"));
});
