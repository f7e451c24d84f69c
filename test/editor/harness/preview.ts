import type { Frame } from "playwright-core";
import { PNG } from "pngjs";
import { expect } from "vitest";

/** Opens a job beside its preview. */
export async function openPreview(editor, name, content) {
  const uri = await editor.open(name, content);
  await editor.command("sbpl.openPreview");
  return { uri, ...(await findPreview(editor)) };
}

/** The preview that is showing, once it has a picture. Points are in dots, from 0, on the label as it is seen. */
export async function findPreview(editor) {
  const frame: Frame = await editor.webview("#label[src]");
  const { mouse } = editor.page;
  const label = frame.locator("#label");
  await expect.poll(() => label.evaluate((image: HTMLImageElement) => image.naturalWidth)).toBeGreaterThan(0);

  const onScreen = async ([x, y]): Promise<[number, number]> => {
    const box = await label.boundingBox();
    const longest = await label.evaluate((image: HTMLImageElement) =>
      Math.max(image.naturalWidth, image.naturalHeight),
    );
    const scale = Math.max(box.width, box.height) / longest;
    return [box.x + x * scale, box.y + y * scale];
  };
  const choose = async (menu, item) => {
    await frame.getByRole("button", { name: menu, exact: true }).click();
    await frame.getByRole("menu").getByText(item, { exact: true }).click();
  };
  return {
    frame,
    choose,
    summary: () => frame.locator("#summary").textContent(),
    point: async (at) => mouse.move(...(await onScreen(at))),
    click: async (at, options?) => mouse.click(...(await onScreen(at)), options),
    doubleClick: async (at) => mouse.dblclick(...(await onScreen(at))),
    /** A control of the properties panel. */
    property: (name) => frame.locator("#properties").getByLabel(name, { exact: true }),
    /** Drags a tool from the toolbar onto the label. */
    async dragTool(name, to) {
      await frame.getByRole("button", { name: `Insert ${name}`, exact: true }).hover();
      await mouse.down();
      await mouse.move(...(await onScreen(to)), { steps: 3 });
      await mouse.up();
    },
    /** Waits for the in-place editor, and types over what it holds. */
    async typeInPlace(text) {
      await frame.locator("#in-place:focus").waitFor();
      await editor.page.keyboard.insertText(text);
      await editor.page.keyboard.press("Enter");
    },
    /** `meanwhile` runs just before the button is let go. */
    async drag(from, to, meanwhile?) {
      const [start, end] = [await onScreen(from), await onScreen(to)];
      await mouse.move(...start);
      await mouse.down();
      await mouse.move(...end, { steps: 3 });
      await meanwhile?.();
      await mouse.up();
    },
    /** The colour on the screen at a dot, as `rrggbb`. */
    async colourAt([x, y]) {
      const [left, top] = await onScreen([x + 0.5, y + 0.5]);
      const clip = { x: Math.floor(left), y: Math.floor(top), width: 1, height: 1 };
      return PNG.sync.read(await editor.page.screenshot({ clip })).data.toString("hex", 0, 3);
    },
  };
}
