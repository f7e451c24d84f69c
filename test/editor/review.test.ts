import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { useEditor } from "./harness";
import { openPreview } from "./harness/preview";
import { onlyPrinter } from "./harness/printer";

const editor = useEditor();

const label = (...fields) => ["␛A", "␛A1V0300H0600", ...fields, "␛Q1", "␛Z", ""].join("\n");
const FIELDS = ["␛H0041␛V0031␛L0202␛XMGreen tea", "␛H0041␛V0111␛L0101␛XMLot 7", "␛H0041␛V0171␛BG02080>I123456"];

async function replace(uri, old, text) {
  await editor.select(uri, old);
  await editor.evaluate((vscode, text) => {
    const active = vscode.window.activeTextEditor;
    return active.edit((change) => change.replace(active.selection, text));
  }, text);
}

/** The page is made anew each time, so its frame is looked for again. */
const comparison = async () =>
  (await editor.webview("#comparison"))
    .locator("body")
    .innerText()
    .catch(() => "");

test("Compare Label with Saved lists the changes as text, and follows the edits", async () => {
  const uri = await editor.open("saved.sbpl", label(...FIELDS));
  await editor.command("sbpl.compareWithSaved");
  await expect.poll(comparison).toContain("1 label is the same.");
  await replace(uri, "Lot 7", "Lot <i>8");
  await replace(uri, "H0041␛V0171", "H0101<ESC>V0171");
  await expect.poll(comparison).toMatch(/Changed\s+XM text "Lot <i>8": was "Lot 7".*Moved.*60 dots right/s);
  await editor.command("workbench.action.files.saveAll");
  await expect.poll(comparison).toContain("1 label is the same.");
});

test("the records table marks, filters, shows and sends among 100,000 records", async () => {
  const { received } = await onlyPrinter(editor);
  const rows = Array.from(
    { length: 100_000 },
    (_, at) => `Part ${at + 1},${at % 5000 === 2 ? "é" : 1000 + at},Shelf ${at % 7}`,
  );
  editor.write("parts.csv", ["name,code,place", ...rows].join("\n"));
  const fields = ["// sbpl-field: align=center width=520", "␛H0041␛V0031␛L0202␛M{name}", "␛V0121␛B102080*{code}*"];
  const { frame } = await openPreview(editor, "parts.sbpl", `// sbpl: data=parts.csv\n${label(...fields)}`);
  await frame.getByRole("button", { name: "Records Table" }).click();
  const row = (number) => frame.locator(`#records tr[data-record="${number}"]`);
  await row(3).locator(".flag.error").waitFor();
  expect(await row(2).locator(".flag").count()).toBe(0);
  await row(2).getByRole("checkbox").check();

  await row(4).getByText("Part 4").click();
  const shown = () => frame.getByLabel("Record number").inputValue();
  await expect.poll(shown).toBe("4");
  await editor.page.keyboard.press("End");
  await expect.poll(shown).toBe("100000");
  await row(100_000).waitFor();

  await frame.getByLabel("Filter records").fill("part 77777");
  await expect.poll(() => frame.locator("#records tbody tr").count()).toBe(2);
  await frame.getByLabel("Tick all that match").click();
  await frame.getByRole("button", { name: "Send 3 Records" }).click();
  await expect
    .poll(async () => String(await received()).match(/Part \d+/g))
    .toEqual(["Part 2", "Part 76778", "Part 77777"]);
});

test("the first save makes the data file's path relative", async () => {
  const data = editor.write("data/names.csv", "name\nTea\n");
  const content = `// sbpl: data="${data}"\n${label("␛M{name}")}`.replaceAll("␛", "<ESC>");
  await editor.evaluate(async (vscode, content) => {
    await vscode.window.showTextDocument(await vscode.workspace.openTextDocument({ language: "sbpl", content }));
    await vscode.extensions.getExtension("sbpl.sbpl").activate();
  }, content);
  const saving = editor.command("workbench.action.files.save");
  const [dialog, path] = [editor.page.locator(".quick-input-widget"), join(editor.workspace, "first.sbpl")];
  const name = dialog.locator(".quick-input-box input");
  await expect.poll(() => name.inputValue()).toMatch(/\.sbpl$/);
  await name.fill(path);
  await dialog.getByRole("button", { name: "OK" }).click();
  await saving;
  await expect.poll(() => readFileSync(path, "utf8")).toContain("// sbpl: data=data/names.csv\n");
});

test("Compare Label with HEAD reads the last commit", async () => {
  const git = (...args) => execFileSync("git", args, { cwd: editor.workspace, stdio: "ignore" });
  editor.write("kept.sbpl", label(...FIELDS));
  git("init");
  git("add", "kept.sbpl");
  git(
    "-c",
    "user.name=Test",
    "-c",
    "user.email=test@example.invalid",
    "-c",
    "commit.gpgsign=false",
    "commit",
    "-m",
    "Add",
  );
  await editor.open("kept.sbpl", label(...FIELDS.slice(0, 2)));
  await editor.command("sbpl.compareWithHead");
  await editor.page.locator(".notification-toast", { hasText: "needs VS Code's Git support" }).waitFor();

  await editor.configure("git.enabled", true);
  const countRepositories = (vscode) => {
    const git = vscode.extensions.getExtension("vscode.git").exports;
    return git.enabled ? git.getAPI(1).repositories.length : 0;
  };
  await expect.poll(() => editor.evaluate(countRepositories)).toBe(1);
  await editor.command("sbpl.compareWithHead");
  await expect.poll(comparison).toMatch(/Went\s+Code 128 "123456"\s+line 5 of HEAD/);
});
