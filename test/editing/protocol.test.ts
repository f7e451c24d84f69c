import { expect, test } from "vitest";
import { TextDocument } from "vscode-languageserver-textdocument";
import { job, placed, spelt } from "../support/jobs";
import { startServer } from "../support/language-server";

const textDocument = { uri: "untitled:label" };
const everything = { start: { line: 0, character: 0 }, end: { line: 100_000, character: 0 } };

const RICH = {
  textDocument: {
    hover: { contentFormat: ["markdown"] },
    completion: { completionItem: { snippetSupport: true, resolveSupport: { properties: ["documentation"] } } },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
    codeAction: {
      codeActionLiteralSupport: { codeActionKind: { valueSet: ["quickfix", "source.fixAll"] } },
      resolveSupport: { properties: ["edit"] },
    },
  },
  workspace: { inlayHint: { refreshSupport: true } },
};

async function opened(text, options = {}) {
  const server = await startServer(options);
  await server.open(text);
  const document = TextDocument.create(textDocument.uri, "sbpl", 1, spelt(text));
  const ask = (method, params = {}) => server.ask(`textDocument/${method}`, { textDocument, ...params });
  const after = (mark) => document.positionAt(spelt(text).lastIndexOf(spelt(mark)) + spelt(mark).length);
  return {
    ...server,
    ask,
    request: server.ask,
    document,
    askAfter: (method, mark) => ask(method, { position: after(mark) }),
    actions: (only?) => ask("codeAction", { range: everything, context: { diagnostics: [], only } }),
    applied: ({ changes }) => TextDocument.applyEdits(document, changes[textDocument.uri]),
  };
}

test("a client that declares nothing gets plain text, flat symbols and commands", async () => {
  const { ask, askAfter, actions, request, connection, applied } = await opened("␛A␛H50␛V50␛B103100AB␛Q1␛Z\n<box");
  const { contents } = await askAfter("hover", "B103100");
  expect(contents.kind).toBe("plaintext");
  expect(contents.value).toMatch(/start.and.stop/i);
  const [box] = (await askAfter("completion", "<box")).items;
  expect([box.textEdit.newText, box.documentation.kind]).toEqual(["<ESC>FW04H0200", "plaintext"]);
  expect((await ask("documentSymbol"))[1].containerName).toMatch(/^Job 1/);

  let edit;
  connection.onRequest("workspace/applyEdit", (params) => ({ applied: Boolean((edit = params.edit)) }));
  await request("workspace/executeCommand", (await actions())[0]);
  expect(applied(edit)).toContain("*AB*");
});

test("a client that can gets Markdown, tab stops, and documentation only when it asks", async () => {
  const { ask, askAfter, request } = await opened("␛A␛H50␛V50␛XMa␛Q1␛Z\n<box", { capabilities: RICH });
  expect((await askAfter("hover", "␛H5")).contents.value).toContain("**Horizontal position**");
  const [box] = (await askAfter("completion", "<box")).items;
  expect([box.textEdit.newText, box.documentation]).toEqual(["<ESC>FW${1:04}${2:H}${3:0200}", undefined]);
  expect((await request("completionItem/resolve", box)).documentation.value).toContain("Draws a line");
  expect((await ask("documentSymbol"))[0].children[0].name).toBe("a");
});

test("a fix goes after a CRLF whose CR is the last byte of counted data", async () => {
  const text = "\x1bA\x1b2D30,M,05,1,0\x1bDN0003,a\x1b\r\n";
  const { actions, applied } = await opened(text, { capabilities: RICH });
  const addZ = (await actions()).find(({ title }) => title === "Add Z");
  expect(applied(addZ.edit)).toBe(`${text}\x1bZ`);
});

test("Fix all is a source action", async () => {
  const { actions, request, applied } = await opened("␛A␛H50␛V50␛B103100AB␛Q1", { capabilities: RICH });
  const [action, ...others] = await actions(["source.fixAll"]);
  expect(others).toEqual([]);
  expect(applied((await request("codeAction/resolve", action)).edit)).toBe(spelt(job("␛H50␛V50␛B103100*AB*")));
});

test("positions are right after emoji and other non-ASCII text, and with CRLF", async () => {
  const { ask, askAfter, document } = await opened("␛A\r\n␛XM😀é␛H0080␛XM日␛L0203\r\n␛Q1␛Z");
  expect(document.getText((await askAfter("hover", "␛L0")).range)).toBe("<ESC>L0203");
  expect((await askAfter("signatureHelp", "␛L02")).activeParameter).toBe(1);
  const [hint] = await ask("inlayHint", { range: everything });
  expect(document.getText({ start: { line: 1, character: 0 }, end: hint.position })).toMatch(/日$/);

  const { data } = await ask("semanticTokens/full");
  const words = [];
  for (let at = 0, line = 0, character = 0; at < data.length; at += 5) {
    [line, character] = [line + data[at], data[at + 1] + (data[at] === 0 ? character : 0)];
    words.push(document.getText({ start: { line, character }, end: { line, character: character + data[at + 2] } }));
  }
  expect(words.join(" ")).toBe("A XM 😀é H 0080 XM 日 L 02 03 Q 1 Z");
});

test("each job has a lens, until the settings turn lenses and hints off", async () => {
  const first = spelt("␛A␛CS3␛Z\n");
  const { ask, configure, connection } = await opened(first + placed("␛XMa", 3), {
    capabilities: { ...RICH, experimental: { commands: { commands: ["sbpl.openPreview", "sbpl.sendJob"] } } },
  });
  expect((await ask("codeLens")).map(({ command }) => [command.title, command.arguments?.[1]])).toEqual([
    ["no label", undefined],
    ["Send", 0],
    ["3 labels, 100 × 50 mm", undefined],
    ["Preview", first.length],
    ["Send", first.length],
  ]);
  const told = new Promise((resolve) => connection.onRequest("workspace/inlayHint/refresh", () => resolve(null)));
  await configure({ codeLens: false, inlayHints: "off" });
  await told;
  expect([await ask("codeLens"), await ask("inlayHint", { range: everything })]).toEqual([[], []]);
});

test.each([
  ["1,000 jobs", `${placed("\n␛H0100␛V0100␛B103100*A*".repeat(10))}\n`.repeat(1000)],
  ["a 2 MB graphic", job(`␛H1␛V1␛GH104999\n${`${"F0".repeat(52)}\n`.repeat(999 * 16)}`)],
])("the answers about %s stay small", async (_, text) => {
  const { ask, askAfter } = await opened(`${text}\n␛H0`, { capabilities: RICH });
  const range = { start: { line: 5000, character: 0 }, end: { line: 5050, character: 0 } };
  const answers = [
    await ask("hover", { position: { line: 5000, character: 6 } }),
    await askAfter("completion", "␛"),
    await askAfter("signatureHelp", "␛H0"),
    await ask("semanticTokens/range", { range }),
    await ask("inlayHint", { range }),
  ];
  for (const answer of answers) expect(JSON.stringify(answer).length).toBeLessThan(100_000);
  expect(answers[0]).not.toBeNull();
  expect(JSON.stringify(await ask("documentSymbol")).length).toBeLessThan(2_000_000);
});
