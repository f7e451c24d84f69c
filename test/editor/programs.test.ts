import { expect, test } from "vitest";
import { useEditor } from "./harness";
import { findPreview } from "./harness/preview";

const editor = useEditor();
const [BLACK, WHITE] = ["000000", "ffffff"];

/** A black bar from dot (20, 220), and a part that only some labels have. */
const PROGRAM = String.raw`// sbpl: model=CX208
class Labels
{
    const char Esc = (char)27;

    public string Build(string lot, bool isRush)
    {
        var job = Esc + "A" + Esc + "A104000300";
        job += "\u001BH0021\u001BV0221\u001BFW40H0100";
        job += $"{Esc}H0021{Esc}V0021{Esc}XMLot {lot}";
        if (isRush) job += "\u001BH0301\u001BV0021\u001BFW40H0060";
        return job + Esc + "Q1" + Esc + "Z";
    }
}
`;

test("an edit of a C# file changes its squiggles and its picture, and a drag edits the literal", async () => {
  const uri = await editor.open("Labels.cs", PROGRAM);
  const { page } = editor;
  await page.locator(".codelens-decoration a", { hasText: "Preview" }).click();
  const preview = await findPreview(editor);
  await expect.poll(() => preview.colourAt([70, 240])).toBe(BLACK);
  expect(await preview.colourAt([270, 240])).toBe(WHITE);

  await editor.select(uri, "0100");
  await page.keyboard.type("0300");
  await expect.poll(() => preview.colourAt([270, 240])).toBe(BLACK);
  await editor.select(uri, "0301");
  await page.keyboard.type("0901");
  await expect.poll(() => editor.diagnosticCodes(uri)).toEqual(["out-of-range"]);
  await expect.poll(() => page.locator(".squiggly-error").count()).toBeGreaterThan(0);
  await editor.select(uri, "0901");
  await page.keyboard.type("0301");
  await expect.poll(() => editor.diagnosticCodes(uri)).toEqual([]);

  await expect.poll(() => preview.colourAt([330, 40])).toBe(BLACK);
  await preview.frame.getByRole("button", { name: "Next Variant" }).click();
  await expect.poll(() => preview.colourAt([330, 40])).toBe(WHITE);
  await preview.frame.getByLabel("Sample for lot").pressSequentially("WWWWWWWWWW");
  await expect.poll(() => preview.frame.locator("#notices").textContent()).not.toContain("no sample");

  await preview.drag([170, 240], [170, 160]);
  await expect.poll(() => editor.text(uri)).toMatch(/V01[34]\d\\u001BFW40H0300/);
});

test("completion follows an ESC in a literal, and Extract to Template writes the job", async () => {
  const uri = await editor.open("label.py", 'job = "\\x1bA\\x1bH0100\\x1bV0100\\x1bXMHi" + "" + "\\x1bZ"\n');
  const { page } = editor;
  await expect.poll(() => editor.diagnosticCodes(uri)).toEqual(["missing-quantity"]);
  await editor.select(uri, 'Hi" + "', "end");
  await page.keyboard.type("\\x1bQ", { delay: 50 });
  await page.locator(".suggest-widget .monaco-list-row.focused", { hasText: /quantity/i }).waitFor();
  await page.keyboard.press("Tab");
  await expect.poll(() => editor.text(uri)).toContain('"\\x1bQ1"');
  await expect.poll(() => editor.diagnosticCodes(uri)).toEqual([]);

  await editor.command("sbpl.extractToTemplate");
  await expect
    .poll(() => editor.text(uri.replace(".py", ".sbpl")))
    .toBe("<ESC>A\n<ESC>H0100<ESC>V0100<ESC>XMHi\n<ESC>Q1\n<ESC>Z\n");
});
