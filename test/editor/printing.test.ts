import { once } from "node:events";
import { connect } from "node:net";
import { afterEach, beforeAll, expect, test } from "vitest";
import { answering, BINARY, BOX, framed, startPrinter, status3 } from "../printing/printers";
import { job, raw } from "../support/jobs";
import { useEditor } from "./harness";
import { findPreview } from "./harness/preview";
import { onlyPrinter } from "./harness/printer";

const editor = useEditor();
beforeAll(() => editor.configure("sbpl.virtualPrinter.port", 0));
afterEach(() => editor.configure("sbpl.printers", undefined));

const notification = (text) => editor.page.locator(".notification-list-item", { hasText: text }).first();
const dialog = (text) => editor.page.locator(".monaco-dialog-box", { hasText: text });
const answer = (text, button) => dialog(text).getByRole("button", { name: button, exact: true }).click();
const rows = () => editor.page.locator(".quick-input-list .monaco-list-row");
const choose = (text) => rows().filter({ hasText: text }).first().click();

/** In the list of notifications, since VS Code shows no toast for one that comes in a burst. */
async function expectMessage(text) {
  await editor.command("notifications.showList");
  await notification(text).waitFor();
  await editor.command("notifications.hideList");
}

async function type(prompt, text) {
  const box = editor.page.locator(".quick-input-widget", { hasText: prompt }).locator(".quick-input-box input");
  await box.fill(text);
  await box.press("Enter");
}

const usePrinter = (profile = {}, serve = answering(status3("A"))) => onlyPrinter(editor, { serve, ...profile });

/** Runs a command while `meanwhile` answers its questions. */
const run = (command, meanwhile, ...args) => Promise.all([editor.command(command, ...args), meanwhile()]);

test("with no printer set up, the virtual one is offered first, and shows the label", async () => {
  await editor.open("first.sbpl", `// sbpl: model=CL4NX-305\n${job("␛A1V0200H0600␛H0020␛V0020␛XMFirst")}`);
  await run("sbpl.send", async () => {
    await expect.poll(() => rows().first().textContent()).toContain("Virtual Printer");
    await editor.page.keyboard.press("Enter");
  });
  await expectMessage("Sent 1 label");
  await editor.page.locator(".tab", { hasText: "job-1.sbpl" }).first().waitFor();
  expect(await editor.text("sbpl-received:/job-1.sbpl")).toMatch(/model=CL4NX-305[^]*<ESC>XMFirst/);
  const { frame } = await findPreview(editor);
  expect(await frame.locator("#label").evaluate((image: HTMLImageElement) => image.naturalWidth)).toBe(600);
  await editor.command("sbpl.stopVirtualPrinter");
});

test("the virtual printer opens another program's job with its diagnostics, once it has paper", async () => {
  await editor.command("sbpl.setVirtualPrinterState", "paper-end");
  const item = editor.page.locator(".statusbar-item", { hasText: /127\.0\.0\.1:\d+/ });
  await item.getByText("paper end").waitFor();
  const socket = connect(Number(/:(\d+)/.exec(await item.textContent())[1]), "127.0.0.1");
  socket.end(raw(`\x02␛A␛A1V0100H0300␛Z\x03${framed(job("␛LTEST␛XMDriver"))}${framed(BINARY)}\x05`));
  expect(String((await once(socket, "data"))[0])).toContain("c000000");

  await editor.command("sbpl.setVirtualPrinterState", "ready");
  await expect.poll(() => editor.text()).toContain("<ESC>GB004008");
  await item.click();
  await rows().filter({ hasText: "1 label" }).nth(1).click();
  await expect.poll(() => editor.text()).toMatch(/A1V0100H0300[^]*XMDriver/);
  const uri = await editor.evaluate((vscode) => vscode.window.activeTextEditor.document.uri.toString());
  await expect.poll(() => editor.diagnosticCodes(uri)).not.toEqual([]);
  await findPreview(editor);
  await editor.command("sbpl.stopVirtualPrinter");
  await item.waitFor({ state: "hidden" });
});

test("Add Printer tests the connection and saves the profile, and the job then goes there", async () => {
  const printer = await startPrinter(answering(status3("A")));
  await editor.open("add.sbpl", BOX);
  await run("sbpl.selectPrinter", async () => {
    await choose("Add Printer");
    await choose("Network");
    await type("host name", `127.0.0.1:${printer.port}`);
    await rows().filter({ hasText: "Not sure" }).waitFor();
    await type("Add Printer", "CX208");
    await choose("Standard control codes");
    await choose("Wrap each job");
    await answer("online and ready", "Save");
    await type("A name for the printer", "Dock 4");
  });
  expect(await editor.evaluate((vscode) => vscode.workspace.getConfiguration("sbpl").get("printers"))).toEqual([
    { name: "Dock 4", url: printer.url, model: "CX208", controlCodes: "standard", frame: true },
  ]);
  await editor.command("sbpl.send");
  expect(printer.jobs()).toBe(framed(BOX));
  await expectMessage("Dock 4: Sent 1 label");
});

