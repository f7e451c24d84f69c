import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { PNG } from "pngjs";
import { expect, test } from "vitest";
import { renderLabel } from "../../server/src/label/printer/render";
import { fileOf, job, problemsOf } from "../support/jobs";
import { scan } from "../support/scan";
import { useEditor } from "./harness";
import { findPreview, openPreview } from "./harness/preview";

const editor = useEditor();
const quickInput = () => editor.page.locator(".quick-input-widget");
const tabs = () =>
  editor.evaluate((vscode) => vscode.window.tabGroups.all.flatMap(({ tabs }) => tabs.map(({ label }) => label)));

async function answer(title, text) {
  await quickInput().getByText(title).waitFor();
  await quickInput().locator(".quick-input-box input").fill(text);
  await quickInput()
    .locator(".monaco-list-row.focused", { hasText: text.split(" ")[0] })
    .waitFor();
  await editor.page.keyboard.press("Enter");
}

/** A blue half and an orange half. */
function logo() {
  const picture = new PNG({ width: 96, height: 48 });
  for (let at = 0; at < 96 * 48; at++)
    picture.data.set(at % 96 < 48 ? [20, 40, 140, 255] : [230, 120, 20, 255], 4 * at);
  return PNG.sync.write(picture);
}

test("a product label is made and changed six ways by mouse and panel alone, and it scans", async () => {
  const URL = "https://example.com/p/42";
  editor.write("logo.png", logo());
  /** Each click, drag, and entry typed with its Enter. */
  let actions = 0;
  const act = async (action, count = 1) => void ((actions += count), await action);

  const starting = act(editor.command("sbpl.newLabel"));
  await act(answer("New Label (1/2)", "CL4NX-203"));
  await act(answer("New Label (2/2)", "100 x 50"));
  await starting;
  const preview = await findPreview(editor);
  const text = () => editor.evaluate((vscode) => vscode.window.visibleTextEditors[0].document.getText());
  const fields = async () => fileOf(await text()).label(1).fields;
  const find = async (name) =>
    (await fields()).findLast(({ content, shape }) => [content.name, shape.text].includes(name));
  const middleOf = async (name) => {
    const { x, y, width, height } = (await find(name)).box;
    return [x + width / 2, y + height / 2];
  };
  /** Waits until the page shows the edit, as a person would. */
  const made = async (written, shown) => {
    await expect.poll(text).toMatch(written);
    await expect.poll(preview.summary).toMatch(shown);
    await preview.frame.locator("#in-place").waitFor({ state: "hidden" });
  };

  await act(preview.doubleClick(await middleOf("Title")));
  await act(preview.typeInPlace("Café crème"));
  await made("XMCafé crème", "XM text");
  await act(preview.doubleClick(await middleOf("Code 128")));
  await act(preview.typeInPlace("CC-0042"));
  await made(">HCC-0042", "Code 128");
  await act(preview.dragTool("QR Code", [590, 110]));
  await act(preview.typeInPlace(URL));
  await made(`DN0024,${URL}`, "QR Code");
  await act(preview.dragTool("Image", [620, 310]));
  await act(editor.page.locator(".quick-input-list").getByText("logo.png").click());
  await preview.frame.getByText("96 × 48 dots").waitFor();
  await act(preview.frame.getByRole("dialog").getByRole("button", { name: "Insert" }).click());
  await made("GH012006", "Graphic");
  await act(preview.frame.getByRole("button", { name: "Insert Box" }).click());
  await act(preview.drag([6, 6], [792, 392]));
  await made(/FW0303V03\d\dH07\d\d/, "Box");
  expect(actions).toBe(14);
  const untouched = async () => [(await find("Graphic")).box, (await find("QR Code")).box];
  const before = await untouched();

  await act(preview.click(await middleOf("Café crème")));
  await expect.poll(() => preview.property("Size").inputValue()).toBe("6");
  await act(
    preview
      .property("Size")
      .fill("9")
      .then(() => editor.page.keyboard.press("Enter")),
    2,
  );
  await made("L0303", "× 9.0 mm");
  await act(preview.property("Font").selectOption("CG Triumvirate"), 2);
  await made("RDB00,072,072,Café crème", "RD text");

  await act(preview.click(await middleOf("Code 128")));
  const bars = (await find("Code 128")).box;
  const foot = [bars.x + bars.width / 2, bars.y + bars.height];
  await act(preview.drag(foot, [foot[0], foot[1] + 40]));
  await made(/BG0213\d/, /× 1[67]\.\d mm/);

  const fromMenu = async (at, item) => {
    await act(preview.click(at, { button: "right" }));
    await act(preview.frame.getByRole("menuitem", { name: item, exact: true }).click());
  };
  await fromMenu([400, (await find("Box")).box.y + 1], "Delete");
  await made(/^(?![^]*FW)/, "CL4NX-203");
  await fromMenu(await middleOf("Café crème"), "Duplicate");
  await made(/Café crème[^]*Café crème/, "RD text");
  await act(preview.frame.getByRole("button", { name: /^Rotate Left/ }).click());
  await made("%1", / 9\.0 × /);
  expect(actions).toBe(26);

  const done = await text();
  const [title, turned, barcode, caption] = await fields();
  expect(Math.abs(title.box.x + title.box.width / 2 - 400)).toBeLessThan(1);
  expect([turned.shape.text, turned.placement.turns]).toEqual(["Café crème", 1]);
  expect([caption.shape.text, caption.box.y - barcode.box.y - barcode.box.height]).toEqual(["CC-0042", 6]);
  expect(await untouched()).toEqual(before);
  expect(problemsOf(done)).toEqual([]);
  const dots = renderLabel(fileOf(done).label(1)).black;
  expect(dots.get(before[0].x + 70, before[0].y + 20), "the logo's orange").toBeTruthy();
  expect((await scan(dots)).sort()).toEqual(["CC-0042", URL]);
});

