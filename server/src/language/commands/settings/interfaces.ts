import { choice, number, pattern, text, type PatternParameter } from "../../grammar/parameters";
import { bySeries, CURRENT, CX, MB } from "../../models/model";
import { linkSetting, namedOnly, nameOf, NOT_CHECKED, setting } from "./setting";

const PRINTABLE = { pattern: /^[ -~]*$/, name: "printable ASCII characters" };
const PARITY = { 0: "none", 1: "odd", 2: "even" };
const baudRates = (...rates: readonly number[]): Record<string, string> =>
  Object.fromEntries(rates.map((rate) => [rate, `${rate} baud`]));

export const serialLine = linkSetting({
  code: "CR",
  title: "Serial line",
  help: "Sets the RS-232 line. Whatever arrives in the next two seconds may be lost.",
  keywords: ["RS-232", "baud"],
  on: CX,
  equivalents: ["I2", "I1"],
  parameters: [
    choice(
      "baud rate",
      bySeries(baudRates(2400, 4800, 9600, 19200, 38400), [["CX400"], baudRates(9600, 19200, 38400)]),
    ),
    ",",
    choice("parity", { N: "none", O: "odd", E: "even" }),
    ",",
    choice("data bits", { 7: "seven", 8: "eight" }),
    ",",
    choice("stop bits", { 1: "one", 2: "two" }),
  ],
  sample: "9600,N,8,1",
});

export const serialInterface = linkSetting({
  code: "I2",
  title: "Serial interface",
  help: "Sets the RS-232 line and its protocol. The printer saves it.",
  keywords: ["RS-232", "baud"],
  on: ["GT", "CLe", "Se"],
  equivalents: ["CR"],
  parameters: [
    choice("baud rate", { 0: "9600 baud", 1: "19200 baud", 2: "38400 baud", 3: "57600 baud" }),
    choice("data bits", { 0: "eight", 1: "seven" }),
    choice("parity", PARITY),
    choice("stop bits", { 0: "one", 1: "two" }),
    choice("protocol", { 0: "one job at a time", 1: "many jobs", 2: "XON/XOFF", 3: "STATUS4", 4: "STATUS3" }),
  ],
  sample: "10003",
});

export const mobileSerial = linkSetting({
  code: "I1",
  title: "Serial interface of a mobile printer",
  help: "Sets the RS-232 line from the next power-on. It takes four digits, the first for the baud rate. No source gives their values, so those are not checked.",
  keywords: ["RS-232", "baud"],
  on: MB,
  equivalents: ["I2", "CR"],
  parameters: [number("baud rate", { digits: 1 }), number("other settings", { digits: 3 })],
  sample: "3000",
});

export const infrared = linkSetting({
  code: "I2",
  title: "IrDA interface",
  help: "Sets the infrared link from the next power-on.",
  keywords: ["infrared"],
  on: MB,
  parameters: [
    choice("baud rate", { 1: "9600 baud", 2: "19200 baud", 3: "38400 baud", 4: "57600 baud", 5: "115200 baud" }),
    choice("parity", PARITY),
    number("timeout", { digits: 2, range: [0, 99], unit: "seconds", help: "Less than 5 counts as 5." }),
    choice("protocol", { 0: "standard", 1: "BHT", 2: "IrCOMM", 3: "IrOBEX" }),
    choice("reserved", { 0: "always 0" }),
  ],
  sample: "200500",
});

export const infraredName = linkSetting({
  code: "I3",
  title: "IrDA device name",
  help: "The name that the printer gives over infrared, from the next power-on.",
  keywords: ["infrared"],
  on: MB,
  parameters: [text("name", { length: [1, 32] })],
  sample: "DOCK-7",
});

export const bluetoothPin = linkSetting({
  code: "I6",
  title: "Bluetooth PIN",
  help: "The PIN that pairing asks for when `I7` sets level 2 or 3. It acts from the next power-on.",
  on: MB,
  parameters: [nameOf("PIN", 16, PRINTABLE)],
  sample: "1234",
});

function scanTime(name: string, least: string, most: string): PatternParameter {
  return pattern(name, {
    pattern: /[0-9A-Fa-f]{4}/,
    expected: "4 hex digits",
    help: `In hex, from ${least} to ${most}.`,
    objection: (hex) => (hex.toUpperCase() < least || hex > most ? `it must be from ${least} to ${most}` : undefined),
  });
}

export const bluetoothAuthentication = linkSetting({
  code: "I7",
  title: "Bluetooth authentication",
  help: "The security level, and how often and how long the printer listens for searches and connections. It acts from the next power-on.",
  on: MB,
  parameters: [
    choice("level", { 0: "none", 1: "level 2-1", 2: "level 2-2", 3: "level 3" }),
    scanTime("inquiry scan interval", "0015", "1000"),
    scanTime("inquiry scan window", "0012", "0997"),
    scanTime("page scan interval", "0015", "1000"),
    scanTime("page scan window", "0012", "0997"),
  ],
  sample: "00800070008000100",
});

export const bluetoothName = linkSetting({
  code: "I8",
  title: "Bluetooth device name",
  help: "The name that the printer gives over Bluetooth, from the next power-on.",
  on: MB,
  parameters: [nameOf("name", 20, PRINTABLE)],
  sample: "DOCK-7",
});

export const dropLineBreaks = setting({
  code: "CL",
  title: "Delete CR and LF",
  help: "Whether the printer takes every CR and LF out of what it receives.",
  keywords: ["line breaks", "newline"],
  on: ["GT", "NX"],
  isUnsourced: bySeries(true, [["GT"], false]),
  parameters: [choice("line breaks", { 0: "kept", 1: "deleted" }, { unconfirmed: bySeries(false, [CURRENT, true]) })],
  sample: "1",
});

export const statusChecks = setting({
  code: "CR",
  title: "STATUS5 checks",
  help: `Switches the block check and the item number check of the STATUS5 protocol. ${NOT_CHECKED}`,
  keywords: ["BCC", "protocol"],
  on: ["GT", "NX"],
  hazard: "changes network, serial or protocol settings",
  // On `generic`, a baud rate marks the CX's command of the same code.
  parameters: [pattern("parameters", { pattern: /(?!\d{4,},)[^]*/, expected: "anything but a baud rate" })],
  sample: "0,0",
});

export const firstItemNumber = namedOnly("IQ", "First item number", "Sets where STATUS5's item numbers start.", [
  "GT",
  "S8x",
]);

export const statusReply = namedOnly("PL", "STATUS5 reply", "Switches what STATUS5 replies with.", ["GT"]);
