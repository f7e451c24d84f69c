// The script that calls the Windows spooler, run by PowerShell 7 on Linux against a stand-in for winspool.drv.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { afterEach, beforeAll, beforeEach, expect, test, vi } from "vitest";
import { GENERIC } from "../../server/src/language/models/models";
import { WINDOWS } from "../../server/src/transport/connections/spoolers";
import { control } from "../../server/src/transport/control";
import { readDestination } from "../../server/src/transport/destination";
import { BINARY, BOX, framed, sendTo } from "../printing/printers";
import { scratchPath } from "../support/cli";
import { raw } from "../support/jobs";

const { platform } = process;
const tools = scratchPath("-tools");
let spool;

beforeAll(() => {
  if (spawnSync("pwsh", ["-Version"]).error) throw new Error("These tests need PowerShell 7 (pwsh) on the PATH.");
  mkdirSync(tools);
  execFileSync("cc", ["-shared", "-fPIC", "-o", join(tools, "winspool.drv.so"), "scripts/system/winspool.c"]);
  // Here a Windows path is one file name, which is looked for on the PATH.
  const launcher = `#!/usr/bin/env node
    const args = process.argv.slice(2);
    const script = (process.env.PROLOGUE ?? "") + Buffer.from(args.pop(), "base64").toString("utf16le");
    require("fs").writeFileSync(process.env.SPOOL_FOLDER + "/variables", Object.keys(process.env).join("\\n"));
    const env = { ...process.env, LD_LIBRARY_PATH: __dirname, POWERSHELL_TELEMETRY_OPTOUT: "1" };
    args.push(Buffer.from(script, "utf16le").toString("base64"));
    process.exit(require("child_process").spawnSync("pwsh", args, { env, stdio: "inherit" }).status);`;
  writeFileSync(join(tools, "launcher.cjs"), launcher);
  writeFileSync(join(tools, WINDOWS.list.program), '#!/bin/sh\nexec node "${0%/*}/launcher.cjs" "$@"', { mode: 0o755 });
});

beforeEach(() => {
  mkdirSync((spool = scratchPath("-spool")));
  vi.stubEnv("SPOOL_FOLDER", spool);
  vi.stubEnv("PATH", tools + delimiter + process.env.PATH);
  Object.defineProperty(process, "platform", { value: "win32" });
});

afterEach(() => {
  Object.defineProperty(process, "platform", { value: platform });
  vi.unstubAllEnvs();
});

const read = (name) => (existsSync(join(spool, name)) ? readFileSync(join(spool, name), "latin1") : "");
const calls = () => (read("calls").match(/.+/g) ?? []).map((line) => JSON.parse(line).join(" ").trim());

test("every byte value reaches the spooler unchanged, as one raw document, and names stay names", async () => {
  const [queue, title] = ["\\\\srv\\Dock '4' $(x) ラベル", '"; exit 0 #é.sbpl'];
  const { kind, message } = await sendTo(`queue://${queue}`, raw(BINARY.repeat(1000)), { title });
  expect(kind, message).toBe("done");
  expect(read("job") === framed(BINARY).repeat(1000)).toBe(true);
  expect(calls()).toEqual([
    `OpenPrinter ${queue}`,
    `StartDocPrinter ${title} RAW`,
    "StartPagePrinter",
    "EndPagePrinter",
    "EndDocPrinter",
    "ClosePrinter",
  ]);
});

test.each([
  ["version 4", "XPS_PASS"],
  ["driverless", "RAW"],
])("a %s queue gets the job as %s", async (queue, dataType) => {
  await sendTo(`queue://${queue}`);
  expect([calls()[1], read("job")]).toEqual([`StartDocPrinter test ${dataType}`, framed(BOX)]);
});

test("a test of the connection starts no document, and LIB and PSModulePath are not inherited", async () => {
  for (const name of ["LIB", "Lib", "PSModulePath", "PSMODULEPATH", "LIBRARY"]) vi.stubEnv(name, "C:\\gone");
  const { signal } = new AbortController();
  expect((await control("test", readDestination({ url: "queue://dock" }), GENERIC, { signal })).kind).toBe("done");
  expect(calls()).toEqual(["OpenPrinter dock", "ClosePrinter"]);
  expect(read("variables").match(/^(?:lib|psmodulepath).*/gim)).toEqual(["LIBRARY"]);
});

test("a queue that does not open is named, with the system's words", async () => {
  const { kind, message } = await sendTo("queue://absent");
  expect([kind, message]).toEqual(["failed", expect.stringContaining("the queue absent: No such file")]);
});

test("a document that the spooler stops taking is withdrawn", async () => {
  const { kind, message } = await sendTo("queue://full", raw(BINARY.repeat(1000)));
  expect([kind, message]).toEqual(["failed", expect.stringContaining("No space left")]);
  expect(calls().slice(-2)).toEqual(["AbortPrinter", "ClosePrinter"]);
});

test("a document whose sender dies is withdrawn", () => {
  const { program, args, env } = WINDOWS.print("dock", { title: "test", length: 100 });
  expect(spawnSync(program, args, { env, input: "half" }).status).toBe(1);
  expect(calls().slice(-2)).toEqual(["AbortPrinter", "ClosePrinter"]);
});

test("Constrained Language Mode is named", async () => {
  vi.stubEnv("PROLOGUE", "$ExecutionContext.SessionState.LanguageMode = 'ConstrainedLanguage'\n");
  const { kind, message } = await sendTo("queue://dock");
  expect([kind, message, calls()]).toEqual(["failed", expect.stringContaining("Constrained Language Mode"), []]);
});
