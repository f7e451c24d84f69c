import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { closeSync, cpSync, openSync, readFileSync, rmSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, onTestFinished, test } from "vitest";
import { saved, SBPL, sbpl, scratchPath } from "../support/cli";
import { job, raw, spelt } from "../support/jobs";
import { startMock } from "./mock-printer";
import { answering, BINARY, BOX, framed, NUMBERED, numberRows, startPrinter, status3, upTo } from "./printers";

async function send(content, ...flags) {
  const printer = await startPrinter(answering(status3("A")));
  const file = saved(typeof content === "string" ? spelt(content) : content);
  return { ...(await sbpl(["send", file, "--to", printer.url, ...flags])), jobs: printer.jobs() };
}

describe("sbpl send", () => {
  test("sends a capture from standard input unchanged", async () => {
    const printer = await startPrinter(answering(status3("A")));
    expect((await sbpl(["send", "-", "--to", printer.url], raw(framed(BINARY)))).status).toBe(0);
    expect(printer.jobs()).toBe(framed(BINARY));
  });

  test("needs --force for a job with errors on the model", async () => {
    const wide = job("␛H0900␛XMa");
    const refused = await send(wide, "--model", "CX208");
    expect(refused).toMatchObject({ status: 1, jobs: "", stderr: expect.stringContaining("--force") });
    expect(await send(wide, "--model", "CX208", "--force")).toMatchObject({ status: 0, jobs: framed(wide) });
  });

  test("warns of the rest, and sends", async () => {
    const { status, stderr, jobs } = await send(`␛A␛*G␛Z${job("␛XM{name}", 60)}`);
    expect([status, jobs]).toEqual([0, framed("␛A␛*G␛Z") + framed(job("␛XM{name}", 60))]);
    for (const words of ["{name}", "60 labels", "erases memory"]) expect(stderr).toContain(words);
  });

  test("exits 1 for a printer in error, and 2 for a URL that cannot be read", async () => {
    const printer = await startPrinter(answering(status3("c")));
    const file = saved(spelt(BOX));
    expect(await sbpl(["send", file, "--to", printer.url])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("paper end"),
    });
    expect(printer.jobs()).toBe("");
    expect((await sbpl(["send", file, "--to", "dock"])).status).toBe(2);
  });

  test("warns of a job that is for another resolution", async () => {
    const warned = await send(`// sbpl: model=CL4NX-203\n${BOX}`, "--model", "CL4NX-305");
    expect(warned).toMatchObject({ status: 0, stderr: expect.stringMatching(/203 dpi.*305 dpi/), jobs: framed(BOX) });
    expect((await send(`// sbpl: model=CL4NX-203\n${BOX}`, "--model", "WS408")).stderr).toBe("");
  });

  test("does not write over its own source or data", async () => {
    const [source, data] = [saved(spelt(NUMBERED)), saved(numberRows(2), ".csv")];
    for (const path of [source, data]) {
      expect((await sbpl(["send", source, "--data", data, "--to", pathToFileURL(path).href])).status).toBe(2);
    }
    expect([source, data].map((path) => readFileSync(path, "utf8"))).toEqual([spelt(NUMBERED), numberRows(2)]);
  });

  test("needs no node_modules for serial ports, and loses only them when their binary is missing", () => {
    const folder = scratchPath("");
    cpSync(dirname(SBPL), folder, { recursive: true });
    const sendWith = (url) =>
      spawnSync(process.execPath, [join(folder, "sbpl.js"), "send", saved(spelt(BOX)), "--to", url], {
        encoding: "utf8",
      });
    const port = `serial://${scratchPath("-tty")}`;
    expect(sendWith(port).stderr).toContain("There is no serial port");
    rmSync(join(folder, "prebuilds"), { recursive: true });
    const { status, stderr } = sendWith(port);
    expect([status, stderr]).toEqual([1, expect.stringMatching(/^sbpl: Serial ports cannot be used.*\n$/)]);
    expect(sendWith(`file://${scratchPath(".prn")}`).status).toBe(0);
  });
});

describe("sbpl send --data", () => {
  const TEMPLATE = job("␛H{x}␛V0010␛XM{name}␛V0100␛B303100{ean}");
  const data = (...rows) => ["--data", saved(rows.join("\n"), ".csv")];
  const GOOD = "10,Nut,400638133393";

  test("sends a job for each record", async () => {
    const { jobs } = await send(TEMPLATE, ...data("x,name,ean", "0010,Nut,400638133393", "0020,007,400638133394"));
    expect(jobs).toBe(
      framed(job("␛H0010␛V0010␛XMNut␛V0100␛B303100400638133393")) +
        framed(job("␛H0020␛V0010␛XM007␛V0100␛B303100400638133394")),
    );
  });

  test.each([
    ["a missing column", ["x,name", "10,Nut"], "Record 1, {ean}"],
    ["text for a number", ["x,name,ean", GOOD, "left,Nut,400638133393"], "Record 2, {x}"],
    ["a number out of range", ["x,name,ean", GOOD, "9999999,Nut,400638133393"], "Record 2, {x}"],
    ["letters in an EAN", ["x,name,ean", GOOD, "10,Nut,40063813339X"], "Record 2, {ean}"],
    ["a control code", ["x,name,ean", GOOD, "10,a\x1bZ,400638133393"], "Record 2, {name}"],
  ])("sends nothing for %s, even with --force", async (_, rows, named) => {
    const { status, stderr, jobs } = await send(TEMPLATE, "--force", ...data(...rows));
    expect([status, jobs]).toEqual([1, ""]);
    expect(stderr.trim().split("\n").at(-1)).toContain(named);
  });

  test("lets --force past an error of the template's own", async () => {
    const template = job("␛H0010␛V0010␛B199100*{name}*");
    expect((await send(template, ...data("name", "NUT"))).status).toBe(1);
    expect((await send(template, "--force", ...data("name", "NUT"))).jobs).toContain("*NUT*");
  });
});