test("the selection, the job at the cursor, a lens's job and a test copy", async () => {
  const printer = await usePrinter();
  const [first, second] = [job("␛XMone", 2), job("␛XMtwo", 900)];
  const uri = await editor.open("parts.sbpl", `${first}\n${second}\n`);
  await editor.select(uri, first);
  await editor.command("sbpl.sendSelection");
  await editor.select(uri, "one", "start");
  await editor.command("sbpl.sendJob");
  await editor.select(uri, "two", "start");
  await editor.command("sbpl.sendJob", uri, 0);
  await editor.command("sbpl.sendTestCopy");
  expect(printer.jobs()).toBe([first, first, first, job("␛XMtwo")].map(framed).join(""));
});

test.each([
  ["errors on the printer's model", job("␛H0900␛XMa"), "1 error on the CX208", "Send Anyway"],
  ["unfilled placeholders", job("␛XM{name}"), "{name}", "Send Anyway"],
  ["many labels", job("␛XMa", 51), "51 labels", "Send"],
  ["erasing memory", "␛A␛*G␛Z", "erases memory", "Send Anyway"],
])("it asks first about %s", async (name, content, question, button) => {
  const printer = await usePrinter({ model: "CX208" });
  await editor.open(`${name}.sbpl`, content);
  await run("sbpl.send", () => answer(question, "Cancel"));
  expect(printer.connections).toEqual([]);
  await run("sbpl.send", () => answer(question, button));
  expect(printer.jobs()).toBe(framed(content));
});

test("a printer in error gets the job only once it is mended", async () => {
  const printer = await usePrinter({}, answering(status3("c"), status3("b"), status3("A")));
  await editor.open("held.sbpl", BOX);
  await run("sbpl.send", async () => {
    await answer("paper end", "Try Again");
    await dialog("head open").waitFor();
    expect(printer.jobs()).toBe("");
    await answer("head open", "Try Again");
  });
  expect(printer.jobs()).toBe(framed(BOX));
});

test("a template sends the chosen records, and none with a bad value", async () => {
  const printer = await usePrinter();
  editor.write("bins.csv", "x,bin\n0010,A\n0020,B\n0030,C\nleft,D\n");
  const uri = await editor.open("bins.sbpl", `// sbpl: data=bins.csv\n${job("␛H{x}␛XM{bin}")}`);
  await run("sbpl.send", () => choose("All 4 records"));
  await expectMessage("Record 4, {x}");
  await run("sbpl.send", () => choose("Choose…").then(() => type("from 1 to 4", "2-3")));
  await editor.command("sbpl.send", uri, { records: [1] });
  expect(printer.jobs()).toBe(["0020␛XMB", "0030␛XMC", "0010␛XMA"].map((each) => framed(job(`␛H${each}`))).join(""));
});

test("a send shows its progress, and says how far it got when cancelled", async () => {
  await usePrinter({}, (socket) => socket.pause());
  editor.write("many.csv", `n\n${"1\n".repeat(45)}`);
  await editor.open(
    "many.sbpl",
    `// sbpl: data=many.csv\n${job(`␛XM{n}${`␛GH100100${"0".repeat(160_000)}`.repeat(2)}`)}`,
  );
  await run("sbpl.send", async () => {
    await choose("All 45 records");
    await editor.command("notifications.showList");
    await notification(/Sending to Dock.*\d+ of \d+ bytes/)
      .getByRole("button", { name: "Cancel" })
      .click();
  });
  await expectMessage(/was cancelled\. At most \d+ of \d+ bytes/);
});

test("a failure names the host, the port and the cause", async () => {
  const printer = await usePrinter();
  printer.close();
  await editor.open("refused.sbpl", BOX);
  await editor.command("sbpl.send");
  await expectMessage(`127.0.0.1 refused the connection on port ${printer.port}`);
});

test("Status, Pause, Resume and Cancel", async () => {
  const printer = await usePrinter({ model: "MB200i" }, (socket) =>
    socket.on("data", ([byte]) => socket.write(byte === 5 ? status3("H", 7) : "\x06")),
  );
  for (const [command, words] of [
    ["sbpl.printerStatus", "is printing, with 7 labels left (battery low)"],
    ["sbpl.pausePrinter", "has paused"],
    ["sbpl.resumePrinter", "has resumed"],
    ["sbpl.cancelPrinting", "has dropped its jobs"],
  ]) {
    await editor.command(command);
    await expectMessage(words);
  }
  expect(printer.received()).toBe("\x05\x10\x11\x18");
});
