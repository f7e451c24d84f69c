import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { setTimeout as pause } from "node:timers/promises";
import { expect, onTestFinished, test } from "vitest";
import { BINARY, BOX, ENQ, framed, status3 } from "../printing/printers";
import { saved, sbpl, scratchPath } from "../support/cli";
import { raw } from "../support/jobs";

/** A pseudo-terminal with a printer at its far end. It starts in the mode of a terminal, as a real port does. */
async function startSerialPrinter(reply?) {
  const path = scratchPath("-tty");
  const socat = spawn("socat", [`PTY,link=${path}`, "STDIO"]);
  await once(socat, "spawn");
  onTestFinished(() => void socat.kill());
  // A printer that is unplugged may be in the middle of a reply.
  socat.stdin.on("error", (error) => expect(error).toMatchObject({ code: "EPIPE" }));
  let received = "";
  socat.stdout.setEncoding("latin1").on("data", (bytes: string) => {
    received += bytes;
    if (reply && bytes.endsWith(ENQ)) socat.stdin.write(reply, "latin1");
  });
  await expect.poll(() => existsSync(path)).toBe(true);
  return { path, url: `serial://${path}`, socat, received: () => received };
}

const send = (content, url) => sbpl(["send", saved(raw(content), ".prn"), "--to", url]);

test("every byte value arrives unchanged, between status requests", async () => {
  const printer = await startSerialPrinter(status3("A"));
  const { status, stdout, stderr } = await send(BINARY, `${printer.url}?baud=19200`);
  expect(status, stderr).toBe(0);
  expect(stdout).toContain("confirmed receipt");
  expect(printer.received()).toBe(ENQ + framed(BINARY) + ENQ.repeat(3));
});

test("a silent printer gets a long job whole", async () => {
  const printer = await startSerialPrinter();
  const { status, stdout } = await send(BINARY.repeat(1000), `${printer.url}?baud=115200`);
  expect([status, stdout]).toEqual([0, expect.stringContaining("gave no status")]);
  await expect.poll(() => printer.received() === ENQ + framed(BINARY).repeat(1000) + ENQ).toBe(true);
});

test("a printer in error gets no job, and its status is read", async () => {
  const printer = await startSerialPrinter(`\x0207b000012${"DOCK".padEnd(16)}\x03`);
  expect(await send(BOX, printer.url)).toMatchObject({ status: 1, stderr: expect.stringContaining("head open") });
  expect((await sbpl(["status", "--to", printer.url])).stdout).toContain('12 labels of job "DOCK" left');
  expect(printer.received()).toBe(ENQ + ENQ);
});

// A pseudo-terminal keeps all of these, but for the data bits and whether there is a parity bit.
test.each([
  ["baud=38400&parity=odd&stopBits=2&flow=rtscts", ["38400", "parodd", "cstopb", "crtscts", "-ixon"]],
  ["flow=xonxoff", ["9600", "-cstopb", "-crtscts", "ixon", "ixoff"]],
])("the port is set as %s says", async (query, settings) => {
  const printer = await startSerialPrinter(status3("A"));
  await sbpl(["status", "--to", `${printer.url}?${query}`]);
  const actual = execFileSync("stty", ["-F", printer.path, "-a"], { encoding: "utf8" }).split(/\s+/);
  expect(actual).toEqual(expect.arrayContaining(settings));
});

test("XOFF holds the job back until XON", async () => {
  const printer = await startSerialPrinter();
  const sending = send(BOX, `${printer.url}?flow=xonxoff`);
  await expect.poll(printer.received, { interval: 5 }).toBe(ENQ);
  printer.socat.stdin.write("\x13");
  await pause(2000);
  expect(printer.received()).toBe(ENQ);
  printer.socat.stdin.write("\x11");
  expect((await sending).status).toBe(0);
  await expect.poll(printer.received).toBe(ENQ + framed(BOX) + ENQ);
});

test("a printer is heard while it holds a job back", async () => {
  const printer = await startSerialPrinter(`\x13${status3("A")}`);
  const sending = send(BOX, `${printer.url}?flow=xonxoff&timeout=20`);
  await expect.poll(printer.received).toBe(ENQ);
  await pause(1000);
  printer.socat.stdin.write(status3("c"));
  expect((await sending).stderr).toMatch(/^sbpl: The printer at \S+ reports an error: paper end/);
});

test("a printer that never lifts XOFF times out", async () => {
  const printer = await startSerialPrinter(`\x13${status3("A")}`);
  const { status, stderr } = await send(BOX, `${printer.url}?flow=xonxoff&timeout=1`);
  expect([status, stderr]).toEqual([1, expect.stringContaining("timed out")]);
});

test("a port that is unplugged in the middle says how far the send got", async () => {
  const printer = await startSerialPrinter(status3("A"));
  printer.socat.stdout.on("data", () => printer.received().length > 5000 && printer.socat.kill());
  const { status, stderr } = await send(BINARY.repeat(5000), printer.url);
  expect([status, stderr]).toEqual([1, expect.stringMatching(/disconnected.* Not sent: jobs \d+–5000/)]);
});

test("a port that another program holds is busy", async () => {
  const printer = await startSerialPrinter(`\x13${status3("A")}`);
  const first = send(BOX, `${printer.url}?flow=xonxoff`);
  await expect.poll(printer.received).toBe(ENQ);
  expect(await send(BOX, printer.url)).toMatchObject({ status: 1, stderr: expect.stringContaining("busy") });
  printer.socat.kill();
  await first;
});

test("a port that is not there is named", async () => {
  const path = scratchPath("-tty");
  const { status, stderr } = await send(BOX, `serial://${path}`);
  expect([status, stderr]).toEqual([1, expect.stringContaining(`There is no serial port ${path}`)]);
});

test("flow=ready-busy is refused where there is no DSR line to read", async () => {
  const printer = await startSerialPrinter(status3("A"));
  const { status, stderr } = await send(BOX, `${printer.url}?flow=ready-busy`);
  expect([status, stderr]).toEqual([1, expect.stringMatching(/no DSR line.*Nothing was sent/)]);
});
