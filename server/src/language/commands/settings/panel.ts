import { choice, number, optional, text } from "../../grammar/parameters";
import { laidOutAsSiblings, setting } from "./setting";
import { waitTime } from "./wait-time";

export const externalSignal = setting({
  code: "IO",
  title: "External signal",
  help: "Waits for a level on a pin of the external connector, or puts one out. With no time, there is no limit.",
  keywords: ["pin", "applicator", "PLC"],
  on: ["GT", "S8x", "SG"],
  isUnsourced: laidOutAsSiblings,
  parameters: [
    choice("direction", { 0: "wait for input", 1: "output" }),
    ",",
    number("pin", { digits: [1, 2], range: [1, 25] }),
    ",",
    choice("level", { 0: "low", 1: "high" }),
    optional(",", waitTime("time")),
  ],
  sample: "1,17,1,200",
});

export const wait = setting({
  code: "IW",
  title: "Wait",
  help: "Waits before the job prints.",
  keywords: ["delay", "pause"],
  on: ["GT"],
  parameters: [waitTime("time")],
  sample: "200",
});

export const feed = setting({
  code: "IK",
  title: "Feed",
  help: "Feeds the media forward or back. With no amount, it feeds one label forward.",
  keywords: ["backfeed"],
  on: ["GT", "SG"],
  isUnsourced: laidOutAsSiblings,
  parameters: [
    choice("direction", { 0: "forward", 1: "back" }),
    optional(
      ",",
      number("amount", { digits: [1, 4], help: "The GT's manual counts labels, and a related model's counts dots." }),
    ),
  ],
  sample: "0",
});

export const displayMessage = setting({
  code: "IM",
  title: "Message on the display",
  help: "Shows a line of text on the display while the printer is online.",
  keywords: ["LCD"],
  on: ["GT"],
  isUnsourced: laidOutAsSiblings,
  parameters: [
    choice("line", { 0: "no message", 1: "upper line", 2: "lower line" }),
    optional(optional(","), text("message", { length: [0, 16] })),
  ],
  sample: "1,LOAD BLUE TAGS",
});

export const beep = setting({
  code: "IU",
  title: "Beep",
  help: "Sounds the buzzer.",
  keywords: ["buzzer", "sound"],
  on: ["GT"],
  parameters: [choice("tone", { 0: "one short", 1: "one long", 2: "two short", 3: "two long", 4: "three long" })],
  sample: "0",
});

const hold = choice("action", { 0: "end", 1: "start" });

export const holdDisplay = setting({
  code: "IY",
  title: "Take over the display",
  help: "Keeps the printer's own messages off the display, so that only those of `IM` show.",
  keywords: ["LCD", "lock"],
  on: ["GT"],
  parameters: [hold],
  sample: "1",
});

export const holdKeys = setting({
  code: "I#",
  title: "Take over the keys",
  help: "Stops the panel's keys from doing their usual work, so that the host can read them. `IZ` does nothing meanwhile.",
  keywords: ["lock"],
  on: ["GT"],
  parameters: [hold],
  sample: "1",
});
