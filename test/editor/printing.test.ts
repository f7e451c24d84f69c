import { afterEach, expect, test } from "vitest";
import { startMock } from "../printing/mock-printer";
import { answering, BOX, framed, NUMBERED, numberRows, status3, upTo } from "../printing/printers";
import { job } from "../support/jobs";
import { useEditor } from "./harness";
import { onlyPrinter } from "./harness/printer";

const editor = useEditor();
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

async function press(text, button) {
  await editor.command("notifications.showList");
  await notification(text).getByRole("button", { name: button, exact: true }).click();
}

async function type(prompt, text) {
  const box = editor.page.locator(".quick-input-widget", { hasText: prompt }).locator(".quick-input-box input");
  await box.fill(text);
  await box.press("Enter");
}

const usePrinter = (profile = {}, serve = answering(status3("A"))) => onlyPrinter(editor, { serve, ...profile });

/** Runs a command while `meanwhile` answers its questions. */
const run = (command, meanwhile, ...args) => Promise.all([editor.command(command, ...args), meanwhile()]);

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
    await notification(/Sending to Dock.*[1-9]\d* of 45 records sent/)
      .getByRole("button", { name: "Cancel" })
      .click();
  });
  await expectMessage(/was cancelled\. In doubt: record/);
});

test("a failure names the host, the port and the cause, and Retry sends the job", async () => {
  let isBusy = true;
  const printer = await usePrinter({}, (socket) => (isBusy ? socket.end() : answering(status3("A"))(socket)));
  await editor.open("refused.sbpl", BOX);
  await editor.command("sbpl.send");
  isBusy = false;
  await press(`127.0.0.1:${printer.port} is busy`, "Retry");
  await expect.poll(printer.jobs).toBe(framed(BOX));
});

async function openBatch(name, behaviour) {
  const mock = await startMock({ acknowledges: true, answers: true, ...behaviour });
  await editor.configure("sbpl.printers", [{ name: "Dock", url: mock.url }]);
  editor.write(`${name}.csv`, numberRows(12));
  await editor.open(`${name}.sbpl`, `// sbpl: data=${name}.csv\n${NUMBERED}`);
  return mock;
}

test("a typed run of records is sent, and waits at paper end", async () => {
  const mock = await openBatch("paper", { paperFor: 2, withoutPaper: "drops" });
  await run("sbpl.send", async () => {
    await rows().filter({ hasText: "All 12 records" }).waitFor();
    await editor.page.keyboard.type("5-8");
    await rows().filter({ hasText: "4 records" }).waitFor();
    await editor.page.keyboard.press("Enter");
    await expectMessage(/paper end.*2 of 4 records confirmed/);
    mock.refill();
  });
  expect(await mock.got()).toEqual([5, 6, 7, 8]);
});

test("a batch that breaks says where, and Resume prints each record once", async () => {
  const mock = await openBatch("broken", { resetsAtByte: 125 });
  await run("sbpl.send", () => choose("All 12 records"));
  await press(/received: records 1–\d.*In doubt/, "Resume");
  await expectMessage("The printer confirmed receipt");
  await expect.poll(() => mock.jobs.length).toBe(12);
  expect(await mock.got()).toEqual(upTo(12));
});

test("a job for another resolution is rescaled as it is sent, and the file stays as it is", async () => {
  const printer = await usePrinter({ model: "CL4NX-305" });
  await editor.open("coarse.sbpl", `// sbpl: model=CL4NX-203\n${job("␛H0201␛V0101␛FW04H0400")}`);
  await run("sbpl.send", () => answer(/203 dpi.*305 dpi/, "Rescale and Send"));
  expect(printer.jobs()).toBe(framed(job("␛H0301␛V0151␛FW06H0600")));
  expect(await editor.text()).toContain("FW04H0400");
});

test("records that will print amiss are named first", async () => {
  const printer = await usePrinter({ model: "CL4NX-203" });
  editor.write("names.csv", `n\nfits\n${"long".repeat(20)}\n`);
  const uri = await editor.open("names.sbpl", `// sbpl: data=names.csv\n${job("␛A1V0100H0400␛XM{n}")}`);
  await run("sbpl.send", () => answer("amiss: record 2.", "Cancel"), uri, { records: "1-" });
  expect(printer.connections).toEqual([]);
});
