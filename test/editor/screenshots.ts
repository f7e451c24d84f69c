import { readFileSync } from "node:fs";
import { beforeAll, expect, test } from "vitest";
import { useEditor } from "./harness";
import { openPreview } from "./harness/preview";

const editor = useEditor({ pixelRatio: 1.5 });
const example = (name) => [name, readFileSync(`examples/${name}`)] as const;

async function narrow({ frame }, share) {
  await editor.command("vscode.setEditorLayout", { orientation: 0, groups: [{ size: 1 - share }, { size: share }] });
  await expect.poll(() => frame.evaluate(() => innerWidth)).toBeLessThan(share * editor.page.viewportSize().width);
}

beforeAll(async () => {
  await editor.command("workbench.action.closeSidebar");
  await editor.configure("breadcrumbs.enabled", false);
  await editor.configure("window.title", "${activeEditorShort}");
});

test("the shipping label, for the README", async () => {
  await editor.setTheme("dark");
  const preview = await openPreview(editor, ...example("shipping.sbpl"));
  await narrow(preview, 0.4);
  await editor.page.locator(".codelens-decoration a").first().waitFor();
  await preview.click([400, 960]);
  await preview.point([720, 960]);
  await expect.poll(preview.summary).toContain("Code 128");
  await editor.screenshot("docs/images/editor.png");
});

test("the layout tools, in light and high-contrast themes", async () => {
  const job = [
    "// sbpl: model=CL4NX-203 size=90x60mm",
    "␛A",
    "␛H0020␛V0020␛FW0404V0440H0680",
    "␛H0050␛V0050␛RDB01,054,054,Hex bolt M8",
    "␛H0050␛V0130␛L0202␛XMZinc plated, grade 8.8, box of 200",
    "␛H0050␛V0260␛L0101␛BG03140>HBOLT-M8",
    "␛H0500␛V0255␛2D30,M,07,0,0␛DS2,BOLT-M8",
    "␛Q3",
    "␛Z",
  ];
  await editor.setTheme("light");
  const preview = await openPreview(editor, "bolts.sbpl", job.join("\n"));
  await preview.choose("View", "Grid");
  await preview.choose("View", "Millimetres");
  await preview.click([400, 21]);
  await preview.point([120, 160]);
  await preview.frame.getByRole("tooltip").waitFor();
  await editor.screenshot("docs/images/layout.png");
  await editor.setTheme("high-contrast");
  await preview.frame.getByRole("button", { name: "View", exact: true }).click();
  await editor.screenshot(".vscode-test/high-contrast.png");
});

test("a template in a narrow pane", async () => {
  await editor.setTheme("dark");
  editor.write(...example("template.csv"));
  const preview = await openPreview(editor, ...example("template.sbpl"));
  await narrow(preview, 0.2);
  await preview.click([100, 180]);
  await editor.screenshot(".vscode-test/narrow.png");
});
