import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { saved, scratchPath } from "../support/cli";
import { job, raw } from "../support/jobs";
import { answering, BINARY, BOX, ENQ, framed, sendTo, startPrinter, status3 } from "./printers";

/** About `megabytes` of jobs, each a graphic of its own bytes. */
const graphics = (megabytes) =>
  Array.from({ length: Math.ceil(megabytes * 12.5) }, (_, index) =>
    job(`␛GB100100${`${index}\0\x1b\x05\xff\r\n`.repeat(12_000).slice(0, 80_000)}`),
  );

describe("a printer that answers", () => {
  test("is asked before and after a set-up and its label, and not between them", async () => {
    const printer = await startPrinter(answering(status3("A"), status3("G", 2)));
    const { kind, message } = await sendTo(printer.url, BOX + BOX);
    expect(printer.received()).toBe(ENQ + framed(BOX) + framed(BOX) + ENQ.repeat(3));
    expect(kind).toBe("done");
    expect(message).toMatch(/^Sent 2 labels .* is printing, with 2 labels left\.$/);
  });

  test("gets no job while it is in error, unless forced", async () => {
    const printer = await startPrinter(answering(status3("c")));
    expect(await sendTo(printer.url)).toMatchObject({ kind: "held", message: expect.stringContaining("paper end") });
    expect(printer.received()).toBe(ENQ);
    expect((await sendTo(printer.url, BOX, { force: true })).kind).toBe("attention");
    expect(printer.jobs()).toBe(framed(BOX));
  });

  test.each([
    ["b", "head open"],
    ["0", "offline"],
    ["K", "paused"],
  ])("is reported when it has stopped with %s after the job", async (code, words) => {
    const printer = await startPrinter(answering(status3("A"), status3(code)));
    expect(await sendTo(printer.url)).toMatchObject({ kind: "attention", message: expect.stringContaining(words) });
  });

  test("is heard when it pushes its status unasked", async () => {
    const printer = await startPrinter((socket) => socket.write(status3("d")));
    expect((await sendTo(printer.url, BOX, { model: "MB200i" })).message).toContain("battery");
    expect(printer.jobs()).toBe("");
  });

  test("is heard on the second port of a pair", async () => {
    const statusPort = await startPrinter();
    const reply = async () => {
      await expect.poll(() => statusPort.connections.length).toBe(1);
      statusPort.connections[0].socket.write(status3("b"));
    };
    const printer = await startPrinter((socket) => socket.once("data", reply));
    expect((await sendTo(`${printer.url}?statusPort=${statusPort.port}`)).message).toContain("head open");
    expect(statusPort.received()).toBe("");
  });

  test("is heard on the first port when the second is closed", async () => {
    const [printer, closed] = [await startPrinter(answering(status3("A"))), await startPrinter()];
    closed.close();
    expect((await sendTo(`${printer.url}?statusPort=${closed.port}`)).message).toContain("reports no error");
  });

  test("is not asked after a job that lacks its end", async () => {
    const printer = await startPrinter(answering(status3("A")));
    await sendTo(`${printer.url}?frame=off`, "␛A␛H0100");
    expect(printer.received()).toBe(`${ENQ}\x1bA\x1bH0100`);
  });

  test.each([
    ["status=off", framed(BOX)],
    ["status=5", `\x02\x01\x05*****\x03${framed(BOX)}\x02\x01\x05*****\x03`],
    ["codes=non-standard", "@{^A^H0100^V0100^FW02H0200^Q1^Z}@"],
  ])("is asked as %s says", async (option, expected) => {
    const printer = await startPrinter();
    await sendTo(`${printer.url}?${option}`);
    expect(printer.received()).toBe(expected);
  });
});

