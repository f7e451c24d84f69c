// The extension as VS Code for the web runs it: in a worker, with no Node.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { PNG } from "pngjs";
import { expect, test } from "vitest";
import { raw, spelt } from "../support/jobs";
import { useEditor } from "./harness";
import { dialogsOf } from "./harness/dialogs";
import { findPreview, openPreview } from "./harness/preview";

const editor = useEditor({ web: true });
const { choosePath, notification, pick, quickInput } = dialogsOf(editor);

test("a job is checked, explained and completed", async () => {
  const uri = await editor.open("checked.sbpl", "␛A\n␛H0010␛V0010␛L9901␛XMOne\n␛Q1\n␛\n␛Z\n");
  await expect.poll(() => editor.diagnosticCodes(uri)).toContain("out-of-range");
  expect(await editor.evaluate((vscode) => vscode.extensions.getExtension("sbpl.sbpl"))).toBeUndefined();
  const { hover, completions } = await editor.evaluate(async (vscode, uri) => {
    const ask = (what, ...place) =>
      vscode.commands.executeCommand(
        `vscode.execute${what}Provider`,
        vscode.Uri.parse(uri),
        new vscode.Position(...place),
      );
    return {
      hover: (await ask("Hover", 2, 5))[0].contents[0].value,
      completions: (await ask("CompletionItem", 3, 5)).items.map(({ label }) => label.label ?? label),
    };
  }, uri);
  expect(hover).toMatch(/quantity/i);
  expect(completions.join(" ")).toContain("FW");
});

test("a field is dragged in the preview", async () => {
  const job = (h) => `␛A␛A1V0300H0400\n␛H${h}␛V0031␛FW20H0100\n␛H0021␛V0101␛XMText\n␛Q1␛Z`;
  const preview = await openPreview(editor, "dragged.sbpl", job("0041"));
  await expect.poll(() => preview.colourAt([90, 40])).toBe("000000");
  await preview.click([90, 40]);
  await editor.page.keyboard.press("ArrowRight");
  await expect.poll(() => editor.text(preview.uri)).toBe(spelt(job("0042")));
  await preview.drag([90, 40], [250, 40]);
  await expect.poll(() => preview.colourAt([250, 40])).toBe("000000");
});

test("a template follows its data file, and exports the dots that the command draws", async () => {
  editor.write("my data/items.csv", "name\n棚卸\nZürich\n");
  const template = "␛A␛A1V0300H0400␛H0021␛V0021␛RG0,1,0,040,040,{name}␛H0021␛V0101␛2D50,04,04,000,000␛DN0003,abc␛Q1␛Z";
  const preview = await openPreview(
    editor,
    "jobs/filled.sbpl",
    `// sbpl: model=CL4NX data="../my data/items.csv"\n${template}`,
  );
  const exportAll = async (count, kind, name) => {
    const done = editor.command("sbpl.exportLabel");
    await pick(`All ${count} labels as ${kind}`);
    await choosePath("Export Label", join(editor.workspace, "jobs", name));
    await done;
  };
  await exportAll(2, "PNG", "web.png");
  execFileSync(
    process.execPath,
    [
      join(process.cwd(), "dist/sbpl.js"),
      "render",
      "jobs/filled.sbpl",
      "--all",
      "--header-data",
      "-o",
      "jobs/node.png",
    ],
    {
      cwd: editor.workspace,
    },
  );
  const dots = (name) => PNG.sync.read(readFileSync(join(editor.workspace, "jobs", name))).data;
  for (const number of [1, 2]) expect(dots(`web-${number}.png`).equals(dots(`node-${number}.png`))).toBe(true);
  expect(dots("web-1.png").equals(dots("web-2.png"))).toBe(false);

  editor.write("my data/items.csv", "name\nA\nB\nC\n");
  await expect.poll(() => preview.frame.locator("body").innerText()).toMatch(/Record\s+\/ 3/);
  await exportAll(3, "PDF", "web.pdf");
  expect(readFileSync(join(editor.workspace, "jobs", "web.pdf"), "latin1")).toMatch(/^%PDF/);
});

test("a raw file's bytes are read from the file, and not from the editor's text", async () => {
  const bytes = raw("␛A␛A1V0200H0400␛H0011␛V0011␛GB001001\xff\x7e\r\x80\n\x81\xe9\x01␛Q1␛Z");
  await editor.open("raw.sbpl", bytes);
  await notification("it is read-only").waitFor();
  const target = join(editor.workspace, "out.prn");
  await Promise.all([editor.command("sbpl.exportRawBytes"), choosePath("Export Raw Bytes", target)]);
  expect(readFileSync(target)).toEqual(bytes);
});

test("a job in a program is checked and drawn", async () => {
  const uri = await editor.open(
    "job.py",
    String.raw`job = "\x1bA\x1bA104000300\x1bH0021\x1bV0021\x1bFW40H0100\x1bL9901\x1bQ1\x1bZ"`,
  );
  await expect.poll(() => editor.diagnosticCodes(uri)).toContain("out-of-range");
  await editor.page.locator(".codelens-decoration a", { hasText: "Preview" }).click();
  const preview = await findPreview(editor);
  await expect.poll(() => preview.colourAt([70, 40])).toBe("000000");
});

test("printing is left out of the palette, and its lens says why", async () => {
  await editor.open("unsent.sbpl", "␛A\n␛H0010␛V0010␛XMOne\n␛Q1\n␛Z\n");
  await editor.page.locator(".codelens-decoration a", { hasText: "Send" }).click();
  await notification("A browser cannot reach a printer").waitFor();
  await editor.command("workbench.action.quickOpen", ">SBPL: ");
  await quickInput().getByText("Export Label").waitFor();
  expect(await quickInput().innerText()).not.toMatch(/Send|Printer/);
});
