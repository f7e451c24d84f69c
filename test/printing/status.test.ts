import { describe, expect, test } from "vitest";
import { findModel } from "../../server/src/language/models/find-model";
import { Replies } from "../../server/src/transport/connections/replies";
import { control } from "../../server/src/transport/control";
import { readDestination } from "../../server/src/transport/destination";
import { describeStatus, readStatus } from "../../server/src/transport/status/meaning";
import { raw } from "../support/jobs";
import { answering, startPrinter, status3 } from "./printers";
import { startEmulator } from "./virtual-printer";

const STATUS_3 = "\x0231G000017\x03";
const STATUS_4 = `\x0231G000017${"DOCK 4".padEnd(16)}\x03`;
const STATUS_5 = "\x02*******0003120000017\x03";

function statusIn(chunks, model = "generic") {
  const replies = new Replies();
  for (const chunk of chunks) replies.take(raw(chunk));
  return readStatus(replies.latestStatus, findModel(model));
}

test.each([
  ["STATUS3", STATUS_3],
  ["STATUS3", `\0\0\0\x0b${STATUS_3}`],
  ["STATUS4", STATUS_4],
  ["STATUS4", `\0\0\0\x1c\x05${STATUS_4}`],
  ["STATUS4", `\0\0\0\x1b\x05${STATUS_4}`],
  ["STATUS4", `\0\0\0\x20\0\0\0\x1c\x05${STATUS_4}`],
  ["STATUS5", STATUS_5],
  ["STATUS5", `\0\0\0\x16${STATUS_5}`],
])("%s is read however it is split (%#)", (protocol, reply) => {
  const stream = `\x06noise\x02${status3("A")}${reply}\0\0\0\x01\x06`;
  const splits = [...stream].map((_, at) => [stream.slice(0, at), stream.slice(at)]);
  for (const chunks of [...splits, [...stream]]) {
    expect(statusIn(chunks)).toMatchObject({ protocol, state: "printing", labelsLeft: 17, error: null });
  }
});

test.each([
  [status3("A"), "generic", "is online and reports no error"],
  [status3("M", 1), "generic", "is waiting for a label to be taken, with 1 label left"],
  [status3("V"), "generic", "is working on a job (ribbon or labels near end; buffer nearly full)"],
  [status3("B"), "MB200i", "is online and reports no error (battery low)"],
  [status3("d"), "CL4NX-203", "reports an error: ribbon end"],
  [status3("d"), "MB200i", "reports an error: battery error"],
  [status3("!"), "generic", "is online and reports no error (battery low)"],
  [status3("(", 2), "generic", "is printing, with 2 labels left (battery low; ribbon near end; buffer nearly full)"],
  [status3("7"), "generic", "is offline, and prints nothing until it is put online (battery low; buffer nearly full)"],
  [status3("*"), "generic", "is waiting for a label to be taken (battery low; ribbon near end)"],
  [status3("-"), "generic", "is working on a job (battery low)"],
  [status3("z"), "generic", 'reports an error: code "z"'],
  [status3("?"), "generic", 'reports an unknown state, "?"'],
  ["\x02  A      \x03", "generic", "is online and reports no error"],
  [STATUS_4, "generic", 'is printing, with 17 labels of job "DOCK 4" left'],
  ["\x02*******     5C000000\x03", "generic", "reports an error: head open"],
  ["\x02*******     15000000\x03", "generic", "is online and reports no error (ribbon near end; labels near end)"],
])("%j on %s: the printer %s", (reply, model, words) => {
  expect(describeStatus(statusIn([reply], model))).toBe(words);
});

describe("asking a printer", () => {
  const ask = (action, url) =>
    control(action, readDestination({ url }), findModel("generic"), { signal: new AbortController().signal });
  const replying = (reply) => startPrinter((socket) => socket.on("data", () => socket.write(reply)));

  test.each([
    ["pause", "\x10", "has paused"],
    ["resume", "\x11", "has resumed"],
    ["cancel", "\x18", "has dropped its jobs"],
  ])("to %s", async (action, byte, words) => {
    const printer = await replying("\0\0\0\x01\x06");
    expect(await ask(action, printer.url)).toEqual({ kind: "done", message: expect.stringContaining(words) });
    expect(printer.received()).toBe(byte);
  });

  test("says when it is in error, or does not answer", async () => {
    expect((await ask("cancel", (await replying("\x15")).url)).kind).toBe("attention");
    expect((await ask("pause", `${(await startPrinter()).url}?status=5`)).message).toContain("unconfirmed");
  });

  test("with no receipt, takes the status as the evidence", async () => {
    const [three, five, stopped] = await Promise.all(
      (["STATUS3", "STATUS5", "STATUS5"] as const).map((protocol) => startEmulator("S84-ex-203", { protocol })),
    );
    stopped.emulator.setState("offline");
    expect(
      await Promise.all([three.ask("pause"), five.ask("pause"), stopped.ask("resume", "?status=5")]),
    ).toMatchObject([
      { kind: "failed", message: expect.stringContaining("is set to STATUS3") },
      { kind: "done", status: { state: "paused" } },
      { kind: "attention", message: expect.stringContaining("It is offline") },
    ]);
  });

  test("tries the STATUS5 form when a bare ENQ is passed over", async () => {
    const printer = await startPrinter((socket) =>
      socket.on("data", (bytes) => bytes[0] === 2 && socket.write(STATUS_5)),
    );
    expect((await ask("status", printer.url)).status.protocol).toBe("STATUS5");
  });

  test("tells nonsense from silence, and passes the connection's test with either", async () => {
    const [babbling, silent] = [await startPrinter(answering("READY\r\n")), await startPrinter()];
    expect(await Promise.all([ask("status", babbling.url), ask("test", silent.url)])).toMatchObject([
      { kind: "failed", message: expect.stringContaining("Is it set to SBPL?") },
      { kind: "done", message: expect.stringContaining("That is normal") },
    ]);
  });

  test("is refused on a connection that only carries jobs", async () => {
    await expect(ask("status", "lpd://127.0.0.1/lp")).rejects.toThrow("only carries jobs");
  });
});
