import { readFileSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { pathToFileURL } from "node:url";
import { PNG } from "pngjs";
import { expect, test } from "vitest";
import { saved, scratchPath } from "../support/cli";
import { job, placed, raw } from "../support/jobs";
import { startServer } from "../support/language-server";

const uri = "untitled:label";
const codes = (diagnostics) => diagnostics.map(({ code }) => code);

test("the settings choose the model, the header overrides them, and a change checks again", async () => {
  const server = await startServer({ settings: { model: "MB200i" } });
  const wide = job("␛H0500␛V0010␛FW02H0010");
  expect(codes(await server.open(wide))).toEqual(["out-of-range"]);
  expect(await server.configure({ model: "CX208" })).toEqual([]);
  expect(codes(await server.change(`// sbpl: model=MB200i\n${wide}`))).toEqual(["out-of-range"]);
});

test("a saved raw file is read from the disk until it is edited", async () => {
  const bytes = raw(placed("␛GB001001\r\xff\x80\n\xfe\r\x01\x02"));
  const file = pathToFileURL(saved(bytes, ".prn")).href;
  const shown = bytes.toString().replaceAll("\r", "\n");
  const server = await startServer();
  expect(await server.open(shown, file)).toEqual([]);
  expect(await server.ask("sbpl/rawBytes", { uri: file })).toBe(bytes.toString("base64"));
  expect(await server.ask("sbpl/fileFacts", { uri: file })).toMatchObject({ isLossy: true });
  await expect(server.ask("sbpl/rescale", { uri: file, from: 203, to: 305 })).rejects.toThrow("Convert to Readable");
  const gesture = { kind: "insert", what: { kind: "box" }, at: { x: 9, y: 9 }, turns: 0 };
  const inserting = server.ask("sbpl/layOut", { uri: file, version: 1, gesture });
  await expect(inserting).rejects.toThrow("Convert to Readable");

  expect(codes(await server.change(shown.replace("H0101", "H0102"), file))).toContain("damaged-bytes");
});

test("a template follows its data file as that changes on disk", async () => {
  const data = saved("n\n123456\n", ".csv");
  const template = pathToFileURL(scratchPath(".sbpl")).href;
  const server = await startServer();
  const text = `// sbpl: data=${basename(data)}\n${placed("␛B203100{n}")}`;
  expect(await server.open(text, template)).toEqual([]);

  const published = server.next("textDocument/publishDiagnostics");
  writeFileSync(data, "n\n123456\n12AB\n");
  expect((await published).diagnostics[0].message).toMatch(/^Record 2, \{n\}/);

  writeFileSync(data, "n\n11\n22\n33\n");
  expect(await server.ask("sbpl/fileFacts", { uri: template })).toMatchObject({ labelCount: 3 });
});

test("a data file whose encoding is a guess gets a warning", async () => {
  const data = saved(Buffer.from("n\nCaf\xe9\n", "latin1"), ".csv");
  const server = await startServer();
  const text = `// sbpl: encoding=cp858 data=${basename(data)}\n${placed("␛XM{n}")}`;
  expect(codes(await server.open(text, pathToFileURL(scratchPath(".sbpl")).href))).toEqual(["guessed-encoding"]);
});

test("a missing data file is named", async () => {
  const server = await startServer();
  const found = await server.open(`// sbpl: data=none.csv\n${placed("␛XM{n}")}`, pathToFileURL(scratchPath("")).href);
  expect(found[0]).toMatchObject({ code: "bad-data", message: expect.stringContaining("none.csv") });
});

test("a failed request leaves the server running", async () => {
  const server = await startServer();
  await server.open(placed("␛FW04H0100"));
  await expect(server.ask("sbpl/openImage", { content: "AAAA" })).rejects.toThrow(/PNG, JPEG or BMP/);
  await expect(server.ask("sbpl/rescale", null)).rejects.toThrow();
  await expect(server.ask("sbpl/rawBytes", { uri: "untitled:other" })).rejects.toThrow("not open");
  expect(await server.ask("sbpl/fileFacts", { uri })).toMatchObject({ labelCount: 1 });
});

test("an export writes each label, and reports its progress", async () => {
  const server = await startServer();
  await server.open(placed("␛FW04H0100", 20));
  const path = scratchPath(".png");
  const progress = server.next("sbpl/exportProgress");
  expect(await server.ask("sbpl/export", { uri, path, label: "all" })).toBe(20);
  expect(await progress).toEqual({ path, done: 20, total: 20 });
  expect(PNG.sync.read(readFileSync(path.replace(".png", "-20.png")))).toMatchObject({ width: 800, height: 400 });
});
