import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { connect } from "node:net";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { GENERIC } from "../../server/src/language/models/models";
import { NON_STANDARD_CODES } from "../../server/src/language/parser/control-codes";
import { EMULATOR_LIMITS } from "../../server/src/transport/emulator/limits";
import { Splitter } from "../../server/src/transport/emulator/splitter";
import { documentOf, fileOf, job, jobsOf, placed, raw } from "../support/jobs";
import { inkBox } from "../support/labels";
import { BINARY, BOX, bytesOf, ENQ, framed, sendTo } from "./printers";
import { startEmulator } from "./virtual-printer";

function split(chunks, model = GENERIC) {
  const splitter = new Splitter({
    model,
    otherCodes: NON_STANDARD_CODES,
    usesOtherCodes: false,
    takesBareRequests: true,
  });
  const arrivals = chunks.flatMap((chunk) => splitter.take(chunk));
  const describe = (each) =>
    each.job?.bytes ?? [each.request, each.name, each.argument, each.item].filter(Boolean).join(" ");
  return [...arrivals.map(describe), ...splitter.finish().map((each) => `unfinished ${describe(each)}`)];
}

describe("jobs split at any byte", () => {
  const QR = job("␛2D30,L,04,0,0␛DN0006,\x1bZ\x03\x05\x18a");
  const DOWNLOAD = "␛A␛LD,[,],%,#,&,*,~,0,0,D5␛Z";

  test.each([
    [ENQ + framed(BINARY) + ENQ, ["status", BINARY, "status"]],
    [`${BOX}\r\n${QR}\x10\x11\x18`, [BOX, QR, "pause", "resume", "cancel"]],
    ["@{^A^XMa!b^Q1^Z}!", ["status", "^A^XMa!b^Q1^Z", "cancel"]],
    [`${DOWNLOAD}[%A%XMa%Q1%Z]#`, [DOWNLOAD, "%A%XMa%Q1%Z", "status"]],
    ["\x02\x01\x05*****\x03\x02\x01\x18\x03", ["status *****", "cancel *****"]],
    ["{\x01@*****}{\x01!}", ["status *****", "cancel *****"]],
    [`${DOWNLOAD}&`, [DOWNLOAD, "cancel"]],
    ["\x02\x01\x1800012\x03\x01\x18", ["cancel 00012", "unfinished cancel *****"]],
    [`␛A␛CR0,0␛Z=!\x01\x05*****\x03${BOX}`, ["␛A␛CR0,0␛Z", "status *****", BOX]],
    // The XOR of this job is 18 hex, which is CAN unless it stands between Z and ETX.
    ["\x02␛A␛XM\x0d␛Z\x18\x03␛A␛XM\x0d␛Z\x18", ["␛A␛XM\x0d␛Z", "␛A␛XM\x0d␛Z", "cancel"]],
    [`\x02\x12PG\x12PK\x03\x01MG${BOX}`, ["DC2 PG", "DC2 PK", "SOH MG", BOX]],
    ["\x12PB,CA\x04\x12DE,SB,0,F,3,␛A\x18\x12PG", ["DC2 PB CA\x04", "DC2 DE SB,0,F,3,␛A\x18", "DC2 PG"]],
    [`\x12PA,oops${BOX}`, ["DC2 PA oops", BOX]],
    [`␛A␛XMlost\x18${BOX}`, ["cancel", BOX]],
    [`${BOX}␛A␛XMa`, [BOX, "unfinished ␛A␛XMa"]],
  ])("are found whole (%#)", (written, expected) => {
    const stream = bytesOf(written);
    const splits = [...stream].map((_, at) => [stream.slice(0, at), stream.slice(at)]);
    for (const chunks of [...splits, [...stream]]) expect(split(chunks)).toEqual(expected.map(bytesOf));
  });

  test.each(readdirSync("examples").filter((name) => name.endsWith(".sbpl")))("agree with the parser on %s", (name) => {
    const file = fileOf(readFileSync(`examples/${name}`));
    const { wire, model } = file.document;
    expect(split([...wire.bytes], model)).toEqual(
      file.jobs().map(({ job, analysis }) => analysis.wire.bytes.slice(job.start, job.end)),
    );
  });

  test("give the same, whatever the bytes", () => {
    const pieces = [
      "␛A",
      "␛Z",
      "␛",
      "␛GB001001",
      "␛DN0003,",
      "␛XM",
      "^A",
      "^Z",
      "^",
      "␛##",
      "ab",
      "\x12PG",
      "\x12PB",
      "\x12DE,SB,0,F,2,",
      "\x01MG",
      "00012",
      ..."\0\x01\x02\x03\x04\x05\x12\x18\r{}@!",
    ];
    const streams = fc
      .array(fc.constantFrom(...pieces), { maxLength: 30, size: "max" })
      .map((all) => bytesOf(all.join("")))
      // Under non-standard codes a "!" must act at once, so it is spared only if its SOH has come with it.
      .filter((stream) => !stream.includes("!\x01"));
    fc.assert(
      fc.property(streams, (stream) => void expect(split([...stream])).toEqual(split([stream]))),
      { seed: 7, numRuns: 3000 },
    );
  });
});

