import { PNG } from "pngjs";
import { expect, test } from "vitest";
import { spelt } from "../support/jobs";
import { useEditor } from "./harness";
import { openPreview } from "./harness/preview";

const editor = useEditor();

/** Dots 40–140 across and 30–50 down. */
const BAR = "␛H0041␛V0031␛FW20H0100";
/** Dots 230–350 across and 100–180 down. */
const BOX = "␛H0231␛V0101␛FW0404V0080H0120";
const label = (...fields) => ["␛A␛A1V0300H0400", ...fields, "␛Q1␛Z"].join("\n");

let files = 0;
async function open(text) {
  const preview = await openPreview(editor, `layout-${++files}.sbpl`, text);
  const textOf = (selector) => preview.frame.locator(selector).textContent();
  return {
    ...preview,
    expectText: (wanted) => expect.poll(() => editor.text(preview.uri)).toBe(spelt(wanted)),
    expectShown: (selector, wanted) => expect.poll(() => textOf(selector)).toContain(wanted),
  };
}

const press = async (...keys) => {
  for (const key of keys) await editor.page.keyboard.press(key);
};
const selectedSource = () =>
  editor.evaluate((vscode) => {
    const [{ document, selection }] = vscode.window.visibleTextEditors;
    return document.getText(selection);
  });

/** Answers the file dialog that `ask` opens with a picture of one colour. */
async function choosePicture(colour, ask) {
  const picture = Object.assign(new PNG({ width: 1, height: 1 }), { data: Buffer.from(`${colour}ff`, "hex") });
  editor.write(`${colour}.png`, PNG.sync.write(picture));
  await ask();
  await editor.page.locator(".quick-input-list").getByText(`${colour}.png`).click();
}

test("a click on a field selects its source", async () => {
  const preview = await open(label(BAR, BOX));
  await preview.click([290, 102]);
  await expect.poll(selectedSource).toBe(spelt(BOX));
  await preview.click([90, 40]);
  await expect.poll(selectedSource).toBe(spelt(BAR));
});

test("the cursor outlines its field and shows its label", async () => {
  const preview = await open(`${label(BAR)}\n${label(BOX)}`);
  await editor.select(preview.uri, "V0080", "start");
  await preview.expectShown("#summary", "Box at 231, 101 dots · 120 × 80 dots");
  expect(await preview.frame.getByLabel("Label number").inputValue()).toBe("2");
  expect(await preview.frame.locator("#selected").getAttribute("d")).not.toBe("");
});

test("pointing at a field gives its command, position and size, as text", async () => {
  const preview = await open(label(BAR, "␛H0041␛V0201␛XM<i>a</i>"));
  await preview.point([90.5, 40.5]);
  await preview.expectShown("#tooltip", "<ESC>FW20H0100");
  await preview.expectShown("#tooltip", "At 41, 31 dots · 100 × 20 dots");
  await preview.expectShown("#read-out", "91, 41 dots");
  await preview.point([50, 210]);
  await preview.expectShown("#tooltip", "XM<i>a</i>");
  expect(await preview.frame.locator("#tooltip i").count()).toBe(0);
});

test("a drag is one edit, which one undo takes back", async () => {
  const preview = await open(label(BAR, BOX));
  await preview.drag([90, 40], [120, 240]);
  await preview.expectText(label("␛H0071␛V0231␛FW20H0100", BOX));
  await press("ControlOrMeta+Z");
  await preview.expectText(label(BAR, BOX));
});

test("a drag is true even if the source is closed, and opens it", async () => {
  const preview = await open(label(BAR));
  await editor.evaluate((vscode) => vscode.window.tabGroups.close(vscode.window.tabGroups.all[0]));
  await expect.poll(() => preview.frame.evaluate(() => innerWidth)).toBeGreaterThan(800);
  await expect.poll(async () => (await preview.frame.locator("#label").boundingBox()).width).toBeGreaterThan(600);
  await preview.drag([90, 40], [120, 240]);
  await preview.expectText(label("␛H0071␛V0231␛FW20H0100"));
  await expect.poll(selectedSource).toBe(spelt("␛H0071␛V0231␛FW20H0100"));
});

