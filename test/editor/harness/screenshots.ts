import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { useEditor } from ".";
import { openPreview } from "./preview";

const editor = useEditor();

test("the shipping label, for the README", async () => {
  await editor.command("workbench.action.closeSidebar");
  await editor.configure("breadcrumbs.enabled", false);
  await editor.configure("window.title", "${activeEditorShort}");
  const preview = await openPreview(editor, "shipping.sbpl", readFileSync("examples/shipping.sbpl"));
  await editor.page.locator(".codelens-decoration a").first().waitFor();
  await preview.click([400, 960]);
  await preview.point([520, 1040]);
  await expect.poll(preview.summary).toContain("Code 128");
  await editor.screenshot("docs/images/editor.png", "dark");
});

test("the layout tools, in light and high-contrast themes", async () => {
  const job = [
    "// sbpl: model=CL4NX-203 size=100x60mm",
    "␛A",
    "␛H0020␛V0020␛FW0404V0440H0760",
    "␛H0050␛V0050␛RDB01,054,054,Hex bolt M8",
    "␛H0050␛V0130␛L0202␛XMZinc plated, grade 8.8, box of 200",
    "␛H0050␛V0260␛L0101␛BG03140>HBOLT-M8",
    "␛H0580␛V0250␛2D30,M,07,0,0␛DS2,BOLT-M8",
    "␛Q3",
    "␛Z",
  ];
  const preview = await openPreview(editor, "bolts.sbpl", job.join("\n"));
  await preview.choose("View", "Grid");
  await preview.choose("View", "Millimetres");
  await preview.click([400, 21]);
  await preview.point([300, 170]);
  await editor.screenshot("docs/images/layout.png", "light");
  await preview.frame.getByRole("button", { name: "View", exact: true }).click();
  await editor.screenshot("docs/images/high-contrast.png", "high-contrast");
});