test("the first save, by Ctrl+S in the preview, keeps the preview and leaves no empty tab", async () => {
  const content = job("␛A1V0300H0400␛H0041␛V0031␛FW20H0100").replaceAll("␛", "<ESC>");
  await editor.evaluate(async (vscode, content) => {
    await vscode.window.showTextDocument(await vscode.workspace.openTextDocument({ language: "sbpl", content }));
  }, content);
  await editor.command("sbpl.openPreview");
  const preview = await findPreview(editor);
  const path = join(editor.workspace, "first.sbpl");
  await preview.click([90, 40]);
  await editor.page.keyboard.press("ControlOrMeta+S");
  await quickInput().getByText("Save As").waitFor();
  const name = quickInput().locator(".quick-input-box input");
  await expect.poll(() => name.inputValue()).toMatch(/\.sbpl$/);
  await name.fill(path);
  await quickInput().getByRole("button", { name: "OK" }).click();
  await expect.poll(tabs).toEqual(["first.sbpl", "Preview first.sbpl"]);

  await editor.select(pathToFileURL(path).href, "A1V", "start");
  await expect.poll(() => preview.frame.locator("#properties h2").textContent()).toBe("Label");
  await preview.click([90, 40]);
  await editor.page.keyboard.press("ArrowRight");
  await editor.page.keyboard.press("ControlOrMeta+S");
  await expect.poll(() => readFileSync(path, "utf8")).toBe(content.replace("H0041", "H0042"));
  expect(await tabs()).toHaveLength(2);
});

test("with the preview focused, the palette has Send, and finds the data file's command by csv and template", async () => {
  const preview = await openPreview(editor, "palette.sbpl", job("␛A1V0300H0400"));
  await preview.click([90, 40]);
  await editor.command("workbench.action.showCommands");
  for (const [typed, title] of [
    ["sbpl send", "Send to Printer"],
    ["csv", "Select Data File"],
    ["sbpl template", "Select Data File"],
  ]) {
    await quickInput().locator(".quick-input-box input").fill(`>${typed}`);
    await quickInput().locator(".monaco-list-row", { hasText: title }).first().waitFor();
  }
});

test("SBPL mode comes back when a file is opened again, until another mode is chosen", async () => {
  const path = editor.write("mode.txt", "Nothing that looks like a job");
  // A document that an extension opens is kept for a while after its tab closes, so it is opened as a user would.
  const open = () =>
    editor.evaluate(
      async (vscode, path) => void (await vscode.commands.executeCommand("vscode.open", vscode.Uri.file(path))),
      path,
    );
  const mode = () => editor.evaluate((vscode) => vscode.window.activeTextEditor?.document.languageId);
  const isOpen = (vscode) => vscode.workspace.textDocuments.some(({ uri }) => uri.path.endsWith("mode.txt"));
  const chooseAndReopen = async (language) => {
    await editor.evaluate(async (vscode, language) => {
      await vscode.languages.setTextDocumentLanguage(vscode.window.activeTextEditor.document, language);
      await vscode.commands.executeCommand("workbench.action.closeAllEditors");
    }, language);
    await expect.poll(() => editor.evaluate(isOpen)).toBe(false);
    await open();
  };
  await open();
  await expect.poll(mode).toBe("plaintext");
  await chooseAndReopen("sbpl");
  await expect.poll(mode).toBe("sbpl");
  await chooseAndReopen("plaintext");
  await expect.poll(mode).toBe("plaintext");
});

test("hex is folded when a file opens, and the gestures are code actions", async () => {
  const hex = Array(4)
    .fill(`  ${"F0".repeat(16)}`)
    .join("\n");
  const uri = await editor.open("folded.sbpl", `␛A\n␛H10␛V10␛GH002004\n${hex}\n␛H10␛V90␛XMGone\n␛Q1\n␛Z\n`);
  const shown = () => editor.page.locator(".editor-instance .view-lines").first().textContent();
  await expect.poll(shown).toMatch(/^(?!.*F0F0).*Gone/);

  await editor.select(uri, "Gone", "start");
  await editor.command("editor.action.refactor");
  await editor.page.locator(".action-widget").getByText("Delete the field").waitFor();
  await editor.page.keyboard.press("ArrowDown");
  await editor.page.keyboard.press("Enter");
  await expect.poll(() => editor.text(uri)).not.toContain("Gone");
});