test("a rotated field follows the mouse, and the field that inherits its H stays", async () => {
  const preview = await open(label("␛%1␛H0041␛V0261␛XMTURNED", "␛%0␛V0031␛FW20H0100"));
  await preview.drag([50, 240], [300, 220]);
  await preview.expectText(label("␛%1␛H0291␛V0241␛XMTURNED", "␛%0␛H0041␛V0031␛FW20H0100"));
});

test("arrow keys nudge, however fast they come, each is undone alone, and the keys still work afterwards", async () => {
  const preview = await open(label(BAR, BOX));
  await preview.click([90, 40]);
  await press("ArrowRight", "ArrowRight", "ArrowRight", "ArrowUp", "Shift+ArrowDown");
  await preview.expectText(label("␛H0044␛V0040␛FW20H0100", BOX));
  await press("ControlOrMeta+Z");
  await preview.expectText(label("␛H0044␛V0030␛FW20H0100", BOX));

  await preview.expectShown("#summary", "at 44, 30");
  await expect.poll(() => preview.frame.evaluate(() => document.hasFocus() && document.activeElement.id)).toBe("stage");
  await press("ArrowLeft");
  await preview.expectText(label("␛H0043␛V0030␛FW20H0100", BOX));
});

test("a box is resized by its corner, and a line by its end", async () => {
  const preview = await open(label(BAR, BOX));
  await preview.click([290, 102]);
  await preview.drag([350, 180], [370, 250]);
  await preview.expectText(label(BAR, "␛H0231␛V0101␛FW0404V0150H0140"));
  await press("ControlOrMeta+Z");
  await preview.expectText(label(BAR, BOX));
  await preview.expectShown("#summary", "120 × 80 dots");

  await preview.click([90, 40]);
  await preview.drag([40, 40], [20, 40]);
  await preview.expectText(label("␛H0021␛V0031␛FW20H0120", BOX));
});

test("Escape cancels a drag, and Control with an arrow resizes", async () => {
  const preview = await open(label(BAR));
  await preview.drag([90, 40], [120, 240], () => press("Escape"));
  await press("ControlOrMeta+ArrowRight");
  await preview.expectText(label("␛H0041␛V0031␛FW20H0101"));
});

test("a drag snaps to another field's edge", async () => {
  const preview = await open(label(BAR, BOX));
  await preview.drag([90, 40], [282, 240]);
  await preview.expectText(label("␛H0231␛V0231␛FW20H0100", BOX));
});

test("fields inside a marquee move together, and align", async () => {
  const preview = await open(label(BAR, BOX));
  await preview.drag([10, 10], [380, 220]);
  await preview.expectShown("#summary", "2 fields");
  await preview.drag([90, 40], [70, 110]);
  await preview.expectShown("#summary", "2 fields at 21, 101");
  await preview.expectText(label("␛H0021␛V0101␛FW20H0100", "␛H0211␛V0171␛FW0404V0080H0120"));
  await preview.frame.locator("#draft[d='']").waitFor({ state: "attached" });
  await preview.choose("Align", "Align Right");
  await preview.expectText(label("␛H0231␛V0101␛FW20H0100", "␛H0211␛V0171␛FW0404V0080H0120"));
});

test("in a view turned upside down, a drag and a key go the way that they are seen", async () => {
  const preview = await open(label(BAR));
  await preview.frame.getByRole("button", { name: /^Turn View/ }).dblclick();
  await expect.poll(() => preview.colourAt([310, 260])).toBe("000000");
  await preview.drag([310, 260], [290, 200]);
  await preview.expectText(label("␛H0061␛V0091␛FW20H0100"));
  await press("ArrowLeft");
  await preview.expectText(label("␛H0062␛V0091␛FW20H0100"));

  await editor.open("upright.sbpl", label(BAR));
  await expect.poll(() => preview.colourAt([90, 40])).toBe("000000");
});

