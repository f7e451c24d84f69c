import { once } from "node:events";
import { connect } from "node:net";
import { afterEach, beforeAll, expect, test } from "vitest";
import { announcement, startAnnouncer } from "../printing/announcer";
import { answering, BINARY, BOX, framed, startPrinter, status3 } from "../printing/printers";
import { startEmulator } from "../printing/virtual-printer";
import { job, raw } from "../support/jobs";
import { useEditor } from "./harness";
import { findPreview } from "./harness/preview";

const editor = useEditor();
beforeAll(async () => {
  await editor.configure("sbpl.virtualPrinter.port", 0);
  // A row's tooltip would cover the next row.
  await editor.configure("workbench.hover.delay", 600_000);
});
afterEach(() => editor.configure("sbpl.printers", undefined));

const dialog = (text) => editor.page.locator(".monaco-dialog-box", { hasText: text });
const answer = (text, button) => dialog(text).getByRole("button", { name: button, exact: true }).click();
const choices = () => editor.page.locator(".quick-input-list .monaco-list-row");
const choose = (text) => choices().filter({ hasText: text }).first().click();
const row = (text) => editor.page.locator(".sidebar .monaco-list-row", { hasText: text }).first();
const statusBar = () => editor.page.locator('[id="sbpl.sbpl.sbpl.printer"]').textContent();
const lens = (text) => editor.page.locator(".codelens-decoration a", { hasText: text }).first();
const saved = () => editor.evaluate((vscode) => vscode.workspace.getConfiguration("sbpl").get("printers"));

/** Runs a command while `meanwhile` answers its questions. */
const run = (command, meanwhile, ...args) => Promise.all([editor.command(command, ...args), meanwhile()]);

async function type(prompt, text) {
  const box = editor.page.locator(".quick-input-widget", { hasText: prompt }).locator(".quick-input-box input");
  await box.fill(text);
  await box.press("Enter");
}

/** VS Code rebuilds a tree up to 200 ms after a change, with no sign of it, and meanwhile gives a command no row. */
const treeSettled = () => editor.page.waitForTimeout(600);

async function press(printer, button) {
  await treeSettled();
  await row(printer).hover();
  await row(printer).getByRole("button", { name: button }).click();
}

async function chooseFromMenu(printer, item) {
  await treeSettled();
  await row(printer).click({ button: "right" });
  await editor.page.getByRole("menuitem", { name: item }).hover();
  await editor.page.keyboard.press("Enter");
}

test("with no printer set up, the virtual one is offered first, and shows the label", async () => {
  await editor.open("first.sbpl", `// sbpl: model=CL4NX-305\n${job("␛A1V0200H0600␛H0020␛V0020␛XMFirst")}`);
  await lens("Send…").waitFor();
  await run("sbpl.send", async () => {
    await expect.poll(() => choices().first().textContent()).toContain("Virtual Printer");
    await editor.page.keyboard.press("Enter");
  });
  await editor.page.locator(".tab", { hasText: "job-1.sbpl" }).first().waitFor();
  expect(await editor.text("sbpl-received:/job-1.sbpl")).toMatch(/model=CL4NX-305[^]*<ESC>XMFirst/);
  const { frame } = await findPreview(editor);
  expect(await frame.locator("#label").evaluate((image: HTMLImageElement) => image.naturalWidth)).toBe(600);
  expect(await statusBar()).toContain("Virtual Printer: ready");
  await editor.command("sbpl.stopVirtualPrinter");
});

test("the view runs the virtual printer, and shows another program's jobs with their pictures", async () => {
  await editor.command("sbpl.showPrinters");
  await press("Virtual Printer", "Start Virtual Printer");
  await press("Virtual Printer", "Set Virtual Printer State");
  await choose("paper end");
  await row(/Virtual Printer.*paper end/).click();
  const socket = connect(Number(/:(\d+)/.exec(await row("tcp://").textContent())[1]), "127.0.0.1");
  socket.end(raw(`\x02␛A␛A1V0100H0300␛Z\x03${framed(job("␛LTEST␛XMDriver"))}${framed(BINARY)}\x12PG`));
  expect(String((await once(socket, "data"))[0])).toContain("PE2,EN14");

  await editor.command("sbpl.setVirtualPrinterState", "ready");
  await expect.poll(() => editor.text()).toContain("<ESC>GB004008");
  const jobs = await editor.webview("#jobs a[title='Open job 4']");
  const picture = jobs.getByTitle("Open job 3").locator("img");
  await expect.poll(() => picture.evaluate((image: HTMLImageElement) => image.naturalWidth)).toBe(300);
  expect(await jobs.getByTitle("Open job 2").textContent()).toContain("no label");
  await picture.click();
  await expect.poll(() => editor.text()).toMatch(/A1V0100H0300[^]*XMDriver/);
  await expect.poll(() => editor.diagnosticCodes("sbpl-received:/job-3.sbpl")).not.toEqual([]);

  await chooseFromMenu("Virtual Printer", "Pause Printer");
  await row(/Virtual Printer.*paused/).waitFor();
  await press("Virtual Printer", "Stop Virtual Printer");
  await row(/Virtual Printer.*stopped/).waitFor();
});

