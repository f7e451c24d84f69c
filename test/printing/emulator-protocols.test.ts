import { describe, expect, test } from "vitest";
import { job, raw } from "../support/jobs";
import { BOX, ENQ, framed } from "./printers";
import { startEmulator } from "./virtual-printer";

const [ACK, NAK, CAN, DLE, DC1] = "\x06\x15\x18\x10\x11";
const status5 = (item = "*****") => `\x02\x01\x05${item}\x03`;
const numbered = (id, quantity = 1) => framed(job(`␛ID${id}␛A1V0008H0008␛FW02H0004`, quantity));
const IDLE_3 = "\x02  A000000\x03";
const IDLE_4 = `\x02  A000000${" ".repeat(16)}\x03`;
const IDLE_5 = "\x02*******     10000000\x03";

describe("each model answers what it has, and nothing else", () => {
  test.each([
    ["CL4NX-203", undefined, ENQ, `\0\0\0\x1c\x05${IDLE_4}`],
    ["CL4NX-203", undefined, status5(), IDLE_5],
    ["CL4NX-203", undefined, BOX, ""],
    ["CL4NX-203", undefined, CAN, `\0\0\0\x01${ACK}`],
    ["CL4NX-203", undefined, "\x12PG", "\x0232,PS0,RS0,RE0,PE0,EN00,BT0,Q000000\x03"],
    ["CL4NX-203", undefined, "\x12PH\x12XY\x01SB", ACK],
    ["CL4NX-203", "STATUS3", ENQ + status5() + DLE + CAN, IDLE_3 + IDLE_3 + ACK],
    ["CL4NX-203", "STATUS3", BOX + BOX, ACK + ACK],
    ["CL4NX-203", "STATUS3", "␛A␛XMcut short", ""],
    ["CL4NX-203", "STATUS4", status5(), `\0\0\0\x1c\x05${IDLE_4}`],
    ["CL4NX-203", "STATUS5", `${ENQ}${CAN}\x02\x01\x18\x03\x02\x01\x11\x03${status5()}`, IDLE_5],
    ["S84-ex-203", undefined, "\x12PG\x01MG", ""],
    ["WS408", undefined, ENQ, `\0\0\0\x1b\x05${IDLE_4}`],
    ["CL408e", undefined, "\x01HC\x12PG\x01BI", "\x02\0\x03"],
    ["MB400i", undefined, ENQ + BOX, IDLE_3 + ACK],
    ["MB400i", "STATUS4", ENQ + DLE + BOX, IDLE_4 + ACK],
    ["MB400i", undefined, "\x01BI\x01ME", "\x02300000\x03"],
    ["CX200", undefined, ENQ + CAN + status5() + BOX, ""],
  ] as const)("%s, %s: %j", async (model, protocol, request, reply) => {
    expect(await (await startEmulator(model, { protocol })).write(request)).toBe(reply);
  });

  test.each([
    ["CL408e", "head-open", ENQ, /\x02 {2}b0/],
    ["MB400i", "head-open", ENQ + BOX + CAN, new RegExp(`^\x02  h000000\x03${NAK}${NAK}$`)],
    ["WS408", "head-open", ENQ + BOX + ENQ, /\x02 {2}A0[^]*\x02 {2}b0/],
    ["CL4NX-203", "ribbon-end", "\x12PG", /PS5,RS0,RE2,PE0,EN15/],
    ["CL4NX-203", "offline", "\x12PG", /PS4,RS0,RE0,PE0,EN01/],
    ["CL408e", "paper-end", "\x01SG", /^\x02..\0\x01\x03$/],
  ] as const)("%s with %s", async (model, state, request, reply) => {
    const printer = await startEmulator(model);
    printer.emulator.setState(state);
    expect(await printer.write(request)).toMatch(reply);
  });

  test("and refuses to play what it cannot", async () => {
    await expect(startEmulator("CL408e", { protocol: "STATUS5" })).rejects.toThrow("only STATUS3 and STATUS4");
    await expect(startEmulator("CX200", { protocol: "STATUS3" })).rejects.toThrow("no status protocol");
    const { emulator } = await startEmulator("MB200i");
    expect(() => emulator.setState("ribbon-end")).toThrow("has no ribbon");
  });

  test("a model with no CAN keeps its jobs", async () => {
    const printer = await startEmulator("CX200");
    printer.emulator.setState("paper-end");
    await printer.write(BOX + CAN);
    printer.emulator.setState("ready");
    await expect.poll(() => printer.labels.length).toBe(1);
    expect(printer.log).toEqual(["CAN (cancel): ignored, since the CX200 has no status protocol."]);
  });
});

