import { expect, test } from "vitest";
import { useEditor } from "./harness";

const editor = useEditor();
const isFromPackage = Boolean(JSON.parse(process.env.SBPL_EDITOR_RUN).vsix);
const pictureWidths = (frame) => frame.locator("img").evaluateAll((all) => all.map((each) => each.naturalWidth > 0));

test("the manual opens, and its links and pictures work", async () => {
  await editor.command("sbpl.openManual");
  const index = await editor.webview("#the-sbpl-manual");
  await editor.screenshot(".vscode-test/manual-index.png");
  await index.getByRole("link", { name: "The preview", exact: true }).click();
  const preview = await editor.webview("#mouse-and-keys");
  await expect.poll(() => pictureWidths(preview)).toEqual([true]);
  await editor.screenshot(".vscode-test/manual-page.png");
});

test.runIf(isFromPackage)("the extension's page shows its picture", async () => {
  await editor.command("extension.open", "sbpl.sbpl");
  const page = await editor.webview("h2:text('Before you rely on it')");
  await expect.poll(() => pictureWidths(page)).toEqual([true]);
  await editor.screenshot(".vscode-test/extension-page.png");
});

test("a .sbpl file has an icon for light and for dark", async () => {
  await editor.open("icon.sbpl", "␛A␛Z");
  const label = editor.page.locator(".tab .sbpl-lang-file-icon");
  for (const theme of ["light", "dark"] as const) {
    await editor.setTheme(theme);
    const icon = () => label.evaluate((element) => getComputedStyle(element, "::before").backgroundImage);
    await expect.poll(icon).toContain(`file-${theme}.svg`);
    await editor.screenshot(`.vscode-test/icon-${theme}.png`);
  }
});