test("the view, the status bar and the lens name the target, and no printer is asked until the user does", async () => {
  const [dock, office] = [await startEmulator("CL4NX-305"), await startEmulator("CL408e")];
  await editor.configure("sbpl.printers", [
    { name: "Dock 4", url: dock.url, model: "CL4NX-305" },
    { name: "Office $(bug)", url: office.url },
    { name: "Queue", url: "queue://labels" },
  ]);
  await editor.open("named.sbpl", BOX);
  await editor.command("sbpl.showPrinters");
  await press("Office", "Select Printer");
  await lens(/Send to Office .*\(bug\)/).waitFor();
  await press("Dock 4", "Select Printer");
  await lens("Send to Dock 4").waitFor();
  expect((await statusBar()).trim()).toBe("Dock 4");
  expect([dock.log, office.log]).toEqual([[], []]);

  office.emulator.setState("paper-end");
  await press("Office", "Show Printer Status");
  await row(/Office.*paper end at \d/).waitFor();
  await press("Dock 4", "Show Printer Details");
  await row(/Resolution.*305 dpi/).waitFor();
  await row(/SPEED.*4/).waitFor();
  expect(await statusBar()).toMatch(/Dock 4: no error at \d/);

  await chooseFromMenu("Dock 4", "Pause Printer");
  await expect.poll(statusBar).toContain("asked to pause");
  await lens("Send to Dock 4").click();
  await expect.poll(() => dock.emulator.condition().isBusy).toBe(true);
  await chooseFromMenu("Dock 4", "Cancel the Printer's Jobs");
  await expect.poll(() => dock.log).toContain("CAN (cancel): cancelled 1 job.");
  await editor.command("sbpl.resumePrinter");
  expect([dock.log.at(-1), dock.labels]).toEqual(["DC1 (resume): resumed.", []]);
});

test("a row that VS Code lost does not cancel the jobs of the chosen printer", async () => {
  const dock = await startEmulator("CL4NX-305");
  await editor.configure("sbpl.printers", [{ name: "Dock 4", url: dock.url }]);
  await editor.evaluate((vscode) => vscode.commands.executeCommand("sbpl.cancelPrinting", undefined));
  await editor.page.locator(".notification-list-item", { hasText: "Nothing was sent" }).first().waitFor();
  expect(dock.log).toEqual([]);
});

test("a profile is edited and removed, and the choice of printer outlasts both", async () => {
  const [one, two, three] = ["One", "Two", "Three"].map((name) => ({
    name,
    url: `file://${editor.workspace}/${name}`,
  }));
  await editor.configure("sbpl.printers", [one, { unreadable: true }, two, three]);
  await editor.open("edit.sbpl", BOX);
  await editor.command("sbpl.showPrinters");
  await press(/^Two/, "Select Printer");
  await chooseFromMenu(/^Two/, "Edit Printer");
  await choose("Name");
  await type("A name for the printer", "Second");
  await expect.poll(statusBar).toContain("Second");
  await editor.page.getByRole("treeitem", { name: /^Second, selected/ }).waitFor();
  await chooseFromMenu(/^One/, "Remove Printer");
  await answer("Remove One", "Remove");
  await expect.poll(saved).toEqual([{ unreadable: true }, { ...two, name: "Second" }, three]);
  await expect.poll(statusBar).toContain("Second");
});

test("Add Printer asks nothing that the printer told, and the Print menu then sends there", async () => {
  const printer = await startEmulator("CL4NX-305", { protocol: "STATUS5" });
  await editor.open("add.sbpl", job("␛XMa", 20));
  await run("sbpl.selectPrinter", async () => {
    await choose("Add Printer");
    await choose("TCP, with status");
    await type("host name", `127.0.0.1:${printer.port}`);
    await answer("Resolution: 305 dpi", "Save");
    await type("A name for the printer", "Dock 4");
  });
  expect(await saved()).toEqual([
    { name: "Dock 4", url: `${printer.url}?status=5`, model: "CL4NX-305", controlCodes: "standard", frame: true },
  ]);
  await editor.command("sbpl.openPreview");
  const preview = await findPreview(editor);
  await preview.choose("Print", "Send Copies to Dock 4…");
  await type("How many copies", "3");
  await expect.poll(() => printer.labels.length).toBe(3);
  await preview.choose("Print", "Send One Test Copy to Dock 4");
  await expect.poll(() => printer.labels.length).toBe(4);
});

test("Add Printer asks for the model of a printer that does not say", async () => {
  const printer = await startPrinter(answering(status3("A")));
  await run("sbpl.addPrinter", async () => {
    await choose("TCP, with status");
    await type("host name", `127.0.0.1:${printer.port}`);
    await choices().filter({ hasText: "Not sure" }).waitFor();
    await type("Add Printer", "CX400");
    await answer("reports no error", "Save");
    await type("A name for the printer", "Old");
  });
  expect(await saved()).toMatchObject([{ name: "Old", model: "CX400" }]);
});

test("Find Printers lists what answers, as text", async () => {
  const address = await startAnnouncer(announcement("Dock $(bug)"));
  const look = async () => {
    await expect
      .poll(() => choices().first().textContent())
      .toMatch(/Dock .*\(bug\).*127\.0\.0\.1 · 02:00:00:2c:03:ab/);
    await editor.page.keyboard.press("Escape");
  };
  await run("sbpl.findPrinters", look, address);
});
