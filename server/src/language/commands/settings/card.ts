import { choice, counted, number, pattern, text } from "../../grammar/parameters";
import { ALL_SERIES, allBut, bySeries, CURRENT, E_SERIES, MB } from "../../models/model";
import { namedOnly, NOT_CHECKED, setting } from "./setting";

export const selectCard = setting({
  code: "CC",
  title: "Select a memory area",
  help: "Which card or memory area the commands that follow store to and recall from.",
  keywords: ["slot", "card", "expanded memory"],
  on: ALL_SERIES,
  isUnsourced: bySeries(false, [[...CURRENT, ...MB], true]),
  parameters: [
    choice("area", { 1: "area 1", 2: "area 2" }, { unconfirmed: bySeries(false, [[...CURRENT, ...MB], true]) }),
  ],
  sample: "1",
});

export const formatCard = setting(
  {
    code: "BJF",
    title: "Format a memory area",
    help: "Erases all of the area that `CC` chose, and names it. A new card needs this once.",
    keywords: ["card", "initialise", "erase"],
    on: allBut(...MB),
    hazard: "erases memory",
    parameters: [text("name", { length: [1, 8] })],
    sample: "LABELS01",
  },
  "memory",
);

export const initialiseCard = setting(
  {
    code: "FM",
    title: "Initialise a memory card",
    help: `Erases all of the area that \`CC\` chose, and names it, as \`BJF\` does. ${NOT_CHECKED}`,
    keywords: ["format", "erase"],
    on: ["NX"],
    equivalents: ["BJF"],
    hazard: "erases memory",
    parameters: [text("name")],
    sample: "LABELS01",
  },
  "memory",
);

export const printCardStatus = setting({
  code: "FP",
  title: "Print a memory card's contents",
  help: "Prints a label that lists what is stored in the area that `CC` chose, as `BJS` does.",
  keywords: ["status", "directory"],
  on: ["NX"],
  equivalents: ["BJS"],
  isUnsourced: true,
  printsOwnLabel: true,
});

export const cardStatus = setting({
  code: "BJS",
  title: "Print a memory area's contents",
  help: "Prints a label that lists what is stored in the area that `CC` chose.",
  keywords: ["card", "status", "directory"],
  on: allBut(...MB),
  printsOwnLabel: true,
});

const WITH_FONT_DOWNLOAD = allBut("CX400", ...MB);
const fontHeader = {
  title: "Start a font download",
  help: "Starts to store a TrueType font in the area that `CC` chose. `BJD` sends its data. SATO's download tool writes these commands.",
  keywords: ["TrueType"],
  parameters: [
    pattern("description", { pattern: /[^]{40}/, expected: "40 bytes" }),
    pattern("date", { pattern: /[^]{10}/, expected: "10 bytes" }),
  ],
  sample: `${"Sample font".padEnd(40, ".")}2026-01-31`,
};

export const startFont = setting({ ...fontHeader, code: "BJ(", on: WITH_FONT_DOWNLOAD }, "memory");

export const startFontBare = setting({ ...fontHeader, code: "BJ", on: ["GT"], equivalents: ["BJ("] }, "memory");

export const fontData = setting(
  {
    code: "BJD",
    title: "Font data",
    help: "One piece of the font that `BJ(` started.",
    keywords: ["TrueType"],
    on: WITH_FONT_DOWNLOAD,
    parameters: [
      pattern("offset", { pattern: /[0-9A-Fa-f]{5}/, expected: "5 hex digits" }),
      number("size", { digits: 4, range: bySeries([1, 2000], [CURRENT, [1, 9999]]), unit: "bytes" }),
      counted("data", { content: "binary", countedBy: ["size"] }),
    ],
    sample: "000000004DATA",
  },
  "memory",
);

export const endFont = setting(
  {
    code: "BJ)",
    title: "End a font download",
    help: "Ends the font that `BJ(` started.",
    keywords: ["TrueType"],
    on: WITH_FONT_DOWNLOAD,
  },
  "memory",
);

export const deleteFont = setting(
  {
    code: "FC",
    title: "Delete a font",
    help: "Erases a downloaded font or logo, which `RF` printed.",
    keywords: ["erase"],
    on: E_SERIES,
    placement: "alone",
    hazard: "erases memory",
    parameters: [number("font", { digits: [1, 2], range: [1, 99] })],
    sample: "01",
  },
  "memory",
);

const xmlTemplate = (code: string): ReturnType<typeof namedOnly> =>
  namedOnly(code, "XML template command", "One of the five commands for the templates that XML data fills.", ["NX"]);

export const xmlTemplateY = xmlTemplate("/Y");
export const xmlTemplateX = xmlTemplate("/X");
export const xmlTemplateR = xmlTemplate("/R");
export const xmlTemplateS = xmlTemplate("/S");
export const xmlTemplateG = xmlTemplate("/G");
