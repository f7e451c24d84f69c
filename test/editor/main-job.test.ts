import { expect, onTestFinished, test } from "vitest";
import { framed } from "../printing/printers";
import { job } from "../support/jobs";
import { useEditor } from "./harness";
import { findPreview, openPreview } from "./harness/preview";
import { onlyPrinter } from "./harness/printer";

const editor = useEditor();
const [BLACK, WHITE] = ["000000", "ffffff"];
/** A black bar from dot (20, 220), 40 dots high, on a label of 400 by 300: too low for a hint to cover it. */
const bar = (length, quantity = 1) => job(`␛A1V0300H0400␛H0021␛V0221␛FW40H${length}`, quantity);

test("a diagnostic appears as a fault is typed, and clears when it is mended", async () => {
  const uri = await editor.open("fault.sbpl", `// sbpl: model=CX208\n${job("␛H0100␛V0100␛FW04H0050")}`);
  const squiggles = editor.page.locator(".squiggly-error");
  await editor.select(uri, "0100");
  await editor.page.keyboard.type("0900");
  await expect.poll(() => editor.diagnosticCodes(uri)).toContain("out-of-range");
  await expect.poll(() => squiggles.count()).toBeGreaterThan(0);

  await editor.select(uri, "0900");
  await editor.page.keyboard.type("0200");
  await expect.poll(() => editor.diagnosticCodes(uri)).toEqual([]);
  await expect.poll(() => squiggles.count()).toBe(0);
});

test("hover decodes a parameter, with its range on the model and its millimetres", async () => {
  const uri = await editor.open("hover.sbpl", `// sbpl: model=CX208\n${job("␛H0400␛V0100␛FW04H0050")}`);
  await editor.select(uri, "400", "start");
  await editor.command("editor.action.showHover");
  const hover = () => editor.page.locator(".monaco-hover:visible").first().textContent();
  await expect.poll(hover).toMatch(/horizontal/i);
  await expect.poll(hover).toContain("832");
  await expect.poll(hover).toContain("mm");
});

test("a bare command name completes to the command, with a tab stop on its parameter", async () => {
  const uri = await editor.open("complete.sbpl", "␛A\n␛H0100␛V0100␛FW04H0050\n\n␛Z");
  const { keyboard } = editor.page;
  await editor.select(uri, "H0050\n", "end");
  await keyboard.type("Q");
  await editor.page.locator(".suggest-widget .monaco-list-row.focused", { hasText: /quantity/i }).waitFor();
  await keyboard.press("Enter");
  await expect.poll(() => editor.text()).toContain("\n<ESC>Q1");
  await keyboard.type("25");
  await expect.poll(() => editor.text()).toContain("\n<ESC>Q25\n");
});

test("the usual key opens the preview, and its pixels follow an edit", async () => {
  const uri = await editor.open("live.sbpl", bar("0100"));
  await editor.select(uri, "0100");
  await editor.page.keyboard.press("ControlOrMeta+K");
  await editor.page.keyboard.press("V");
  const preview = await findPreview(editor);
  await expect.poll(() => preview.colourAt([70, 240])).toBe(BLACK);
  expect(await preview.colourAt([270, 240])).toBe(WHITE);

  await editor.select(uri, "0100");
  await editor.page.keyboard.type("0300");
  await expect.poll(() => preview.colourAt([270, 240])).toBe(BLACK);
});

test("the title bar's button opens the preview, which follows the active editor and draws a half-typed job", async () => {
  await editor.open("first.sbpl", bar("0100"));
  await editor.page.getByRole("button", { name: /^Open Preview to the Side/ }).click();
  const preview = await findPreview(editor);
  await editor.open("second.sbpl", "␛A␛A1V0300H0400␛H0021␛V0221␛FW40H0300␛H00");
  await expect.poll(() => preview.colourAt([270, 240])).toBe(BLACK);
  await editor.page.getByRole("tab", { name: /Preview second\.sbpl/ }).waitFor();
  expect(await preview.frame.locator("#notices").textContent()).toContain("no quantity");
});

test("a change of model draws again at once", async () => {
  const preview = await openPreview(editor, "model.sbpl", bar("0100"));
  onTestFinished(() => editor.configure("sbpl.model", undefined));
  await editor.configure("sbpl.model", "CL4NX-305");
  await expect.poll(preview.summary).toContain("CL4NX-305 · 305 dpi");
});

test("the preview steps through labels, and keeps its label and zoom over a reload", async () => {
  const before = await openPreview(editor, "reload.sbpl", `${bar("0100", 2)}\n${bar("0300")}`);
  await before.frame.getByRole("button", { name: "Next Label" }).click();
  await before.frame.getByRole("button", { name: "Next Label" }).click();
  await before.choose("Zoom", "100%");
  await expect.poll(() => before.colourAt([270, 240])).toBe(BLACK);

  await editor.reload();
  const after = await findPreview(editor);
  await expect.poll(() => after.colourAt([270, 240])).toBe(BLACK);
  expect(await after.frame.getByLabel("Label number").inputValue()).toBe("3");
  expect(await after.frame.locator("#zoom").textContent()).toBe("100%");

  await editor.select(before.uri, "0100");
  await editor.page.keyboard.type("0200");
  await expect.poll(() => after.colourAt([270, 240])).toBe(WHITE);
  await expect.poll(() => after.colourAt([170, 240])).toBe(BLACK);
});

test("the preview steps through a template's records", async () => {
  editor.write("bars.csv", "length\n0100\n0300\n");
  const preview = await openPreview(editor, "bars.sbpl", `// sbpl: data=bars.csv\n${bar("{length}")}`);
  await expect.poll(() => preview.colourAt([70, 240])).toBe(BLACK);
  expect(await preview.colourAt([270, 240])).toBe(WHITE);
  await preview.frame.getByRole("button", { name: "Next Record" }).click();
  await expect.poll(() => preview.colourAt([270, 240])).toBe(BLACK);

  const printer = await onlyPrinter(editor, { query: "?status=off" });
  await preview.choose("Print", "Send Record 2 to Dock");
  await expect.poll(printer.received).toBe(framed(bar("0300")));
});

test("Send to Printer gives a socket the job's bytes", async () => {
  const printer = await onlyPrinter(editor, { query: "?status=off" });
  await editor.open("send.sbpl", "// Not sent\n␛A\n  ␛H0100␛V0100␛XMShelf 4\n␛Q2\n␛Z\n");
  await editor.command("sbpl.send");
  await expect.poll(printer.received).toBe(framed("␛A␛H0100␛V0100␛XMShelf 4␛Q2␛Z"));
});
