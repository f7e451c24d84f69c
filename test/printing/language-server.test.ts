import { writeFileSync } from "node:fs";
import { basename } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import type { Requests } from "../../server/src/messages";
import { saved } from "../support/cli";
import { job, raw, spelt } from "../support/jobs";
import { startServer } from "../support/language-server";
import { startMock } from "./mock-printer";
import { answering, BOX, framed, startPrinter, status3, upTo } from "./printers";

/** Opens a saved file as an editor would show it, with a printer to send it to. */
async function openFile(content, replies = [status3("A")]) {
  const [server, printer] = [await startServer(), await startPrinter(answering(...replies))];
  const path = saved(typeof content === "string" ? spelt(content) : content);
  const uri = pathToFileURL(path).href;
  await server.open(content.toString().replace(/\r\n?/g, "\n"), uri);
  const prepare = ({ model = undefined, ...rest } = {}): Promise<Requests["sbpl/prepareSend"]["result"]> =>
    server.ask("sbpl/prepareSend", {
      uri,
      scope: { kind: "file" },
      printer: { name: "Dock", url: printer.url, model },
      confirmAbove: 50,
      ...rest,
    });
  const send = async (request?) => server.ask("sbpl/send", { ticket: (await prepare(request)).ticket, force: false });
  return { server, printer, path, uri, prepare, send };
}

const template = (...rows) => `// sbpl: data=${basename(saved(rows.join("\n"), ".csv"))}\n${job("␛H{x}␛XM{name}", 3)}`;

test("a capture is sent as it is on disk now, even where its text has not changed", async () => {
  const capture = (last) => framed(job(`␛GB001001\0\r\n\r\x80\xfe\x1b${last}`));
  const { printer, path, send } = await openFile(raw(capture("\xff")));
  await send();
  writeFileSync(path, raw(capture("\xfd")));
  await send();
  expect(printer.jobs()).toBe(capture("\xff") + capture("\xfd"));
});

test("a job is checked against the printer's model, whatever its header says", async () => {
  const { prepare } = await openFile(`// sbpl: model=CL4NX-305\n${job("␛H0900␛XMa")}`);
  expect((await prepare()).concerns).toEqual([]);
  expect((await prepare({ model: "CX208" })).concerns).toMatchObject([{ kind: "resolution" }, { kind: "errors" }]);
  await expect(prepare({ model: "CX2O8" })).rejects.toThrow("CX208");
});

test("another job's errors do not hold up the job at the cursor", async () => {
  const { prepare } = await openFile(`${BOX}\n${job("␛LTEST")}`);
  expect((await prepare({ scope: { kind: "job", offset: 0 } })).concerns).toEqual([]);
});

test("the chosen records are sent, and a test copy is one label of the first", async () => {
  const { printer, send } = await openFile(template("x,name", "0010,a", "0020,b", "0030,c"));
  await send({ records: [3, 2] });
  await send({ scope: { kind: "test-copy", offset: 0 } });
  expect(printer.jobs()).toBe([job("␛H0030␛XMc", 3), job("␛H0020␛XMb", 3), job("␛H0010␛XMa")].map(framed).join(""));
});

test("a bad record stops the send, unless it is left out", async () => {
  const { prepare } = await openFile(template("x,name", "10,a", "9999999,b", "left,c"));
  await expect(prepare({ records: [1, 2] })).rejects.toThrow(/^Record 2, \{x\}.*Nothing was sent/);
  await expect(prepare({ records: [3] })).rejects.toThrow(/^Record 3, \{x\}/);
  await expect(prepare({ records: [4] })).rejects.toThrow("There is no record 4");
  expect((await prepare({ records: [1] })).concerns).toEqual([]);
});

test("what was agreed to is sent once, whatever is typed meanwhile", async () => {
  const { server, printer, uri, prepare } = await openFile(BOX, [status3("c"), status3("A")]);
  const { ticket } = await prepare();
  await server.change(job("␛XMa", 9999), uri);
  const send = () => server.ask("sbpl/send", { ticket, force: false });
  expect([await send(), await send()]).toMatchObject([{ kind: "held" }, { kind: "done" }]);
  await expect(send()).rejects.toThrow("This send is over");
  expect(printer.jobs()).toBe(framed(BOX));
});

test("a send that stops keeps its ticket, and goes on after the records that it is told to", async () => {
  const { server, prepare } = await openFile(template("x,name", ...upTo(6).map((n) => `10,#${n}`)));
  const mock = await startMock({ acknowledges: true, withoutPaper: "drops", paperFor: 2 });
  const { ticket } = await prepare({ records: "1,3-", printer: { name: "Dock", url: `${mock.url}?status=off` } });
  const send = (skip?) => server.ask("sbpl/send", { ticket, force: false, skip });
  expect(await send()).toMatchObject({ state: "stopped", total: 5, confirmed: 2, resume: "4-6" });
  expect(await send(2)).toMatchObject({ state: "stopped", total: 3, confirmed: 0, resume: "4-6" });
  mock.refill();
  expect(await send(0)).toMatchObject({ state: "confirmed", total: 3 });
  expect(await mock.got()).toEqual([1, 3, 4, 5, 6]);
});

test("a job for another resolution is asked about, and can be rescaled as it is sent", async () => {
  const text = `// sbpl: model=CL4NX-203\n${job("␛H0201␛V0101␛FW04H0400")}\n${BOX}`;
  const { printer, prepare, send } = await openFile(text);
  expect((await prepare({ model: "WS408" })).concerns).toEqual([]);
  expect((await prepare({ model: "CL4NX-305" })).concerns).toMatchObject([{ kind: "resolution" }]);
  expect((await prepare({ model: "CL4NX-305", rescale: true })).concerns).toEqual([]);
  await send({ model: "CL4NX-305", rescale: true, scope: { kind: "job", offset: 30 } });
  expect(printer.jobs()).toBe(framed(job("␛H0301␛V0151␛FW06H0600")));
});

test("Cancel does not wait behind the send that it is meant to stop", async () => {
  const { server, printer, send } = await openFile(BOX, [""]);
  const sending = send();
  await expect.poll(printer.received, { timeout: 30_000, interval: 5 }).not.toBe("");
  await server.ask("sbpl/askPrinter", { printer: { name: "Dock", url: printer.url }, action: "cancel" });
  expect([await sending, printer.received()]).toMatchObject([
    { kind: "cancelled" },
    expect.stringMatching(/^\x05\x18/),
  ]);
});
