import { expect, test } from "vitest";
import { job } from "../support/jobs";
import { after, expectEdit } from "./support";

const resizeBy =
  (edges) =>
  ([field]) => ({ kind: "resize", field, by: { left: 0, top: 0, right: 0, bottom: 0, ...edges } });
const AT = "␛H0200␛V0200";

test.each([
  ["a line's far end", `${AT}▸␛FW02H0100`, { right: 20 }, `${AT}␛FW02H0120`],
  ["a line's near end", `${AT}▸␛FW02H0100`, { left: 20 }, "␛H0220␛V0200␛FW02H0080"],
  ["a vertical line", `${AT}▸␛FW02V100`, { bottom: -60 }, `${AT}␛FW02V040`],
  ["a box's far corner", `${AT}▸␛FW0202V0050H0100`, { right: 1, bottom: 2 }, `${AT}␛FW0202V0052H0101`],
  ["a box's near corner", `${AT}▸␛FW0202V0050H0100`, { left: -1, top: -2 }, "␛H0199␛V0198␛FW0202V0052H0101"],
  ["a reversed area", `${AT}▸␛(0100,0050`, { right: 1, bottom: 2 }, `${AT}␛(0101,0052`],
  ["a line that % turns upward", `␛%1${AT}▸␛FW02H0100`, { top: -20 }, `␛%1${AT}␛FW02H0120`],
  ["an upside-down box", `␛%2${AT}▸␛FW0202V0050H0100`, { right: 10 }, "␛%2␛H0210␛V0200␛FW0202V0050H0110"],
  ["a mirrored line", `${AT}▸␛FW02H0100␛RM`, { left: -20 }, `${AT}␛FW02H0120␛RM`],
  ["bitmap text, to a whole multiple", `${AT}▸␛MAB`, { right: 30, bottom: 45 }, `${AT}␛L0203␛MAB`],
  [
    "bitmap text, while the next keeps its size",
    `${AT}␛L0202▸␛MA␛V0300␛MB`,
    { bottom: 20 },
    `${AT}␛L0203␛MA␛V0300␛L0202␛MB`,
  ],
  ["bitmap text by its top, with its foot kept", `${AT}▸␛MA`, { top: -18 }, "␛H0200␛V0180␛L0102␛MA"],
  ["scalable text", `${AT}▸␛RDB00,040,040,A`, { bottom: 10 }, `${AT}␛RDB00,040,050,A`],
  ["a barcode, to whole dots a bar", `${AT}▸␛BG02100>HA`, { right: 50, bottom: 7 }, `${AT}␛BG03107>HA`],
  ["a turned barcode", `␛%1${AT}▸␛BG02100>HA`, { right: 7 }, `␛%1${AT}␛BG02107>HA`],
  ["a QR Code, which stays square", `${AT}▸␛2D30,M,04,0,0␛DS1,1`, { right: 45 }, `${AT}␛2D30,M,06,0,0␛DS1,1`],
  ["a field that shares the H stays", `${AT}▸␛FW02H100␛FW02V9`, { left: 5 }, "␛H0205␛V0200␛FW02H095␛H0200␛FW02V9"],
])("%s", (_, before, edges, expected) => expectEdit(job(before), resizeBy(edges), job(expected)));

test.each([
  [
    "text past the largest size",
    "▸␛XMText",
    { right: 9000 },
    /horizontal expansion would be \d+ times. It can be 1–36/,
  ],
  ["a line's thickness", "▸␛FW02H0100", { bottom: 5 }, /cannot be resized/],
  ["a placeholder length", "▸␛FW02H{length}", { right: 5 }, /cannot be resized/],
  ["to nothing", "▸␛FW02H0100", { right: -100 }, /would be 0 dots/],
])("refused: %s", (_, field, edges, reason) => expect(() => after(job(AT + field), resizeBy(edges))).toThrow(reason));