describe("the virtual printer", () => {
  test("keeps its settings and its memory between connections, and shows them before a job", async () => {
    const printer = await startEmulator();
    await printer.write("␛A␛A1V0200H0300␛Z");
    await printer.write("␛A␛GIH001001007FFFFFFFFFFFFFFFF␛Z");
    await printer.write(job("␛H0011␛V0021␛GR007", 2));
    await expect.poll(() => printer.labels.length).toBe(2);
    const [label] = printer.labels;
    expect([label.width, label.height, inkBox(label)]).toEqual([300, 200, [10, 20, 17, 27]]);
    const jobs = jobsOf(printer.sources[2]);
    expect(jobs.at(-1)).toMatchObject({ size: { width: 300 }, drawn: [expect.anything()] });
  });

  test("shows a binary job as source that gives the same bytes", async () => {
    const printer = await startEmulator();
    await printer.write(framed(BINARY));
    await expect.poll(() => printer.sources.length).toBe(1);
    expect(documentOf(printer.sources[0]).wire.bytes).toBe(bytesOf(BINARY));
  });

  test("prints nothing of a job that lacks Q or Z, but shows it", async () => {
    const printer = await startEmulator();
    await printer.write("␛A␛FW02H0200␛Z␛A␛FW02H0200␛Q1");
    await expect.poll(() => printer.sources.length).toBe(2);
    expect(printer.labels).toEqual([]);
  });

  test.each([
    ["paper-end", "paper end"],
    ["head-open", "head open"],
    ["ribbon-end", "ribbon end"],
  ] as const)("plays %s, and prints what waited once it is ready", async (state, error) => {
    const printer = await startEmulator();
    printer.emulator.setState(state);
    expect((await printer.ask("status")).status).toMatchObject({ protocol: "STATUS4", error });
    expect((await printer.ask("status", "?status=5")).status).toMatchObject({ protocol: "STATUS5", error });
    expect((await sendTo(printer.url, BOX, { force: true })).kind).toBe("attention");
    expect(printer.labels).toEqual([]);
    printer.emulator.setState("ready");
    await expect.poll(() => printer.labels.length).toBe(1);
  });

  test("pauses, counts the labels left, resumes and cancels", async () => {
    const printer = await startEmulator();
    await printer.write(job("␛A1V0008H0008␛ID42␛WKLONG␛FW02H0004", 999_999));
    await printer.ask("pause");
    const { status } = await printer.ask("status");
    expect(status).toMatchObject({ state: "paused", jobId: "42", jobName: "LONG" });
    expect(status.labelsLeft).toBe(999_999 - printer.labels.length);
    await printer.ask("resume");
    expect((await printer.ask("status")).status.state).toBe("printing");
    await printer.ask("cancel");
    expect((await printer.ask("status")).status).toMatchObject({ state: "idle", labelsLeft: 0 });
  });

  test("keeps apart the jobs of two connections", async () => {
    const printer = await startEmulator();
    const first = connect(printer.port, "127.0.0.1");
    const bytes = raw(placed("␛FW02H0010"));
    first.write(Buffer.concat([raw(ENQ), bytes.subarray(0, 20)]));
    await once(first, "data");
    await printer.write(placed("␛FW02H0020"));
    first.end(bytes.subarray(20));
    await expect.poll(() => printer.labels.map((label) => inkBox(label)[2])).toEqual([119, 109]);
  });

  test("drops a connection that never ends its job, and serves the next", async () => {
    const printer = await startEmulator();
    await printer.write(`␛A␛XM${"x".repeat(EMULATOR_LIMITS.bufferBytes + 1e6)}`);
    expect(printer.notices).toEqual([expect.stringContaining("32 MiB")]);
    await printer.write(BOX);
    await expect.poll(() => printer.labels.length).toBe(1);
  });

  test("holds a sender back while its buffer is full, and loses no job", async () => {
    const printer = await startEmulator();
    printer.emulator.setState("offline");
    const writing = printer.write(`␛A␛WK${"x".repeat(16)}␛Z${"\0".repeat(100)}`.repeat(3000));
    await expect.poll(() => printer.emulator.isFull).toBe(true);
    printer.emulator.setState("ready");
    await writing;
    await expect.poll(() => printer.sources.length, { timeout: 30_000 }).toBe(3000);
  });

  test("drops jobs past its hard limit, and says so once", async () => {
    const { emulator, notices } = await startEmulator();
    emulator.setState("offline");
    const large = { bytes: "x".repeat(EMULATOR_LIMITS.bufferBytes), codes: NON_STANDARD_CODES };
    for (let count = 0; count < 5; count++) emulator.take(large);
    expect(notices).toEqual([expect.stringContaining("buffer is full")]);
  });
});
