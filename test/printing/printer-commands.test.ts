import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { connect } from "node:net";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { saved, SBPL, sbpl, scratchPath } from "../support/cli";
import { job, placed, raw, spelt } from "../support/jobs";
import { startServer } from "../support/language-server";
import { announcement, startAnnouncer } from "./announcer";
import { BOX, sendTo, startPrinter } from "./printers";
import { startEmulator } from "./virtual-printer";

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
      const ending = await once(child, "exit");
      // Windows cannot send a child SIGINT, and kills it instead.
      if (process.platform !== "win32") expect(ending).toEqual([0, null]);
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

  test.each(["3", "status4", "STATUS5"])(
    "with --protocol %s, sbpl status reads it, and the log has that",
    async (name) => {
      const { url, output } = await emulate(scratchPath(""), "--protocol", name, "--state", "paper-end", "--speed");
      const { status, stdout } = await sbpl(["status", "--to", url, "--format", "json"]);
      expect([status, JSON.parse(stdout)]).toMatchObject([1, { protocol: `STATUS${name.at(-1)}`, error: "paper end" }]);
      await expect.poll(output, LONG).toContain("ENQ (status): paper end.");
    },
  );

  test("refuses a protocol that the model lacks", async () => {
    const { status, stderr } = await sbpl([
      "emulate",
      "--port",
      "0",
      "--out",
      scratchPath(""),
      "--model",
      "CX400",
      "--protocol",
      "5",
    ]);
    expect([status, stderr]).toEqual([2, expect.stringContaining("it has only STATUS3")]);
  });

  test("ends quietly when its reader leaves, and first writes the labels that it has taken", async () => {
    const folder = scratchPath("");
    const { child, url, output } = await emulate(folder);
    await once(child.stdout.destroy(), "close");
    const before = output();
    connect(Number(new URL(url).port), "127.0.0.1")
      .on("error", () => {})
      .end(raw(job("␛LTEST␛XMa", 3) + BOX));
    expect(await once(child, "close")).toEqual([0, null]);
    expect([output(), readdirSync(folder).length]).toEqual([before, 4]);
  });
});

test("sbpl pause, resume and cancel", async () => {
  const printer = await startEmulator();
  const run = async (command) => {
    const { status, stdout, stderr } = await sbpl([command, "--to", printer.url]);
    return `${status} ${stdout}${stderr}`;
  };
  expect(await run("pause")).toMatch(/^0 .*has paused/);
  await printer.write(BOX);
  expect(await run("cancel")).toMatch(/^0 .*has dropped its jobs/);
  printer.emulator.setState("paper-end");
  expect(await run("resume")).toMatch(/^1 .*is in error/);
  expect(printer.log).toEqual(["DLE (pause): paused.", "CAN (cancel): cancelled 1 job.", "DC1 (resume): resumed."]);
});

test("sbpl status --details", async () => {
  const { url, write } = await startEmulator("CL4NX-305");
  await write("␛A␛CS6␛Z");
  const [text, json, oneWay] = await Promise.all([
    sbpl(["status", "--to", url, "--details"]),
    sbpl(["status", "--to", url, "--details", "--format", "json"]),
    sbpl(["status", "--to", "lpd://127.0.0.1/lp", "--details"]),
  ]);
  expect(text.stdout).toMatch(
    /no error\.\nModel: CL4NX-305\nResolution: 305 dpi\nFirmware: .+\nCounters:[^]*\n {2}SPEED: 6\n/,
  );
  expect(JSON.parse(json.stdout)).toMatchObject({ state: "idle", details: { dpi: 305, candidates: ["CL4NX-305"] } });
  expect([text.status, oneWay.status, oneWay.stderr]).toEqual([0, 2, expect.stringContaining("only carries jobs")]);
});

test("sbpl discover", async () => {
  const [answering, silent] = [await startAnnouncer(announcement("Dock 4")), await startAnnouncer()];
  const runs = await Promise.all([
    sbpl(["discover", "--address", answering]),
    sbpl(["discover", "--address", silent, "--format", "json"]),
  ]);
  expect(runs).toMatchObject([
    { status: 0, stdout: "tcp://127.0.0.1:9100  02:00:00:2c:03:ab  Dock 4\n" },
    { status: 0, stdout: "[]\n" },
  ]);
});

test("the language server's virtual printer takes a protocol, and tells of requests, states and pictures", async () => {
  const server = await startServer();
  const { port } = (await server.ask("sbpl/startVirtualPrinter", {
    port: 0,
    model: "CL4NX-203",
    protocol: "STATUS3",
  })) as { port: number };
  const told = Promise.all(
    ["virtualPrinterLog", "jobReceived", "virtualPrinterState"].map((name) => server.next(`sbpl/${name}`)),
  );
  const socket = connect(port, "127.0.0.1").end(raw(`\x12PH${job("␛XMa␛@")}`));
  expect(Buffer.concat(await socket.toArray()).toString()).toBe("\x06\x06");
  expect(await told).toMatchObject([
    { message: "DC2 PH: cancelled 0 jobs." },
    { number: 1, picture: expect.stringMatching(/^iVBORw0KGgo/) },
    { state: "offline" },
  ]);
});