describe("an awkward printer", () => {
  test("that is silent and never closes gets the job, which is called unconfirmed", async () => {
    const printer = await startPrinter(undefined, { allowHalfOpen: true });
    const started = performance.now();
    const { kind, message } = await sendTo(printer.url);
    expect(performance.now() - started).toBeLessThan(5000);
    expect([kind, printer.jobs()]).toEqual(["done", framed(BOX)]);
    expect(message).toMatch(/^Sent 1 label .* unconfirmed: the printer gave no status, and did not close/);
  });

  test.each(["HTTP/1.1 400 Bad Request\r\n\r\n", "\x02c\x03\x02", "\x02".repeat(1e5), "\x02  c00x000\x03"])(
    "that answers nonsense (%#) gets the job",
    async (nonsense) => {
      const printer = await startPrinter(answering(nonsense));
      expect(await sendTo(printer.url)).toMatchObject({ kind: "done", status: undefined });
      expect(printer.jobs()).toBe(framed(BOX));
    },
  );

  test("that is slow holds the sender back, and gets 20 MB whole before the connection closes", async () => {
    const jobs = graphics(20);
    const printer = await startPrinter((socket) =>
      socket.on("data", () => {
        socket.pause();
        setTimeout(() => socket.resume(), 4);
      }),
    );
    let mostAhead = 0;
    const onProgress = ({ sentBytes }) =>
      (mostAhead = Math.max(mostAhead, sentBytes - (printer.connections[0]?.socket.bytesRead ?? 0)));
    expect((await sendTo(printer.url, raw(jobs.join("")), { onProgress })).kind).toBe("done");
    expect(printer.received().length).toBeGreaterThan(20e6);
    expect(printer.received() === ENQ + jobs.map(framed).join("") + ENQ).toBe(true);
    expect(mostAhead).toBeLessThan(15e6);
  });

  test("that resets in the middle is not tried again, and the send says how far it got", async () => {
    const printer = await startPrinter((socket) =>
      socket.on("data", () => socket.bytesRead > 200_000 && socket.resetAndDestroy()),
    );
    const { kind, message, sent } = await sendTo(printer.url, raw(graphics(20).join("")));
    expect([kind, printer.connections.length]).toEqual(["failed", 1]);
    expect(message).toContain(`closed by the printer. In doubt: jobs 1–${sent}. Not sent: jobs ${sent + 1}–250.`);
    expect(sent).toBeGreaterThanOrEqual(printer.received().length / 80_100);
  });

  test("that resets on a job that fits in one packet is still a failure", async () => {
    const printer = await startPrinter((socket) => {
      socket.write(status3("A"));
      socket.on("data", (chunk) => chunk.length > 1 && socket.resetAndDestroy());
    });
    expect(await sendTo(printer.url)).toMatchObject({ kind: "failed", message: expect.stringContaining("At most") });
  });

  test("that stops reading times out", async () => {
    const printer = await startPrinter((socket) => socket.pause());
    const { kind, message } = await sendTo(`${printer.url}?timeout=1&status=off`, raw(graphics(20).join("")));
    expect([kind, message]).toEqual(["failed", expect.stringMatching(/timed out.*In doubt/)]);
  });

  test("that speaks and resets in one breath has not closed in order", async () => {
    const printer = await startPrinter(
      (socket) => socket.on("end", () => socket.write("noise", () => socket.resetAndDestroy())),
      { allowHalfOpen: true },
    );
    expect((await sendTo(`${printer.url}?status=off`)).state).toBe("failed");
  });
});

describe("sends to one printer", () => {
  test("50 in a row arrive in order, none lost or doubled", async () => {
    const printer = await startPrinter(answering(status3("A")));
    const jobs = Array.from({ length: 50 }, (_, index) => job(`␛H0100␛V${index + 1}␛FW02H0200`));
    const outcomes = await Promise.all(jobs.map((each) => sendTo(printer.url, each, { restMs: 1 })));
    expect(outcomes.filter(({ kind }) => kind !== "done")).toEqual([]);
    expect(printer.jobs()).toBe(jobs.map(framed).join(""));
  });

  test("leave it 150 ms or more between connections", async () => {
    const printer = await startPrinter(answering(status3("A")));
    await Promise.all([1, 2, 3].map(() => sendTo(printer.url)));
    const [first, second, third] = printer.connections;
    expect(Math.min(second.openedAt - first.endedAt, third.openedAt - second.endedAt)).toBeGreaterThan(150);
  });

  test("can be cancelled under way or in the queue, and the next still goes", async () => {
    const printer = await startPrinter(answering(status3("A")));
    const [underWay, queued] = [new AbortController(), new AbortController()];
    const onProgress = ({ sentBytes }) => sentBytes > 100_000 && (queued.abort(), underWay.abort());
    const outcomes = await Promise.all([
      sendTo(printer.url, raw(graphics(2).join("")), { signal: underWay.signal, onProgress }),
      sendTo(printer.url, BOX, { signal: queued.signal }),
      sendTo(printer.url),
    ]);
    expect(outcomes).toMatchObject([
      { kind: "cancelled", message: expect.stringContaining("received: job 1. In doubt: job 2. Not sent: jobs 3–25.") },
      { kind: "cancelled", message: expect.stringContaining("Nothing was sent") },
      { kind: "done" },
    ]);
    expect(printer.connections).toHaveLength(2);
  });
});