test("a position that is a placeholder does not move, and says so", async () => {
  const text = label("␛H{left}␛V0031␛FW20H0100");
  const preview = await open(text);
  await preview.frame.locator("#stage").focus();
  await press("Tab", "ArrowRight");
  await preview.expectShown("#refusal", "placeholder");
  await preview.expectText(text);
});

test("a drag that ends after the text has changed edits nothing", async () => {
  const preview = await open(label(BAR, BOX));
  const insertAbove = (vscode) =>
    vscode.window.visibleTextEditors[0].edit((edit) => edit.insert(new vscode.Position(1, 0), "<ESC>FW02H0010\n"));
  await preview.drag([90, 40], [120, 240], () => editor.evaluate(insertAbove));
  await preview.expectShown("#refusal", "nothing was edited");
  await preview.expectText(label("␛FW02H0010", BAR, BOX));
});

test("Insert puts a field at the clicked point, with its sample ready to type over", async () => {
  const preview = await open(label(BAR));
  await preview.choose("Insert", "Text");
  await preview.click([120.5, 200.5]);
  await preview.typeInPlace("42");
  await preview.expectText(label(BAR, "␛H0121␛V0201␛XM42"));
});

test("the image dialog shows what a threshold does, and puts the image at the clicked point", async () => {
  const preview = await open(label(BAR));
  await preview.choose("Insert", "Image…");
  await choosePicture("a0a0a0", () => preview.click([120.5, 200.5]));
  const dialog = preview.frame.getByRole("dialog");
  const isInked = async () => {
    const address = await dialog.getByRole("img").getAttribute("src");
    return address && PNG.sync.read(Buffer.from(address.split(",")[1], "base64")).data[0] === 0;
  };
  await dialog.getByLabel("Width in mm").fill("1");
  await dialog.getByText("8 × 8 dots").waitFor();
  expect(await isInked()).toBe(false);
  await dialog.getByLabel("Threshold").fill("200");
  await expect.poll(isInked).toBe(true);
  await dialog.getByRole("button", { name: "Insert" }).click();
  await preview.expectText(label(BAR, `␛H0121␛V0201␛GH001001${"F".repeat(16)}`));
});

test("a barcode is chosen by its picture, and refused data stays for mending", async () => {
  const preview = await open(label());
  await preview.choose("Insert", "Barcode…");
  await preview.frame.getByRole("button", { name: "EAN-8" }).click();
  await preview.click([120.5, 100.5]);
  await preview.typeInPlace("952123X");
  await preview.expectShown("#refusal", "only digits");
  await press("Backspace", "9", "Enter");
  await preview.expectText(label("␛H0121␛V0101␛BD4030809521239"));
});

test("the keys cut, paste, rotate and delete, and each is one undo", async () => {
  const preview = await open(label(BAR, BOX));
  await preview.click([90, 40]);
  await press("ControlOrMeta+X");
  await preview.expectText(label(BOX));
  await preview.expectShown("#properties h2", "Label");
  await press("ControlOrMeta+V");
  await preview.expectText(label(BOX, BAR));
  await preview.expectShown("#summary", "Line at 41, 31");
  await press("]");
  await preview.expectShown("#summary", "20 × 100 dots");
  await press("Delete");
  await preview.expectText(label(BOX));
  await press("ControlOrMeta+Z", "ControlOrMeta+Z");
  await preview.expectText(label(BOX, BAR));
});

test("the Align menu and the panel are reached by keyboard, with the selection kept", async () => {
  const preview = await open(label(BAR, BOX));
  await preview.frame.locator("#stage").focus();
  await press("Tab", "Shift+Tab");
  expect(await preview.frame.getByRole("button", { name: "Align", exact: true }).isEnabled()).toBe(true);
  await preview.frame.locator("#stage").focus();
  await press("a", "Enter");
  await preview.expectText(label("␛H0001␛V0031␛FW20H0100", BOX));
  await preview.expectShown("#summary", "at 1, 31");
  await preview.frame.locator("#stage").focus();
  await press("p", "ArrowUp", "ArrowUp");
  await preview.expectText(label("␛H0001␛V0031␛FW22H0100", BOX));
});

