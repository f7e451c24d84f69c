import { command } from "../../grammar/command-spec";
import {
  choice,
  number,
  optional,
  pattern,
  repeated,
  text,
  type NumberParameter,
  type Part,
} from "../../grammar/parameters";
import type { Series } from "../../models/model";
import { laidOutAsSiblings, NOT_CHECKED, setting } from "./setting";
import { waitTime } from "./wait-time";

const WITH_BUFFERS: readonly Series[] = ["GT", "S8x", "SG"];

const buffer = (name = "buffer"): NumberParameter => number(name, { digits: [1, 2], range: [1, 16] });
const buffers = [buffer(), repeated(",", buffer("next buffer"))];
const length = number("length", { digits: [1, 2], range: [1, 32], unit: "bytes" });
const itemName = text("item name", { length: [0, 16] });

/** Parameters after commas, any of which may be left empty, and the last ones left out. */
function slots(first: Part, ...rest: readonly Part[]): Part {
  return optional(",", optional(first), ...(rest[0] ? [slots(rest[0], ...rest.slice(1))] : []));
}

export const storeInBuffer = setting({
  code: "IF",
  title: "Store in a buffer",
  help: "Puts data into one of the printer's 16 internal buffers, for `IB` to print or `IC` to compare.",
  keywords: ["variable"],
  on: ["GT", "SG"],
  isUnsourced: laidOutAsSiblings,
  parameters: [buffer(), ",", length, ",", text("data", { until: ",", length: [0, 32] }), slots(itemName)],
  sample: "1,6,LOT042",
});

export const receiveIntoBuffer = setting({
  code: "IR",
  title: "Receive into a buffer",
  help: "Waits for data on the second port, from a scale or a scanner, and puts part of it into a buffer.",
  keywords: ["scale", "scanner", "sub port"],
  on: WITH_BUFFERS,
  isUnsourced: laidOutAsSiblings,
  parameters: [
    buffer(),
    ",",
    length,
    slots(
      number("start", { digits: [1, 4], range: [0, 9999], unit: "bytes" }),
      number("terminator length", { digits: 1, range: [1, 4], unit: "bytes" }),
      text("terminator", { until: "," }),
      waitTime("timeout"),
      itemName,
    ),
  ],
  sample: "1,6",
});

export const keyIntoBuffer = setting({
  code: "IZ",
  title: "Key entry into a buffer",
  help: "Asks the operator to key in a value on the panel, and puts it into a buffer.",
  keywords: ["prompt", "input"],
  on: ["GT"],
  isUnsourced: laidOutAsSiblings,
  parameters: [buffer(), ",", length, slots(text("initial data", { until: ",", length: [0, 32] }), itemName)],
  sample: "1,6,000000,LOT",
});

export const recallBuffer = command({
  code: "IB",
  title: "Data from buffers",
  help: "Gives the next command its data from one or more buffers. That command is then written without data.",
  keywords: ["variable"],
  role: "modifier",
  on: WITH_BUFFERS,
  suppliesNextCommand: true,
  parameters: buffers,
  example: "<ESC>H0050<ESC>V0050<ESC>IB1<ESC>XM",
});

export const compareBuffers = setting({
  code: "IC",
  title: "Compare buffers",
  help: "Compares two buffers. If the result is not the one given, the printer skips the rest of the job. The preview draws all of it.",
  keywords: ["condition", "if"],
  on: ["GT", "SG"],
  isUnsourced: laidOutAsSiblings,
  parameters: [choice("result", { 0: "equal", 1: "different" }), ",", buffer(), ",", buffer("other buffer")],
  sample: "0,1,2",
});

export const clearBuffers = setting({
  code: "I@",
  title: "Clear buffers",
  help: "Empties internal buffers.",
  on: ["GT"],
  isUnsourced: laidOutAsSiblings,
  parameters: [optional(...buffers)],
  sample: "1",
});

export const printBuffers = setting({
  code: "I*",
  title: "Print the buffers",
  help: `Prints a label that lists what the internal buffers hold. ${NOT_CHECKED}`,
  on: ["GT"],
  printsOwnLabel: true,
  parameters: [text("parameters")],
});

const destination = [
  choice("port", { 1: "the data port", 2: "the second port" }),
  ",",
  choice("framing", { 0: "none", 1: "STX and ETX", 2: "CR LF at the end", 3: "CR at the end" }),
];

export const transmit = setting({
  code: "IT",
  title: "Send data",
  help: "Sends data from the printer to the host, or to a device on the second port.",
  keywords: ["transmit", "sub port"],
  on: WITH_BUFFERS,
  isUnsourced: laidOutAsSiblings,
  forms: [
    {
      parts: [
        ...destination,
        optional(",", number("length", { digits: [1, 4], range: [1, 1024], unit: "bytes" })),
        optional(",", text("data")),
      ],
    },
    { parts: [...destination, ",", pattern("data", { pattern: /(?!\d{1,4}(?:,|$))[^]+/, expected: "the data" })] },
  ],
  sample: "2,0,4,TARE",
});
