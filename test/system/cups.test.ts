import { execFileSync } from "node:child_process";
import { expect, onTestFinished, test } from "vitest";
import { GENERIC } from "../../server/src/language/models/models";
import { listQueues } from "../../server/src/transport/connections/queue";
import { control } from "../../server/src/transport/control";
import { readDestination } from "../../server/src/transport/destination";
import { BINARY, BOX, framed, sendTo, startPrinter } from "../printing/printers";
import { saved, sbpl } from "../support/cli";
import { raw } from "../support/jobs";

// Run in any other way, these tests would change the computer's own print queues.
if (!process.env.SBPL_LPD_PORT) throw new Error("Run these tests with `npm run test:system`.");

const { signal } = new AbortController();
const testConnection = (url) => control("test", readDestination({ url }), GENERIC, { signal });

/** A CUPS queue that leads to a socket of ours. It has a driver, which would spoil any job that is not sent raw. */
async function addQueue(name) {
  const printer = await startPrinter();
  const device = `socket://127.0.0.1:${printer.port}/?snmp=false`;
  const driver = "drv:///sample.drv/zebra.ppd";
  execFileSync("lpadmin", ["-p", name, "-E", "-v", device, "-m", driver], { stdio: "pipe" });
  onTestFinished(() => void execFileSync("lpadmin", ["-x", name]));
  return printer;
}

const WAYS = [
  { way: "queue", urlOf: (name) => `queue://${name}` },
  { way: "lpd", urlOf: (name) => `lpd://127.0.0.1:${process.env.SBPL_LPD_PORT}/${name}` },
];

test.each(WAYS)("$way: every byte value comes out unchanged", async ({ way, urlOf }) => {
  const printer = await addQueue(`${way}-bytes`);
  const { status, stdout, stderr } = await sbpl(["send", saved(raw(BINARY), ".prn"), "--to", urlOf(`${way}-bytes`)]);
  expect(status, stderr).toBe(0);
  expect(stdout).toMatch(/^Handed 1 label .* unconfirmed/);
  await expect.poll(printer.received).toBe(framed(BINARY));
});

test.each(WAYS)("$way: megabytes of jobs come out whole, once", async ({ way, urlOf }) => {
  const printer = await addQueue(`${way}-large`);
  expect((await sendTo(urlOf(`${way}-large`), raw(BINARY.repeat(10_000)))).kind).toBe("done");
  await expect.poll(() => printer.connections[0]?.endedAt).toBeDefined();
  expect(printer.received() === framed(BINARY).repeat(10_000)).toBe(true);
});

test.each(WAYS)("$way: a queue that does not exist is named", async ({ urlOf }) => {
  for (const outcome of [await sendTo(urlOf("absent")), await testConnection(urlOf("absent"))]) {
    expect(outcome).toMatchObject({ kind: "failed", message: expect.stringContaining("absent") });
  }
});

test.each(WAYS)("$way: testing the connection prints nothing", async ({ way, urlOf }) => {
  const printer = await addQueue(`${way}-quiet`);
  expect((await testConnection(urlOf(`${way}-quiet`))).kind).toBe("done");
  await sendTo(urlOf(`${way}-quiet`));
  await expect.poll(printer.received).toBe(framed(BOX));
  expect(printer.connections).toHaveLength(1);
});

test("a stopped queue is said to be stopped, and prints the job once it is started", async () => {
  const printer = await addQueue("stopped");
  execFileSync("cupsdisable", ["-r", "No ribbon", "stopped"]);
  const { kind, message } = await sendTo("queue://stopped");
  expect([kind, message]).toEqual(["attention", expect.stringContaining("The queue is stopped (No ribbon).")]);
  execFileSync("cupsenable", ["stopped"]);
  await expect.poll(printer.received).toBe(framed(BOX));
});

test("queues are listed, and names that mean something to a shell stay names", async () => {
  const name = "dock$HOME&(2);é%41";
  const printer = await addQueue(name);
  const { url } = (await listQueues(signal)).find((queue) => queue.name === name);
  expect((await sendTo(url, BOX, { title: "-n 2; `x` $y.sbpl" })).kind).toBe("done");
  await expect.poll(printer.received).toBe(framed(BOX));
});

test("a computer with no queue lists none", async () => {
  expect(await listQueues(signal)).toEqual([]);
});