describe("clients that behave as the public drivers do", () => {
  test("one that waits for DC2 PG to say idle before each job", async () => {
    const printer = await startEmulator("CL4NX-203");
    const { socket, exchange } = printer.open();
    for (let count = 0; count < 3; count++) {
      await expect.poll(() => exchange("\x02\x12PG\x03", /\x03$/)).toContain("PS0,");
      socket.write(raw(framed(BOX)));
    }
    await expect.poll(() => printer.labels.length).toBe(3);
    expect(printer.sources.join()).not.toContain("PG");
    expect(printer.log).toContain("DC2 PG: idle.");
  });

  test("one that starts its request with ! and reads one reply, around each job", async () => {
    const printer = await startEmulator("CL4NX-203");
    printer.emulator.setState("paper-end");
    const { socket, exchange } = printer.open();
    socket.write(raw("␛A␛CR0,0␛Z="));
    for (let count = 0; count < 2; count++) {
      await exchange("!\x01\x05*****\x03", /^\x02[ -~]{20}\x03$/);
      socket.write(raw(framed(BOX)));
      await exchange("!\x01\x05*****\x03", /^\x02[ -~]{20}\x03$/);
    }
    printer.emulator.setState("ready");
    await expect.poll(() => printer.labels.length).toBe(2);
    expect(printer.sources.join()).not.toMatch(/!|^=/m);
    expect(printer.log).toEqual(Array(4).fill("SOH ENQ (status): paper end."));
  });

  test("one in non-standard codes, whose ! is a cancel", async () => {
    const printer = await startEmulator();
    printer.emulator.setState("offline");
    await printer.write("{^A^XMa^Q1^Z}{^A^XMb^Q1^Z}");
    await printer.write("!");
    expect(printer.log).toEqual(["CAN (cancel): cancelled 2 jobs."]);
  });

  test("one that stores a file and a setting by DC2, and reads them back", async () => {
    const { write, sources } = await startEmulator("CL4NX-203");
    expect(await write("\x12DE,SB,0,LOGO,4,␛A␛Z".repeat(2))).toBe(`${ACK}1`);
    expect(await write("\x12DF,SB,0\x12DG,SB,0,4,LOGO")).toBe("\x024,LOGO\x03\x024,\x1bA\x1bZ\x03");
    expect(await write("\x12DH,SB,0,0,4,LOGO\x12DF,SB,0")).toBe(`${ACK}\x020\x03`);
    expect(await write("\x12PA,12,SB,7,ZERO:1\n\x12PB,SB\x04")).toBe(`${ACK}\x0213,SB,8,ZERO:1\r\n\x03`);
    expect(sources).toEqual([]);
  });
});

test("after a job with @ it prints that job, and is then offline", async () => {
  const printer = await startEmulator("MB400i");
  await printer.write(job("␛XMa␛@", 3) + BOX);
  await expect.poll(() => printer.write(ENQ)).toBe("\x02  0000000\x03");
  expect(printer.labels.length).toBe(3);
  printer.emulator.setState("ready");
  await expect.poll(() => printer.labels.length).toBe(4);
});

