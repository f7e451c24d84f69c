import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { PNG } from "pngjs";
import { expect, test } from "vitest";
import { workbook } from "../data/support";
import { raw, spelt } from "../support/jobs";
import { useEditor } from "./harness";
import { dialogsOf } from "./harness/dialogs";
import { findPreview } from "./harness/preview";
import { onlyPrinter } from "./harness/printer";

const editor = useEditor();

const capture = (dots) => raw(`\x02␛A␛A1V0200H0400␛H0011␛V0011␛GB001001${dots}␛Q1␛Z\x03`);

const { choosePath, notification, pick } = dialogsOf(editor);

test("a click on a binary capture opens it as itself; it is sent unchanged, and saved as raw bytes", async () => {
  const dots = "\xff\0\r\x80\n\x1b\xe9\0";
  const path = editor.write("driver.prn", capture(dots));
  const { received } = await onlyPrinter(editor);
  await editor.configure("files.encoding", "shiftjis");
  await editor.command("workbench.files.action.focusFilesExplorer");
  await editor.command("workbench.files.action.refreshFilesExplorer");
  await editor.page.locator(".explorer-item", { hasText: "driver.prn" }).click();
  const preview = await findPreview(editor);
  expect(await preview.summary()).toContain("400 × 200");
  const uri = pathToFileURL(path).href.replace("file://", "sbpl-capture:");
  expect(await editor.text(uri)).toContain("<ESC>GB001001<0xFF><0x00><0x0D><0x80>");
  await editor.command("sbpl.send", uri);
  await expect.poll(received).toContain(capture(dots).toString("latin1"));

  await preview.drag([13, 13], [113, 63]);
  await expect.poll(() => editor.text(uri)).not.toContain("H0011");
  await editor.select(uri, "␛Q1", "start");
  await editor.page.keyboard.insertText("<ESC>XMé");
  await expect.poll(() => editor.text(uri)).toContain("XMé");
  await editor.page.keyboard.press("ControlOrMeta+S");
  const moved = /H\d{4}<ESC>V\d{4}<ESC>GB/.exec(await editor.text(uri))[0].replaceAll("<ESC>", "\x1b");
  const expected = capture(`${dots}␛XM\xc3\xa9`).toString("latin1").replace("H0011\x1bV0011\x1bGB", moved);
  await expect.poll(() => readFileSync(path, "latin1")).toBe(expected);

  // Another program writes the file, once the save is over.
  const isDirty = (vscode) => vscode.workspace.textDocuments.some((document) => document.isDirty);
  await expect.poll(() => editor.evaluate(isDirty)).toBe(false);
  editor.write("driver.prn", capture("\0\0\0\0\0\0\0\x07"));
  await expect.poll(() => editor.text(uri)).toContain("<0x07>");
  await editor.configure("files.encoding", undefined);
  await editor.reload();
  await editor.page.locator(".view-line", { hasText: "GB001001" }).first().waitFor();
  await expect.poll(() => editor.diagnosticCodes(uri)).toEqual([]);
  await findPreview(editor);
});

test("a saved raw file is sent as it is on disk, whatever files.encoding says", async () => {
  const { received } = await onlyPrinter(editor);
  for (const encoding of ["cp437", "koi8r", "gbk"]) {
    const bytes = raw(`␛A␛XM${encoding} \x82\xe9\xa4.␛Q1␛Z`);
    await editor.configure("files.encoding", encoding);
    const uri = await editor.open(`${encoding}.sbpl`, bytes);
    await editor.command("sbpl.send", uri);
    await expect.poll(received).toContain(bytes.toString("latin1"));
  }
  await editor.configure("files.encoding", undefined);
});

test("Select Data File asks which sheet of a workbook", async () => {
  const content = await workbook((sheet, book) => {
    sheet.addRow(["Notes"]);
    book.addWorksheet("Goods in").addRows([["Monday"], ["part"], ["A-1"], ["#N/A"]]);
  });
  const path = editor.write("parts.xlsx", content);
  const uri = await editor.open("parts.sbpl", "␛A␛XM{part}␛Q1␛Z");
  const done = editor.command("sbpl.selectDataFile", uri);
  await choosePath("Select Data File", path);
  await pick("Goods in");
  await done;
  expect(await editor.text(uri)).toContain('// sbpl: data=parts.xlsx sheet="Goods in"');
  await expect
    .poll(() => editor.diagnosticCodes(uri))
    .toEqual(expect.arrayContaining(["data-rows", "spreadsheet-damage"]));
});

