import { expect, test } from "vitest";
import { findModel } from "../../server/src/language/models/find-model";
import { control } from "../../server/src/transport/control";
import { readDestination } from "../../server/src/transport/destination";
import { findSizedFrame } from "../../server/src/transport/queries/frames";
import { job } from "../support/jobs";
import { startPrinter, status3 } from "./printers";
import { startEmulator } from "./virtual-printer";

const inspect = (url, model = "generic") =>
  control("test", readDestination({ url }), findModel(model), { signal: new AbortController().signal });

/** Answers from a table, a byte at a time, and pushes its status before each reply. */
const scripted = (replies: Record<string, string>) =>
  startPrinter((socket) =>
    socket.on("data", (request) => {
      const reply = replies[request.toString("latin1")];
      for (const byte of status3("A") + (reply === undefined ? "" : `\x02${reply}\x03`)) socket.write(byte, "latin1");
    }),
  );
const counted = (content) => `${content.length},${content}`;

test("DC2 replies, whose text is untrusted", async () => {
  const printer = await scripted({
    "\x12PC": counted("MODEL:SATO CL4NX Plus\r\nS/N:A\x1b[2J1\r\nPROGVER:1.2.3\r\nCUTCOUNT:17\r\n__proto__:x\r\n"),
    "\x12PN": counted("305,001200"),
    "\x12PB,CA\x04": counted("CA,9,SPEED:6\r\n"),
    "\x12PB,SB\x04": counted("SB,10,TIME:1:2\r\n"),
  });
  expect(JSON.parse(JSON.stringify((await inspect(printer.url)).details))).toEqual({
    model: "SATO CL4NX Plus",
    dpi: 305,
    firmware: "1.2.3",
    counters: { CUTCOUNT: "17" },
    settings: { SPEED: "6", TIME: "1:2" },
    other: { "S/N": "A [2J1", ["__proto__"]: "x" },
    candidates: ["CL4NX-Plus-305"],
    notes: [],
  });
});

test("the e-series' SOH replies, which hold STX and ETX", async () => {
  const printer = await scripted({
    "\x01SB": "10.00.03.00".padEnd(50),
    "\x01MG": `\x01\x01\x02\x02\0\0\0B\x03\x02\0\0\0\0\x01\0\0\0\0\xff\xfe\0\x03${"\0".repeat(7)}`,
    "\x01ME": `\0\0\0\x01\0\0\0\0\0\0\x03\x02${"\0".repeat(8)}\0\0\0\x07\0\0\0\0`,
    "\x01SG": "\x03\x02\x01\0",
    "\x01EB": "\0\0\0\x02\0\0\0\x03".repeat(3),
  });
  expect((await inspect(printer.url, "CT410")).details).toMatchObject({
    dpi: 305,
    firmware: "10.00.03.00",
    counters: { "Life (dots)": "4294967296", "Head 1 (dots)": "770", Cutter: "7" },
    settings: {
      "Print method": "direct thermal",
      Speed: "4 in/s",
      Mode: "cutter",
      Darkness: "4B",
      Sensor: "none",
      Pitch: "proportional",
      "Offset along": "-2 dots",
      "Offset across": "3 dots",
    },
    other: { Head: "open", "Font memory": "2 of 3 free" },
    notes: [],
  });
  expect(printer.received()).not.toContain("\x12");
});

test("an STX within a reply that has not all come is not taken for the start of another", () => {
  expect(findSizedFrame(`${status3("A")}\x02\x02\x03\x01`, 4)).toBeUndefined();
  expect(findSizedFrame(`${status3("A")}\x02\x02\x03\x01\x01\x03`, 4)).toBe("\x02\x03\x01\x01");
});

test("an unknown printer that has a battery is read as a mobile one, with no resolution", async () => {
  const printer = await startEmulator("MB410i");
  await printer.write(job("␛#E2␛A1V0300H0200␛XMa"));
  printer.emulator.setState("head-open");
  const { details, status } = await inspect(printer.url);
  expect(details).toMatchObject({ dpi: null, candidates: ["MB200i", "MB400i", "MB410i"] });
  expect(details.settings).toMatchObject({ Darkness: "2A", "Label length": "300 dots", "Label width": "200 dots" });
  expect(status.error).toBe("cover open");
});

test.each([
  ["CT4-LX-305", "generic", { dpi: 305, candidates: ["CT4-LX-305"], notes: [] }],
  ["CL4NX-305", "CL4NX-203", { notes: ["It says that it has 305 dpi, but the CL4NX-203 has 203 dpi."] }],
  ["CL4NX-203", "CL4NX-Plus-203", { candidates: ["CL4NX-203"], notes: [] }],
  ["CL6NX-203", "CL4NX-203", { notes: [expect.stringContaining('calls itself "CL6NX-203"')] }],
  ["GT412e", "GT412e", { firmware: "sbpl-virtual", settings: {}, notes: [expect.stringContaining("not read")] }],
  ["S84-ex-203", "CL4NX-203", { model: null, notes: [expect.stringContaining("did not answer the DC2")] }],
])("a virtual %s, asked as a %s", async (played, given, details) => {
  expect((await inspect((await startEmulator(played)).url, given)).details).toMatchObject(details);
});

test("a model with no known query is asked none", async () => {
  const printer = await startEmulator("WS408");
  expect((await inspect(printer.url, "WS408")).details.notes).toEqual(["No query for the WS408's details is known."]);
  expect(printer.log).toEqual(["ENQ (status): idle."]);
});
