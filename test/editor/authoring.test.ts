import { expect, test } from "vitest";
import { spelt } from "../support/jobs";
import { useEditor } from "./harness";

const editor = useEditor();
const type = (text) => editor.page.keyboard.type(text);
const press = (key) => editor.page.keyboard.press(key);
const expectText = (text) => expect.poll(() => editor.text()).toContain(spelt(text));

/** Waits until the list has this suggestion in focus, and takes it. */
async function accept(label) {
  await editor.page.locator(".suggest-widget.visible .monaco-list-row.focused", { hasText: label }).waitFor();
  await press("Enter");
}

async function pick(title, label) {
  const picker = editor.page.locator(".quick-input-widget", { hasText: title });
  await picker.locator("input[type=text]").fill(label);
  await picker.locator(".monaco-list-row.focused", { hasText: label }).click();
}

/** The menu lists only what it had when it opened, so it is opened until it has the action. */
async function quickFix(title) {
  const action = editor.page.locator(".action-widget .monaco-list-row", { hasText: title });
  await expect
    .poll(async () => {
      await press("Escape");
      await press("ControlOrMeta+.");
      return action.waitFor({ timeout: 5000 }).then(() => true);
    })
    .toBe(true);
  // The menu ignores clicks until the pointer has moved.
  await action.hover({ force: true });
  await action.click();
}

async function openAtBlankLine(name, header = "") {
  const uri = await editor.open(name, `${header}␛A\n\n␛Q1\n␛Z\n`);
  await editor.select(uri, "␛A\n", "end");
  return uri;
}

test("typing < and a word completes a command, and the help follows its tab stops", async () => {
  await openAtBlankLine("command.sbpl");
  await type("<enlarge");
  await accept("Character expansion");
  await expectText("\n␛L0202\n");
  const active = editor.page.locator(".parameter-hints-widget.visible .parameter.active");
  await active.filter({ hasText: "horizontal" }).waitFor();
  await type("03");
  await press("Tab");
  await active.filter({ hasText: "vertical" }).waitFor();
  await expectText("\n␛L0302\n");
});

test("a selected tab stop lists all its values", async () => {
  await openAtBlankLine("values.sbpl");
  await type("<qr");
  await accept("2D30");
  await expectText("␛2D30,M,");
  await press("Control+Space");
  await editor.page.locator(".suggest-widget.visible .monaco-list-row", { hasText: "30%" }).click();
  await expectText("␛2D30,H,");
});

test("a job typed in full comes out as typed", async () => {
  await editor.open("typed.sbpl", "");
  const lines = ["␛A", "␛#E3", "␛H0050␛V0050␛XMAcme Co", "␛Q1", "␛Z"].map(spelt);
  for (const line of lines) {
    await editor.page.keyboard.type(line, { delay: 50 });
    // The list for the last key must be the one that Enter meets.
    await editor.evaluate((vscode) => {
      const { document, selection } = vscode.window.activeTextEditor;
      return vscode.commands
        .executeCommand("vscode.executeCompletionItemProvider", document.uri, selection.active)
        .then(() => null);
    });
    await press("Enter");
  }
  await expect.poll(() => editor.text()).toBe(`${lines.join("\n")}\n`);
});

test("a completed count follows its data as that is typed over, and no other count does", async () => {
  const uri = await openAtBlankLine("count.sbpl");
  await type("<qr");
  await accept("2D30");
  await expectText("␛DN0007,PART-42");
  await editor.page.locator(".parameter-hints-widget.visible").waitFor();
  for (let stop = 0; stop < 4; stop++) await press("Tab");
  await type("Größe 42, blue");
  await expectText("␛DN0016,Größe 42, blue\n");

  await press("Enter");
  await editor.select(uri, "blue", "end");
  await type("s");
  await expect.poll(() => editor.diagnosticCodes(uri)).toContain("wrong-count");
  await expectText("␛DN0016,Größe 42, blues\n");
});

test("a bare name completes a whole field, in the form that the model has", async () => {
  const uri = await openAtBlankLine("field.sbpl", "// sbpl: model=GT408e\n");
  await type("qr");
  await accept("with its position");
  await expectText("\n␛H0050␛V0050␛BQ");
  await expect.poll(() => editor.diagnosticCodes(uri)).toEqual([]);
});

test.each([
  ["header", "// sbpl: model=CX208\n", "SATO CX208"],
  ["settings", "", "SATO generic"],
])("the model picker changes the %s, and the job is checked again", async (where, header, shown) => {
  const uri = await editor.open(`${where}.sbpl`, `${header}␛A␛H0400␛V0100␛FW04H0100␛Q1␛Z`);
  await editor.page.locator(".statusbar-item", { hasText: shown }).click();
  await pick("Select Printer Model", "MB200i");
  await editor.page.locator(".statusbar-item", { hasText: "SATO MB200i" }).waitFor();
  await expect.poll(() => editor.diagnosticCodes(uri)).toContain("out-of-range");
  expect((await editor.text(uri)).includes("model=MB200i")).toBe(where === "header");
  await editor.evaluate((vscode) => vscode.workspace.getConfiguration().update("sbpl.model", undefined, false));
});

test("a quick fix mends a barcode", async () => {
  const uri = await editor.open("fix.sbpl", "␛A␛H0050␛V0050␛B103100AB␛Q1␛Z");
  await expect.poll(() => editor.diagnosticCodes(uri)).toEqual(["start-stop-character"]);
  await editor.select(uri, "B103100A", "end");
  await quickFix(/^Add/);
  await expectText("␛B103100*AB*␛");
  await expect.poll(() => editor.diagnosticCodes(uri)).toEqual([]);
});

test("a raw file's diagnostic is silenced in the settings", async () => {
  const uri = await editor.open("silence.sbpl", "\x1bA\x1bH50\x1bV50\x1bGR1\x1bQ1\x1bZ");
  await expect.poll(() => editor.diagnosticCodes(uri)).toEqual(["not-stored"]);
  await editor.select(uri, "GR", "end");
  await quickFix("Silence not-stored in the settings");
  await expect.poll(() => editor.diagnosticCodes(uri)).toEqual([]);
});

test("a diagnostic's code opens its explanation, with no network", async () => {
  const uri = await editor.open("explain.sbpl", "␛A␛H0050␛V0050␛2D30,M,05,1,0␛DN0003,HELLO␛Q1␛Z");
  await expect.poll(() => editor.diagnosticCodes(uri)).toEqual(["wrong-count"]);
  await editor.command("editor.action.marker.next");
  await editor.page.locator(".marker-widget .code-link").click();
  await editor.webview("text=shorter or longer than its count");
});

test("New Label opens a working job beside its preview", async () => {
  const done = editor.command("sbpl.newLabel");
  await pick("New Label (1/2)", "CL4NX-305");
  await pick("New Label (2/2)", "100x50mm");
  await done;
  await expectText("// sbpl: model=CL4NX-305");
  await editor.page.locator(".codelens-decoration", { hasText: /1.label,.100.×.50.mm/ }).waitFor();
  await editor.webview("#label[src]");
});

test("a file too large to colour whole is coloured where it is in view", async () => {
  await editor.open("large.sbpl", "␛A␛L0203␛Z\n".repeat(12_000));
  await editor.page.locator(".view-line").first().getByText("03", { exact: true }).waitFor();
  await press("ControlOrMeta+End");
  await editor.page.keyboard.insertText("<ESC>L0405");
  await editor.page.locator(".view-line").getByText("05", { exact: true }).waitFor();
});