test("a raw file is offered SBPL mode, guarded against saving, and sent from the disk", async () => {
  const bytes = capture("\xff\x7e\r\x80\n\x81\xe9\x01");
  const { received } = await onlyPrinter(editor);
  const uri = await editor.open("spool.prn", bytes);
  await notification("looks like an SBPL job").getByRole("button", { name: "Use SBPL Mode" }).click();
  await notification("it is read-only").waitFor();
  expect(await editor.diagnosticCodes(uri)).toEqual([]);

  await editor.select(uri, "H0011", "end");
  await editor.page.keyboard.type("9");
  await editor.page.locator(".monaco-editor-overlaymessage").waitFor();
  expect(await editor.text(uri)).not.toContain("H00119");

  await editor.command("sbpl.send", uri);
  await expect.poll(received).toContain(bytes.toString("latin1"));
});

test("Export Raw Bytes writes what the job sends", async () => {
  const uri = await editor.open("bytes.sbpl", "// a note\n␛A\n␛XMA<0xE9>\n␛Q1\n␛Z\n");
  const target = join(editor.workspace, "out.prn");
  await Promise.all([editor.command("sbpl.exportRawBytes", uri), choosePath("Export Raw Bytes", target)]);
  expect(readFileSync(target)).toEqual(raw("␛A␛XMA\xe9␛Q1␛Z"));
});

test("Export Label writes every label", async () => {
  const uri = await editor.open("series.sbpl", "␛A␛A1V0100H0200␛F1+1␛XM1␛Q2␛Z");
  const done = editor.command("sbpl.exportLabel", uri);
  await pick("All 2 labels as PNG");
  await choosePath("Export Label", join(editor.workspace, "series.png"));
  await done;
  expect([1, 2, 3].map((n) => existsSync(join(editor.workspace, `series-${n}.png`)))).toEqual([true, true, false]);
});

test("Insert Image adds a graphic to the job", async () => {
  const picture = new PNG({ width: 8, height: 8 });
  picture.data.fill(Buffer.from([0, 0, 0, 255]));
  const path = editor.write("logo.png", PNG.sync.write(picture));
  const uri = await editor.open("logo.sbpl", "␛A\n␛Q1\n␛Z\n");
  const done = editor.command("sbpl.insertImage", uri);
  await choosePath("Insert Image", path);
  await done;
  await (await editor.webview("dialog")).getByRole("dialog").getByRole("button", { name: "Insert" }).click();
  await expect.poll(() => editor.text(uri)).toContain("<ESC>H0040<ESC>V0040<ESC>GH001001FFFFFFFFFFFFFFFF\n<ESC>Q1");
});

test("Rescale edits the job, and lists what is inexact", async () => {
  const uri = await editor.open("scale.sbpl", "// sbpl: model=CL4NX-203\n␛A␛H0101␛XMA␛Q1␛Z");
  await Promise.all([editor.command("sbpl.rescale", uri), pick("From 203 dpi to 305 dpi")]);
  expect(await editor.text(uri)).toBe("// sbpl: model=CL4NX-305\n<ESC>A<ESC>H0151<ESC>XMA<ESC>Q1<ESC>Z");
  await notification("1 item could not scale exactly").getByRole("button", { name: "Show the List" }).click();
  await expect.poll(() => editor.text()).toContain("67% of its size");
});

test("Preview Selection reads a job out of a program", async () => {
  const code = 'Chr(27) & "A" & Chr(27) & "XMHi" & Chr(27) & "Q1" & Chr(27) & "Z"';
  const uri = await editor.open("print.vb", `Dim job = ${code}\n`);
  await editor.select(uri, code);
  await editor.command("sbpl.previewSelection");
  await findPreview(editor);
  expect(await editor.text()).toMatch(/<ESC>A\s+<ESC>XMHi\s+<ESC>Q1\s+<ESC>Z/);
});

test("Copy as Code gives a literal that Paste as SBPL reads back", async () => {
  const lines = ["␛A", "␛H0011␛V0011␛XMHi", "␛Q1", "␛Z", ""];
  await editor.open("copied.sbpl", lines.join("\n"));
  const copying = editor.command("sbpl.copyAsCode");
  await pick("C#");
  await copying;
  expect(await editor.evaluate((vscode) => vscode.env.clipboard.readText())).toContain("\\u001BXMHi");

  const uri = await editor.open("pasted.sbpl", "");
  await editor.command("sbpl.pasteAsSbpl");
  expect(await editor.text(uri)).toBe(spelt(`<STX>${lines.join("\n").trim()}<ETX>\n`));
});
