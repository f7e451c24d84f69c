import { basename, dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { TextDocument } from "vscode-languageserver-textdocument";
import { applyEdits } from "../../server/src/checks/source-fix";
import { CONTENT } from "../../server/src/messages/controls";
import { saved } from "../support/cli";
import { startServer } from "../support/language-server";

const r = String.raw;
const CSHARP = r`class Labels {
  const char Esc = (char)27;
  string At(int x, int y) => $"{Esc}H{x:D4}{Esc}V{y:D4}";
  string Part(string lot, bool isRush, int top) {
    var job = Esc + "A" + Esc + "A1V0400H0800";
    job += "\u001BH0101\u001BV0051\u001BXMLot " + lot;
    job += At(101, 151) + Esc + "FW04H0200";
    job += At(101, top + 251) + Esc + "XSLow";
    if (isRush) job += At(501, 51) + Esc + "XMRUSH";
    return job + Esc + "Q1" + Esc + "Z";
  }
  string Bare() => "\u001BA\u001BH0010\u001BV0010\u001BXMTwo\u001BQ1\u001BZ";
}`;

/** One server, with a program open in it. */
async function editing(text, { uri = "file:///work/Labels.cs", ...options } = {}) {
  const capabilities = { textDocument: { completion: { completionItem: { snippetSupport: true } } } };
  const server = await startServer({ capabilities, ...options });
  const published = server.next("textDocument/publishDiagnostics");
  await server.connection.sendNotification("textDocument/didOpen", {
    textDocument: { uri, languageId: "", version: 0, text },
  });
  const document = () => TextDocument.create(uri, "", 0, program.text);
  const program = {
    ...server,
    uri,
    text,
    diagnostics: (await published).diagnostics,
    type: async (changed) => (program.diagnostics = await server.change((program.text = changed), uri)),
    /** Just after some text. */
    at: (before) => ({
      textDocument: { uri },
      position: document().positionAt(program.text.indexOf(before) + before.length),
    }),
    marked: ({ range }) => document().getText(range),
    edited: (edits) => TextDocument.applyEdits(document(), edits),
    render: (subject = {}) => server.ask("sbpl/render", { uri, ...subject }),
    choose: (choice) => server.ask("sbpl/chooseInProgram", { uri, choice }),
    /** The program after a gesture on the field that has some text in its command. */
    async after(command, gestureOn) {
      const { fields, version } = await program.render();
      const gesture = gestureOn(fields.find((field) => field.command.includes(command)).id);
      return applyEdits(program.text, (await server.ask("sbpl/layOut", { uri, version, gesture })).edits);
    },
  };
  return program;
}

const moving = (x, y) => (field) => ({ kind: "move", moves: [{ field, by: { x, y } }] });

test("another editor gets only the lenses whose commands it lists", async () => {
  const capabilities = { experimental: { commands: { commands: ["sbpl.openPreview"] } } };
  const program = await editing(CSHARP, { capabilities });
  const lenses = await program.ask("textDocument/codeLens", program.at(""));
  expect(lenses.map(({ command }) => command.title)).toEqual(["Preview", "Preview"]);
});

test("each job has a lens, and a fault is marked on its characters and mended in the literal", async () => {
  const program = await editing(CSHARP, { capabilities: { experimental: { sbplCommands: true } } });
  expect(program.diagnostics).toEqual([]);
  const lenses = await program.ask("textDocument/codeLens", program.at(""));
  expect(lenses.filter(({ command }) => command.title === "Preview").map(({ range }) => range.start.line)).toEqual([
    4, 11,
  ]);

  await program.type(CSHARP.replace(r`XMTwo\u001BQ1`, "XMTwo").replace("FW04", "FW00"));
  expect(program.diagnostics.map(program.marked)).toEqual(["00", r`\u001BZ`]);
  const [fix] = await program.ask("textDocument/codeAction", {
    ...program.at(""),
    range: program.diagnostics[1].range,
    context: {},
  });
  expect(program.edited(fix.edit.changes[program.uri])).toBe(CSHARP.replace("FW04", "FW00"));
  expect(await program.configure({ programs: false })).toEqual([]);
  expect(await program.ask("textDocument/codeLens", program.at(""))).toEqual([]);
});

test("hover decodes a command, and completion follows an ESC however it is spelt", async () => {
  const program = await editing(CSHARP);
  const hover = await program.ask("textDocument/hover", program.at('"FW0'));
  expect([program.marked(hover), hover.contents.value]).toEqual(["FW04H0200", expect.stringContaining("200")]);
  expect(await program.ask("textDocument/hover", program.at("class La"))).toBeNull();
  expect(await program.ask("textDocument/formatting", { ...program.at(""), options: {} })).toBeNull();

  const completed = async (text, before, label) => {
    await program.type(text);
    const { items } = await program.ask("textDocument/completion", program.at(before));
    return items.find((item) => item.label === label).textEdit;
  };
  const afterConstant = await completed(CSHARP.replace('"XSLow"', '"XSLow" + Esc + ""'), '"XSLow" + Esc + "', "L");
  expect([program.marked(afterConstant), afterConstant.newText]).toEqual(["", expect.stringMatching(/^L\$\{1:\d\d\}/)]);
  const byWord = await completed(CSHARP.replace("XMTwo", r`XMTwo\u001Bqr`), r`\u001Bqr`, "2D30");
  expect([program.marked(byWord), byWord.newText]).toEqual(["qr", expect.stringMatching(/^2D30,.*\\\\u001BD[NS]/)]);
});

test("a gesture edits the literal or the argument, and is refused where the digits are computed", async () => {
  const program = await editing(CSHARP);
  expect(await program.after("XMLot", moving(20, 5))).toBe(CSHARP.replace(r`H0101\u001BV0051`, r`H0121\u001BV0056`));
  expect(await program.after("FW", moving(-11, 0))).toBe(CSHARP.replace("At(101, 151)", "At(90, 151)"));
  const stretching = (field) => ({ kind: "resize", field, by: { left: 0, top: 0, right: 50, bottom: 0 } });
  expect(await program.after("FW", stretching)).toBe(CSHARP.replace("H0200", "H0250"));
  await expect(program.after("XSLow", moving(0, 10))).rejects.toThrow(/computed by top \+ 251 on line 8/);
  expect(await program.after("FW", () => ({ kind: "stock", size: "4x2in" }))).toMatch(
    /^\/\/ sbpl: size=4x2in\nclass|A1V0406H0812/,
  );

  await program.type(CSHARP.replace('$"{Esc}H{x:D4}', '$"{Esc}H0101'));
  await expect(program.after("FW", moving(10, 0))).rejects.toThrow(/also gives other fields/);
});

test("a field is added, reworded and deleted in the literals", async () => {
  const program = await editing(CSHARP);
  const adding = () => ({ kind: "insert", what: { kind: "text", text: 'a"b' }, at: { x: 9, y: 299 }, turns: 0 });
  expect(await program.after("FW", adding)).toMatch(/Esc \+ "H0010\\u001BV0300\\u001B.+a\\"b\\u001BQ1" \+ Esc/);
  await program.choose({ job: 1 });
  const rewording = (field) => ({ kind: "set", field, key: CONTENT, value: "C:\\" });
  expect(await program.after("Two", rewording)).toBe(CSHARP.replace("Two", "C:\\\\"));
  const deleting = (field) => ({ kind: "delete", fields: [field] });
  expect(await program.after("Two", deleting)).toContain(r`"\u001BA\u001BQ1\u001BZ"`);
});

test("the preview follows the cursor, steps through variants, and takes samples", async () => {
  const program = await editing(CSHARP);
  const commands = ({ fields }) => fields.map(({ command }) => command.replace("<ESC>", ""));
  const first = await program.render();
  expect(commands(first)).toEqual(["XMLot {lot}", "FW04H0200", "XSLow", "XMRUSH"]);
  expect(first.program).toMatchObject({
    jobs: [5, 12],
    variants: ["isRush", "not (isRush)"],
    inputs: [{ name: "lot" }, { name: "top" }],
  });
  expect(first.notices.map(({ text }) => text)).toContain("Positions are drawn with top at 0.");
  expect(CSHARP.slice(first.fields[1].source.start, first.fields[1].source.end)).toBe(
    'At(101, 151) + Esc + "FW04H0200',
  );

  await program.choose({ variant: 1, samples: { lot: "L-7", top: "20" } });
  const second = await program.render();
  expect(commands(second)).toEqual(["XMLot L-7", "FW04H0200", "XSLow"]);
  expect([second.fields[2].origin.y, second.notices]).toEqual([270, []]);
  expect(await program.ask("sbpl/extract", { uri: program.uri })).toBe(
    "// Positions are drawn with top at 0.\n<ESC>A\n<ESC>A1V0400H0800\n<ESC>H0101<ESC>V0051<ESC>XMLot {lot}\n" +
      "<ESC>H0101<ESC>V0151<ESC>FW04H0200\n<ESC>H0101<ESC>V0251<ESC>XSLow\n<ESC>Q1\n<ESC>Z\n",
  );
  expect(commands(await program.render({ offset: CSHARP.indexOf("Two") }))).toEqual(["XMTwo"]);
  await expect(program.ask("sbpl/rawBytes", { uri: program.uri })).rejects.toThrow(/Extract to Template/);
});

test("a data file that the header comment names gives the samples", async () => {
  const data = saved("lot,isRush\nL-1,yes\nL-2,no\n", ".csv");
  const uri = pathToFileURL(join(dirname(data), "Labels.cs")).href;
  const program = await editing(`// sbpl: data=${basename(data)}\n${CSHARP}`, { uri });
  const { fields, recordCount } = await program.render({ record: 2 });
  expect([recordCount, fields.length, fields[0].command]).toEqual([2, 3, "<ESC>XMLot L-2"]);
});

test("Copy as Code gives what a send gives, and Paste as SBPL reads it back", async () => {
  const server = await startServer();
  const text = "<ESC>A\n<ESC>H0100<ESC>V0100<ESC>XM{sku} é\n<ESC>Q1\n<ESC>Z\n";
  await server.open(text);
  const code = await server.ask("sbpl/asCode", { uri: "untitled:label", language: "php", start: 0, end: text.length });
  const pasted = await server.ask("sbpl/fromCode", { code, languageId: "", uri: "untitled:label" });
  expect(pasted).toEqual({ text: `<STX>${text.trimEnd()}<ETX>\n` });
});

test("an export of all has the labels of the job that is shown, and not of one that it takes its size from", async () => {
  const text = r`def run(port):
    port.write(b"\x1bA\x1bA1V0200H0400\x1bH0010\x1bV0010\x1bXMOne\x1bQ3\x1bZ")
    port.write(b"\x1bA\x1bH0010\x1bV0010\x1bXMTwo\x1bQ2\x1bZ")
`;
  const { connection, uri } = await editing(text, { uri: "file:///work/two.py" });
  const picture = await connection.sendRequest("sbpl/render", { uri, offset: text.indexOf("Two") });
  expect(picture.size).toMatchObject({ width: 400, height: 200 });
  expect(await connection.sendRequest("sbpl/fileFacts", { uri })).toMatchObject({ labelCount: 2 });
  expect(await connection.sendRequest("sbpl/export", { uri, path: saved("", ".pdf"), label: "all" })).toBe(2);
});
