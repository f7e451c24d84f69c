import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { cpSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { saved, SBPL, sbpl, scratchPath } from "../support/cli";
import { job, placed, raw, spelt } from "../support/jobs";
import { answering, BINARY, BOX, framed, sendTo, startPrinter, status3 } from "./printers";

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

  test("says how far it got when it is interrupted", async () => {
    const printer = await startPrinter((socket) => socket.once("data", () => child.kill("SIGINT")));
    const child = spawn(process.execPath, [SBPL, "send", saved(spelt(BOX)), "--to", printer.url]);
    const [errors, [status]] = await Promise.all([child.stderr.toArray(), once(child, "close")]);
    expect([status, errors.join("")]).toEqual([1, expect.stringContaining("was cancelled. Nothing was sent.")]);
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

test("sbpl status prints text or JSON, and exits 1 for an error", async () => {
  const printer = await startPrinter(answering(status3("G", 42), status3("d")));
  expect(await sbpl(["status", "--to", printer.url])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("42 labels left"),
  });
  const { status, stdout } = await sbpl(["status", "--to", printer.url, "--model", "mb200i", "--format", "json"]);
  expect([status, JSON.parse(stdout)]).toMatchObject([1, { state: "error", code: "d", error: "battery error" }]);
});

describe("sbpl emulate", () => {
  async function emulate(folder, ...flags) {
    const child = spawn(process.execPath, [SBPL, "emulate", "--port", "0", "--out", folder, ...flags]);
    onTestFinished(() => void child.kill());
    let output = "";
    for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (output += text));
    await once(child.stdout, "data");
    return { child, url: /tcp:\/\/127\.0\.0\.1:\d+/.exec(output)[0], output: () => output };
  }
  const LONG = { timeout: 30_000 };

  test("writes what sbpl render draws, under names of its own, and overwrites no earlier label", async () => {
    const [folder, rendered] = [scratchPath(""), scratchPath(".png")];
    const content = placed("␛WK../../name␛XMHello");
    for (const names of [["label-00001.png"], ["label-00001.png", "label-00002.png"]]) {
      const { child, url } = await emulate(folder);
      await sendTo(url, content);
      await expect.poll(() => readdirSync(folder), LONG).toEqual(names);
      child.kill("SIGINT");
      expect(await once(child, "exit")).toEqual([0, null]);
    }
    await sbpl(["render", saved(spelt(content)), "-o", rendered]);
    expect(readFileSync(join(folder, "label-00002.png")).equals(readFileSync(rendered))).toBe(true);
  });

  test("reports a job's faults, and stops a huge quantity at its limit", async () => {
    const folder = scratchPath("");
    const { url, output } = await emulate(folder);
    await sendTo(url, job("␛A1V0008H0008␛LTEST␛FW02H0004", 999_999));
    await expect
      .poll(output, LONG)
      .toMatch(/Job 1: 999999 labels, \d+ bytes\.\n {2}error: [^]*Only the first 1000 labels/);
    expect(readdirSync(folder)).toHaveLength(1000);
  });

  test("starts in a state, and takes another from standard input", async () => {
    const { child, url, output } = await emulate(scratchPath(""), "--state", "head-open", "--interactive");
    expect((await sendTo(url)).message).toContain("head open");
    child.stdin.write("ready\n");
    await expect.poll(output, LONG).toContain("now ready");
    expect((await sendTo(url)).kind).toBe("done");
  });

  test("names a busy port", async () => {
    const { port } = await startPrinter();
    const { status, stderr } = await sbpl(["emulate", "--port", String(port), "--out", scratchPath("")]);
    expect([status, stderr]).toEqual([1, expect.stringContaining(`port ${port}: the port is busy`)]);
  });
});