describe("a batch that stops", () => {
  const batch = (url) => ["send", saved(spelt(NUMBERED)), "--data", saved(numberRows(12), ".csv"), "--to", url];
  const STATUS_3 = { acknowledges: true, answers: true, withoutPaper: "drops" } as const;

  function start(args) {
    const child = spawn(process.execPath, [SBPL, ...args]);
    onTestFinished(() => void child.kill());
    let errors = "";
    child.stderr.on("data", (text) => (errors += text));
    const ended = Promise.all([child.stdout.toArray(), once(child, "close")]);
    return { child, errors: () => errors, ended: ended.then(([out, [status]]) => ({ status, stdout: out.join("") })) };
  }

  test("at paper end exits 1 and says where to go on, and going on prints each record once", async () => {
    const mock = await startMock({ ...STATUS_3, paperFor: 5 });
    const { status, stdout, stderr } = await sbpl([...batch(mock.url), "--format", "json"]);
    const message = expect.stringMatching(/paper end.*records 1–5\. Not sent: records 6–12\.$/);
    const report = { state: "stopped", total: 12, sent: 5, confirmed: 5, resume: "6-12", message };
    expect([status, JSON.parse(stdout), stderr]).toEqual([1, report, expect.stringContaining("--records 6-12")]);
    mock.refill();
    expect((await sbpl([...batch(mock.url), "--records", report.resume])).status).toBe(0);
    expect(await mock.got()).toEqual(upTo(12));
  });

  test("with no data file counts jobs, and goes on by them", async () => {
    const mock = await startMock({ acknowledges: true, withoutPaper: "drops", paperFor: 2 });
    const args = [
      "send",
      saved(
        spelt(
          upTo(4)
            .map((n) => job(`␛XM#${n}`))
            .join("\n"),
        ),
      ),
      "--to",
      `${mock.url}?status=off`,
    ];
    const report = JSON.parse((await sbpl([...args, "--format", "json"])).stdout);
    expect(report).toMatchObject({ total: 4, sent: 3, confirmed: 2, message: expect.stringContaining("NAK") });
    mock.refill();
    expect((await sbpl([...args, "--records", report.resume])).status).toBe(0);
    expect(await mock.got()).toEqual(upTo(4));
  });

  test.skipIf(process.platform === "win32")(
    "gives the same report on Ctrl+C (Windows cannot send a child SIGINT)",
    async () => {
      const mock = await startMock({ ...STATUS_3, paperFor: 3 });
      const { child, errors, ended } = start([...batch(mock.url), "--wait", "--format", "json"]);
      await expect.poll(errors, { timeout: 30_000 }).toMatch(/paper end.*Waiting/);
      child.kill("SIGINT");
      const { status, stdout } = await ended;
      expect([status, JSON.parse(stdout)]).toMatchObject([
        1,
        { state: "cancelled", sent: 3, confirmed: 3, resume: "4-12" },
      ]);
    },
  );

  test("makes the library reject, with the same report", async () => {
    const { open, send } = createRequire(SBPL)("./library.js");
    const mock = await startMock({ ...STATUS_3, paperFor: 2 });
    const file = await open(spelt(NUMBERED), { data: numberRows(4) });
    const report = { state: "stopped", confirmed: 2, resume: "3-4" };
    await expect(send(file, mock.url)).rejects.toMatchObject({ code: "printer-failure", report });
  });

  test("for the job's own errors still gives a report", async () => {
    const { status, stdout } = await send(job("␛H0900␛XMa"), "--model", "CX208", "--format", "json");
    expect([status, JSON.parse(stdout)]).toMatchObject([1, { state: "held", total: 1, sent: 0 }]);
  });
});

test.skipIf(process.platform === "win32")("a FIFO gets the job, or times out (Windows has none)", async () => {
  const big = BINARY.repeat(500);
  const [unopened, unread, read] = upTo(3).map(() => scratchPath("-fifo"));
  execFileSync("mkfifo", [unopened, unread, read]);
  const reader = openSync(unread, "r+");
  onTestFinished(() => closeSync(reader));
  const sendTo = (url) => sbpl(["send", saved(raw(big), ".prn"), "--to", `file://${url}`]);
  const [first, second, third, content] = await Promise.all([
    sendTo(`${unopened}?timeout=1`),
    sendTo(`${unread}?timeout=1`),
    sendTo(read),
    readFile(read, "latin1"),
  ]);
  expect([first, second, third]).toMatchObject([
    { status: 1, stderr: expect.stringContaining("no program is reading") },
    { status: 1, stderr: expect.stringContaining("took no bytes for 1 s") },
    { status: 0 },
  ]);
  expect(content === framed(BINARY).repeat(500)).toBe(true);
});

test("sbpl status prints text or JSON, and exits 1 for an error", async () => {
  const printer = await startPrinter(answering(status3("G", 42), status3("d")));
  expect(await sbpl(["status", "--to", printer.url])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("42 labels left"),
  });
  const { status, stdout } = await sbpl(["status", "--to", printer.url, "--model", "mb200i", "--format", "json"]);
  expect([status, JSON.parse(stdout)]).toMatchObject([1, { state: "error", code: "d", error: "battery error" }]);
});
