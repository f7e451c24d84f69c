import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { startServer } from "../support/language-server";

const uri = "untitled:label";
const label = readFileSync("examples/shipping.sbpl", "utf8").replace(/^\/\/.*\n/gm, "");
const large = label.repeat(3000);

test("a hover is answered while a large file is being checked", async () => {
  const server = await startServer();
  const order = [];
  await Promise.all([
    server.open(large).then(() => order.push("diagnostics")),
    server
      .ask("textDocument/hover", { textDocument: { uri }, position: { line: 0, character: 5 } })
      .then((hover) => order.push(hover ? "hover" : "nothing")),
  ]);
  expect(order).toEqual(["hover", "diagnostics"]);
});

test("the newest edit wins, and the work on an older one is dropped", async () => {
  const server = await startServer();
  const published = server.next("textDocument/publishDiagnostics");
  await Promise.all([server.open(large), server.change("␛A␛%9␛Z")]);
  expect(await published).toMatchObject({ version: 2, diagnostics: [{ code: "out-of-range" }] });
});
