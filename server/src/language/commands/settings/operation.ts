import { choice, optional, text } from "../../grammar/parameters";
import { ALL_SERIES, allBut, bySeries, CX, E_SERIES } from "../../models/model";
import { namedOnly, offOrOn, setting } from "./setting";

export const goOffline = setting({
  code: "@",
  title: "Go offline",
  help: "Takes the printer offline once the job has printed. A model with a display can show a message.",
  keywords: ["pause", "message"],
  on: ALL_SERIES,
  placement: bySeries<"alone" | undefined>(undefined, [E_SERIES, "alone"]),
  forms: [
    { parts: [] },
    {
      parts: [",", text("message", { length: [0, 32], otherwise: "The display has room for only 32." })],
      on: allBut(...CX),
    },
  ],
});

export const goOnline = setting({
  code: "OL",
  title: "Go online",
  help: "Puts the printer back online.",
  keywords: ["resume"],
  on: ["GT"],
});

export const autoOnline = setting({
  code: "AO",
  title: "Online at power-on",
  help: "Whether the printer is online when it is switched on.",
  on: ["GT"],
  parameters: [choice("start", { 0: "online", 1: "offline" })],
  sample: "0",
});

export const onlineFeed = setting({
  code: "LF",
  title: "Feed while online",
  help: "Whether a label can be fed while the printer is online.",
  on: ["GT"],
  parameters: [choice("feed", { 0: "allowed", 1: "not allowed" })],
  sample: "0",
});

export const reprint = setting({
  code: "RP",
  title: "Reprint setting",
  help: "Switches the printer's reprint function on or off. To repeat a label from the host, use `C`.",
  on: ["GT"],
  parameters: [offOrOn("reprint")],
  sample: "1",
});

export const displayLanguage = setting({
  code: "LA",
  title: "Display language",
  help: "The language of the printer's display.",
  keywords: ["LCD"],
  on: ["GT"],
  parameters: [
    choice("language", {
      0: "English",
      1: "French",
      2: "German",
      3: "Spanish",
      4: "Italian",
      5: "Portuguese",
      6: "an added language, such as Japanese",
    }),
  ],
  sample: "0",
});

export const buzzerSwitch = setting({
  code: "BU",
  title: "Buzzer",
  help: "Switches the buzzer on or off from the next power-on. The printer saves it.",
  keywords: ["beep", "sound"],
  on: ["MB400"],
  placement: "strictly alone",
  parameters: [offOrOn("buzzer")],
  sample: "1",
});

export const settingsPriority = setting({
  code: "QS",
  title: "Priority of settings",
  help: "Whether the printer obeys `#E`, `CS`, `A3` and `IG`, or keeps to its own settings. It acts from the next power-on.",
  on: ["MB400"],
  placement: "strictly alone",
  parameters: [choice("priority", { 0: "commands", 1: "the printer's settings" })],
  sample: "0",
});

export const testLabel = setting({
  code: "CT",
  title: "Test label",
  help: "Prints a label that lists the printer's settings.",
  keywords: ["configuration", "self test"],
  on: CX,
  equivalents: ["TP"],
  placement: "alone",
  printsOwnLabel: true,
});

export const testPrint = setting({
  code: "TP",
  title: "Test print",
  help: "Prints one of the printer's test labels.",
  keywords: ["configuration", "self test"],
  on: ["GT"],
  printsOwnLabel: true,
  parameters: [
    choice("label", { 0: "small user test", 1: "large user test", 2: "small factory test", 3: "large factory test" }),
  ],
  sample: "0",
});

export const enterSbiMode = setting({
  code: "CI",
  title: "Enter SBI mode",
  help: "Leaves SBPL for the printer's SBI mode, and runs a stored file there if one is named.",
  on: ["GT"],
  hazard: "changes network, serial or protocol settings",
  parameters: [optional(text("file"))],
});

export const enterDownloadMode = setting({
  code: "DL",
  title: "Enter download mode",
  help: "Leaves SBPL for the mode in which the printer takes firmware and fonts.",
  on: ["GT"],
  hazard: "changes network, serial or protocol settings",
});

export const barcodeChecker = namedOnly("VB", "Barcode checker", "Sets up the attached barcode checker.", ["NX"]);
