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

const BOLTS = [
  "// sbpl: model=CL4NX-203",
  "␛A",
  "␛A1V0400H0720",
  "␛H0020␛V0020␛FW0404V0360H0680",
  "␛H0050␛V0050␛RDB01,054,054,Hex bolt M8",
  "␛H0050␛V0120␛XMZinc plated, grade 8.8, box of 200",
  "␛H0060␛V0200␛BG03120>HBOLT-M8",
  "␛H0170␛V0326␛XMBOLT-M8",
  "␛H0500␛V0195␛2D30,M,07,0,0␛DS2,BOLT-M8",
  "␛Q3",
  "␛Z",
].join("\n");

/** The preview alone, for the walkthrough. */
async function picture({ frame }, name) {
  const pane = await frame.locator("body").boundingBox();
  await editor.page.screenshot({
    path: `media/walkthrough/${name}.png`,
    clip: pane,
    scale: "css",
  });
}

test("the designer, in light, dark and high-contrast themes", async () => {
  await editor.setTheme("light");
  const preview = await openPreview(editor, "bolts.sbpl", BOLTS);
  await preview.choose("View", "Millimetres");
  await picture(preview, "new-label");
  await preview.click([200, 260]);
  await preview.property("Symbology").waitFor();
  await preview.click([200, 260], { button: "right" });
  await editor.screenshot("docs/images/layout.png");
  await editor.screenshot(".vscode-test/high-contrast.png", "high-contrast");
  await editor.page.keyboard.press("Escape");

  await editor.setTheme("light");
  await preview.click([200, 75]);
  await preview.property("Font").waitFor();
  await preview.drag([200, 75], [540, 75], async () => {
    await picture(preview, "drag");
    await editor.page.keyboard.press("Escape");
  });
  await preview.choose("Insert", "Barcode…");
  await preview.frame.getByRole("button", { name: "Code 39" }).waitFor();
  await picture(preview, "insert");
  await editor.page.keyboard.press("Escape");

  await editor.setTheme("dark");
  editor.write("logo.png", readFileSync("media/icon.png"));
  await preview.dragTool("Image", [560, 40]);
  await editor.page.locator(".quick-input-list").getByText("logo.png").click();
  await preview.frame.getByText(/\d+ × \d+ dots/).waitFor();
  await editor.screenshot(".vscode-test/image-dialog.png");
  await editor.page.keyboard.press("Escape");
  await narrow(preview, 0.75);
  await preview.doubleClick([200, 75]);
  await preview.frame.locator("#in-place").waitFor();
  await editor.screenshot(".vscode-test/wide.png");
});

test("a driver's capture", async () => {
  await editor.setTheme("light");
  const fields = [
    "H0600␛V0300␛L0202␛XMStock card",
    "H0600␛V0220␛L0101␛XMBin A-04-12",
    "H0600␛V0170␛BG03110>HA-04-12",
    "H0180␛V0170␛2D30,M,05,0,0␛DS2,A-04",
  ];
  const preview = await openPreview(editor, "capture.sbpl", `␛A␛A1V0340H0640␛%2␛${fields.join("␛")}␛Q1␛Z`);
  await preview.frame.locator("#turn-offer").waitFor();
  await picture(preview, "capture");
});

test("a template, and in a narrow pane", async () => {
  await editor.setTheme("light");
  editor.write(...example("template.csv"));
  const preview = await openPreview(editor, ...example("template.sbpl"));
  await preview.click([80, 50]);
  await preview.property("Align").waitFor();
  await preview.choose("Insert", "Column of the Data File");
  await picture(preview, "data");
  await editor.page.keyboard.press("Escape");
  await editor.setTheme("dark");
  await narrow(preview, 0.2);
  await preview.click([100, 180]);
  await preview.property("Symbology").waitFor();
  await editor.screenshot(".vscode-test/narrow.png");
});

test("the walkthrough", async () => {
  await editor.command("workbench.action.openWalkthrough", { category: "sbpl.sbpl#sbpl.firstLabel", step: "insert" });
  const frame = await editor.webview("img[alt^='The barcode picker']");
  await expect
    .poll(() => frame.locator("img").evaluate((image: HTMLImageElement) => image.naturalWidth))
    .toBeGreaterThan(0);
  await editor.screenshot(".vscode-test/walkthrough.png");
});