describe("STATUS5's job numbers", () => {
  test("tell what became of each job, and one can be cancelled", async () => {
    const printer = await startEmulator("S84-ex-203", { protocol: "STATUS5" });
    const fates = async () => {
      const replies = await printer.write(["00001", "00002", "00003", "00004"].map(status5).join(""));
      return [...replies.matchAll(/\x02\d{5}(..)/g)].map(([, fate]) => fate);
    };
    printer.emulator.setState("offline");
    await printer.write(numbered("00001") + numbered("00002") + framed("␛A␛ID00003␛CS4␛Z"));
    expect(await fates()).toEqual(["00", "00", "00", "**"]);
    await printer.write("\x02\x01\x1800002\x03");
    printer.emulator.setState("ready");
    await expect.poll(fates).toEqual(["01", "02", "07", "**"]);
    expect(printer.labels.length).toBe(1);
    expect(printer.log).toContain("SOH CAN 00002 (cancel): cancelled 1 job.");
  });

  test("are ignored by an NX", async () => {
    const printer = await startEmulator("CL4NX-203", { protocol: "STATUS5" });
    expect(await printer.write(numbered("00001") + status5("00001"))).toMatch(/^\x02\*{7}/);
  });

  test("must rise by one, from where IQ puts them", async () => {
    const printer = await startEmulator("S84-ex-203", { protocol: "STATUS5" });
    const restart = framed("␛A␛ID*****␛IQ00099␛Z");
    await printer.write(numbered("00001") + restart + numbered("00100") + numbered("00102") + BOX + BOX);
    expect(printer.log).toEqual([
      expect.stringContaining("has the ID 00102, where 00101 comes next"),
      expect.stringContaining("has no ID of five digits"),
    ]);
  });
});

describe("at a printer's pace", () => {
  test("a label takes as long as its length and the job's speed say", async () => {
    const printer = await startEmulator("CL4NX-203", { speed: "as-set" });
    const start = performance.now();
    // With the gap, each is one inch.
    await printer.write(job("␛CS10␛A1V0179H0008␛FW02H0004", 3));
    await expect.poll(() => printer.labels.length).toBe(3);
    expect(performance.now() - start).toBeGreaterThan(290);
  });

  test("the count of labels holds through a paper end, and a cancel does not wait for the label", async () => {
    const printer = await startEmulator("generic", { protocol: "STATUS3", speed: 0.1 });
    await printer.write(job("␛ID07␛A1V9000H0008␛FW02H0004", 5));
    printer.emulator.setState("paper-end");
    expect(await printer.write(ENQ)).toBe("\x0207c000005\x03");
    printer.emulator.setState("ready");
    await printer.write(`${CAN}␛A␛CS4␛Z`);
    await expect.poll(() => printer.sources.length).toBe(2);
    expect([printer.labels, await printer.write(ENQ)]).toEqual([[], IDLE_3]);
  });

  test("a small buffer holds back the sender and its ACKs, and loses nothing", async () => {
    const printer = await startEmulator("generic", { protocol: "STATUS3", speed: 1000 });
    printer.emulator.setState("offline");
    await printer.open().exchange(numbered("01").repeat(30), /^\x06{8}$/);
    expect(await printer.write(ENQ)).toBe("\x02  2000000\x03");
    printer.emulator.setState("ready");
    await expect.poll(() => printer.labels.length).toBe(30);
  });

  test("a sender that resets the connection loses what was not yet read, and that is said", async () => {
    const printer = await startEmulator("generic", { protocol: "STATUS3", speed: 1000 });
    printer.emulator.setState("offline");
    const { socket, exchange } = printer.open();
    await exchange(numbered("01").repeat(30), /^\x06{8}$/);
    await new Promise((resolve) => socket.resetAndDestroy().on("close", resolve));
    printer.emulator.setState("ready");
    await expect.poll(() => printer.notices).toEqual([expect.stringContaining("at least 22 jobs")]);
    await expect.poll(() => printer.write(ENQ)).toBe(IDLE_3);
    expect(printer.labels.length).toBe(8);
  });
});

test("pause and resume are logged, and show in the status", async () => {
  const printer = await startEmulator();
  expect(await printer.write(DLE + ENQ + BOX + ENQ + DC1)).toMatch(/\x02 {2}E0[^]*\x02 {2}K0/);
  expect(printer.log).toEqual([
    "DLE (pause): paused.",
    "ENQ (status): paused.",
    "ENQ (status): paused.",
    "DC1 (resume): resumed.",
  ]);
});