describe("each failure to connect has its own message", () => {
  test("refused", async () => {
    const printer = await startPrinter();
    printer.close();
    const { message } = await sendTo(printer.url);
    expect(message).toMatch(new RegExp(`127.0.0.1 refused .* ${printer.port}.*9100 or 1024.*Nothing was sent`));
  });

  test("an unknown host", async () => {
    const lookup = (_host, _options, done) => done(Object.assign(new Error("not found"), { code: "ENOTFOUND" }));
    expect((await sendTo("tcp://dock.invalid", BOX, { lookup })).message).toMatch(/dock.invalid is unknown.*9100/);
  });

  test("a time-out", async () => {
    const { message } = await sendTo("tcp://dock.invalid:1024?timeout=1", BOX, { lookup: () => {} });
    expect(message).toContain("dock.invalid, port 1024, timed out after 1 s");
  });

  test.each(["end", "resetAndDestroy"])("a busy port that hangs up by %s", async (hangUp) => {
    const printer = await startPrinter((socket) => socket[hangUp]());
    expect((await sendTo(printer.url)).message).toMatch(/is busy.*Nothing was sent/);
  });

  test("a missing spooler", async () => {
    for (const name of ["PATH", "SystemRoot"]) vi.stubEnv(name, scratchPath(""));
    onTestFinished(() => void vi.unstubAllEnvs());
    expect((await sendTo("queue://dock")).message).toMatch(/is missing.*The other connections still work/);
  });

  test("a folder that is not there", async () => {
    expect((await sendTo(`file://${scratchPath("/job.prn")}`)).message).toContain("no such device or folder");
  });
});

describe("a file", () => {
  test("gets the jobs and no status request, in place of what it held", async () => {
    const path = saved("x".repeat(1000), " 50% #1.prn");
    expect(await sendTo(pathToFileURL(path).href, raw(BINARY))).toMatchObject({ kind: "done", sent: 1, resume: null });
    expect(readFileSync(path, "latin1")).toBe(framed(BINARY));
  });

  test("is left as it was by a send that stops", async () => {
    const [path, cancel] = [saved("old", ".prn"), new AbortController()];
    const options = { signal: cancel.signal, onProgress: ({ sent }) => sent > 2 && cancel.abort() };
    const outcome = await sendTo(pathToFileURL(path).href, raw(graphics(1).join("")), options);
    expect([outcome, readFileSync(path, "utf8")]).toMatchObject([{ state: "cancelled", sent: 0 }, "old"]);
    expect(readdirSync(dirname(path)).filter((name) => name.endsWith(".tmp"))).toEqual([]);
  });
});

describe("LPD", () => {
  const startServer = (...answers) =>
    startPrinter((socket) => socket.on("data", () => socket.write(Buffer.of(answers.shift() ?? 0))));

  test("follows RFC 1179, and a title cannot add a line to the control file", async () => {
    const server = await startPrinter(async (socket) => {
      for (const ending of ["\n", "\n", "\0", "\n", "\x03\0"]) {
        do await once(socket, "data");
        while (!server.received().endsWith(ending));
        socket.write("\0");
      }
    });
    expect((await sendTo(`lpd://127.0.0.1:${server.port}/dock`, BOX, { title: "a\nUb" })).kind).toBe("done");
    const [, controlLength, name, control, dataLength, data] =
      /^\x02dock\n\x02(\d+) cf(A\d{3}.+)\n([^\0]+)\0\x03(\d+) df\2\n(.*)\0$/s.exec(server.received());
    expect([control.length, data.length, data]).toEqual([Number(controlLength), Number(dataLength), framed(BOX)]);
    expect(control.split("\n")).toEqual(expect.arrayContaining([`ldf${name}`, "Ja_Ub"]));
  });

  test.each([
    [[1], 'refused the queue "lp". Nothing was sent'],
    [[0, 0, 0, 1], "refused a job of"],
    [[0, 0, 0, 0, 1], "refused the job's data"],
  ])("reports the refusal %j", async (answers, words) => {
    const { port } = await startServer(...answers);
    expect(await sendTo(`lpd://127.0.0.1:${port}`)).toMatchObject({
      kind: "failed",
      message: expect.stringContaining(words),
    });
  });

  test("times out on a port that is not LPD", async () => {
    const { port } = await startPrinter();
    expect((await sendTo(`lpd://127.0.0.1:${port}/lp?timeout=1`)).message).toContain("Is it an LPD port?");
  });
});