test("with nothing selected the panel edits the label, in the chosen unit", async () => {
  const preview = await open(label(BAR));
  await preview.choose("View", "Millimetres");
  await preview.property("Width").fill("60,5");
  await press("Enter");
  await preview.property("Copies").fill("3");
  await press("Tab");
  await preview.expectText(`␛A␛A1V0300H0484\n${BAR}\n␛Q3␛Z`);
  await preview.choose("View", "Dots");
});

test("a dropped field's marker can be clicked, and its data mended", async () => {
  const preview = await open(label("␛H0101␛V0101␛2D30,M,04,0,0␛DS2,a.b"));
  await preview.click([124, 124]);
  await preview.expectShown("#properties .problems", "cannot encode");
  await preview.property("Data").fill("a.c");
  await press("Enter");
  await preview.expectText(label("␛H0101␛V0101␛2D30,M,04,0,0␛DN0003,a.c"));
});

test("a column of the data file is inserted as its placeholder", async () => {
  editor.write("parts.csv", "part,bin\nA7,12\n");
  const header = "// sbpl: data=parts.csv\n";
  const preview = await open(header + label(BAR));
  await preview.choose("Insert", "Column of the Data File");
  await preview.frame.getByRole("menuitem", { name: "bin" }).click();
  await preview.click([120.5, 200.5]);
  await preview.expectText(header + label(BAR, "␛H0121␛V0201␛XM{bin}"));
});

test("an upside-down label offers to turn the view", async () => {
  const preview = await open(label("␛%2␛H0301␛V0201␛XMDriver"));
  await preview.frame.getByRole("button", { name: "Turn the View" }).click();
  await preview.expectShown("#summary", "view turned 180°");
  expect(await preview.frame.locator("#turn-offer").isVisible()).toBe(false);
});

test("a guessed size says so, and offers stock", async () => {
  const preview = await open(`␛A${BAR}␛Q1␛Z`);
  await preview.expectShown("#notices", "guess");
  await preview.frame.getByRole("button", { name: "Choose Size…" }).click();
  await editor.page.locator(".quick-input-list").getByText("100x50mm").click();
  await preview.expectText(`// sbpl: size=100x50mm\n␛A${BAR}␛Q1␛Z`);
  await preview.expectShown("#summary", "800 × 400 dots");
});

test("a field over the edge is marked, and its clipped part shows faintly", async () => {
  const preview = await open(label("␛H0341␛V0101␛FW40H0100"));
  expect(await preview.frame.locator("#marks .mark").count()).toBe(1);
  await expect.poll(() => preview.colourAt([390, 120])).toBe("000000");
  expect([await preview.colourAt([420, 200]), "000000"]).not.toContain(await preview.colourAt([420, 120]));
});

test("pre-printed stock shows under the dots", async () => {
  const preview = await open(label(BAR));
  await choosePicture("ff0000", () => preview.choose("View", "Show Pre-printed Stock…"));
  await expect.poll(() => preview.colourAt([200, 200])).toBe("ff0000");
  expect(await preview.colourAt([90, 40])).toBe("000000");
});

test("every control has a name and its icon, and the menus work by keyboard", async () => {
  const preview = await open(label(BAR));
  const controls = preview.frame.locator("button:visible, input:visible");
  const names = await controls.evaluateAll((all: HTMLInputElement[]) =>
    all.map((each) => each.ariaLabel ?? each.labels?.[0]?.textContent ?? each.textContent),
  );
  expect(names.length).toBeGreaterThan(5);
  expect(names).not.toContain("");
  const iconFonts = () => preview.frame.evaluate(() => [...(document.fonts as never)].map(({ status }) => status));
  await expect.poll(iconFonts).toEqual(["loaded"]);

  await preview.frame.getByRole("button", { name: "Insert", exact: true }).focus();
  await press("Enter", "ArrowDown", "ArrowDown", "ArrowDown", "Enter", "Enter");
  await preview.expectText(label(BAR, "␛H0201␛V0151␛FW03H0200"));
});
