import { expect, test } from "vitest";
import { job } from "../support/jobs";
import { startServer } from "../support/language-server";

const range = { start: { line: 0, character: 0 }, end: { line: 1, character: 0 } };

test.each([
  ["with a fix", job("␛L22␛XMHi"), [/^Change to L0202/, /^Silence/, /^Silence/]],
  ["with none", job("␛FW04␛XMHi"), []],
])("to silence an error %s is not the first choice", async (_, text, titles) => {
  const server = await startServer({});
  await server.open(text);
  const params = { textDocument: { uri: "untitled:label" }, range, context: { diagnostics: [] } };
  const actions = await server.ask("textDocument/codeAction", params);
  expect(actions.map(({ title }) => title)).toEqual(titles.map((title) => expect.stringMatching(title)));
});
