import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { expect, onTestFinished, test } from "vitest";
import { GENERIC } from "../../server/src/language/models/models";
import { Emulator } from "../../server/src/transport/emulator/emulator";
import { listen } from "../../server/src/transport/emulator/listen";
import { saved, sbpl, scratchPath } from "../support/cli";
import { placed, spelt } from "../support/jobs";
import { inProject } from "./consumer";

const { open, send, status, models } = createRequire(inProject("index.cjs", ""))("sbpl");
const node = (args, cwd?) => promisify(execFile)(process.execPath, args, { cwd });
const TEMPLATE = spelt(placed("␛BG02080>H{part}"));

async function virtualPrinter() {
  const jobs = [];
  const listener = await listen(new Emulator(GENERIC, { job: (job) => jobs.push(job), notice() {} }), 0);
  onTestFinished(() => listener.close());
  return { url: `tcp://127.0.0.1:${listener.port}`, jobs };
}

const examples = [...readFileSync("docs/library.md", "utf8").matchAll(/```js\n([^]*?)```/g)].map(([, code]) => code);

test.each(examples.map((code, index) => [index + 1, code]))(
  "example %i of docs/library.md prints what it says",
  async (_, code) => {
    const path = inProject(code.includes("require(") ? "example.cjs" : "example.mjs", code);
    const { stdout } = await node([path, (await virtualPrinter()).url], dirname(path));
    const promised = [...code.matchAll(/; \/\/ (.*)/g)].map(([, line]) => line);
    expect(stdout.split("\n").slice(0, promised.length)).toEqual(promised);
    for (const [, name] of code.matchAll(/writeFileSync\("(.*?)"/g)) {
      expect(readFileSync(join(dirname(path), name), "latin1")).toMatch(/^(?:\x89PNG|%PDF)/);
    }
  },
);

test("it gives what the command line gives", async () => {
  const source = spelt(placed("␛B103700*{part}*␛XMé{part}"));
  const data = [{ part: "A-1" }, { part: "B-2" }, { part: "C-3" }];
  const file = await open(source, { model: "CX208", data });
  const args = [saved(source), "--model", "CX208", "--data", saved(JSON.stringify(data), ".json")];
  const printed = JSON.parse((await sbpl(["check", ...args, "--format", "json"])).stdout);
  expect(printed.length).toBeGreaterThan(0);
  expect(file.diagnostics.map((each) => ({ file: args[0], ...each }))).toEqual(printed);
  expect(Buffer.from(await file.bytes())).toEqual((await sbpl(["convert", ...args, "--to", "raw"])).bytes);
  const path = scratchPath(".png");
  await sbpl(["render", ...args, "--all", "-o", path]);
  for (const number of [2, 3, 1, 1]) {
    expect(Buffer.from(await file.png(number))).toEqual(readFileSync(path.replace(".png", `-${number}.png`)));
  }
  expect(models()).toEqual(JSON.parse((await sbpl(["models", "--format", "json"])).stdout));
});

test.each([
  ["one record", { part: 12345678901234567890n }],
  ["CSV text", "part\n12345678901234567890\n"],
  ["a file's bytes", Buffer.from("\ufeffpart\r\n12345678901234567890", "utf16le")],
])("data can be %s", async (_, data) => {
  expect(Buffer.from(await (await open(TEMPLATE, { data })).bytes()).toString()).toContain(
    ">H12345678901234567890\x1b",
  );
});

test("records may come from any iterable, and a record may be a Map", async () => {
  const records = [{ a: "One" }, new Map([["a", "Two"]])].values();
  const file = await open(spelt(placed("␛XM{a}")), { data: records });
  expect(Buffer.from(await file.bytes()).toString()).toMatch(/XMOne.*XMTwo/);
});

test("what was checked is what is sent, though the caller changes its records", async () => {
  const data = [{ part: "A-1" }];
  const file = await open(TEMPLATE, { data });
  data[0].part = "changed";
  expect(Buffer.from(await file.bytes()).toString()).toContain("A-1");
});

test.each([
  ["bad-input", /string or a Uint8Array/, () => open(7)],
  ["bad-option", /"modle"/, () => open("", { modle: "CX208" })],
  ["bad-option", /"model"/, () => open("", { model: 208 })],
  ["bad-option", /"big"/, () => open("", { size: "big" })],
  ["unknown-model", /nearest is CX208/, () => open("", { model: "CX2088" })],
  ["bad-data", /NaN/, () => open(TEMPLATE, { data: { part: NaN } })],
  ["bad-data", /no records/, () => open(TEMPLATE, { data: [] })],
  ["bad-data", /Record 1/, async () => (await open(TEMPLATE, { data: { part: "\x1bQ9" } })).bytes()],
  ["no-such-label", /makes 1 label/, async () => (await open(TEMPLATE)).png(2)],
  ["no-such-label", /label 0/, async () => (await open(TEMPLATE)).pdf(0)],
  ["bad-input", /`open`/, () => send({}, "tcp://127.0.0.1:9")],
  ["bad-input", /not a printer's URL/, () => status("dock")],
])("%s: %s", async (code, message, call) => {
  await expect(call()).rejects.toMatchObject({ code, message: expect.stringMatching(message) });
});

test("a job with errors is sent only by force", async () => {
  const { url, jobs } = await virtualPrinter();
  const file = await open(spelt(placed("␛L202␛XMa")));
  await expect(send(file, url)).rejects.toMatchObject({ code: "job-has-errors" });
  expect(jobs).toEqual([]);
  await send(file, url, { force: true });
  await expect.poll(() => jobs.length).toBe(1);
});

test("a printer that is not there is a failure", async () => {
  const listener = await listen(new Emulator(GENERIC, { job() {}, notice() {} }), 0);
  listener.close();
  const sending = send(await open(spelt(placed("␛XMa"))), `tcp://127.0.0.1:${listener.port}`);
  await expect(sending).rejects.toMatchObject({ code: "printer-failure", message: expect.stringContaining("refused") });
});
