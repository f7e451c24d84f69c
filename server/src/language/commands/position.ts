import { command } from "../grammar/command-spec";
import { choice, number, optional, type Range } from "../grammar/parameters";
import {
  ALL_SERIES,
  allBut,
  bySeries,
  CURRENT,
  CX,
  E_SERIES,
  EARLY_CX,
  longestDots,
  MB,
  type Model,
} from "../models/model";
import { across, along } from "./common-parameters";

const ACTS_AS_ONE = { 0: "acts as 1" };

export const horizontalPosition = command({
  code: "H",
  title: "Horizontal position",
  help: "How far from the left edge the fields that follow start. The first dot is 1.",
  keywords: ["x", "left", "column"],
  role: "modifier",
  on: ALL_SERIES,
  parameters: [across("position", { meanings: ACTS_AS_ONE })],
  example: "<ESC>H0050<ESC>V0050<ESC>XMHello",
});

export const verticalPosition = command({
  code: "V",
  title: "Vertical position",
  help: "How far from the top edge the fields that follow start. The first dot is 1.",
  keywords: ["y", "top", "row"],
  role: "modifier",
  on: ALL_SERIES,
  parameters: [along("position", { meanings: ACTS_AS_ONE })],
  example: "<ESC>V0050<ESC>H0050<ESC>XMHello",
});

export const rotation = command({
  code: "%",
  title: "Rotation",
  help: "Turns the fields that follow counter-clockwise about their H,V point. The axes stay as they are.",
  keywords: ["rotate", "turn", "upside down"],
  role: "modifier",
  on: ALL_SERIES,
  parameters: [
    choice(
      "angle",
      { 0: "upright", 1: "90°, reads upward", 2: "180°, upside down", 3: "270°, reads downward" },
      {
        otherwise: (text, { series }) =>
          /\D/.test(text) && [...E_SERIES, "NX"].includes(series) ? "The printer takes it as 0." : undefined,
      },
    ),
  ],
  example: "<ESC>%1<ESC>H0050<ESC>V0200<ESC>XMUp",
});

export const rotateAxes = command({
  code: "R",
  title: "Turn the axes",
  help: "Turns the fields that follow, and the axes, a further 90° counter-clockwise. The origin moves to the next corner. New labels should use `%`.",
  keywords: ["rotate"],
  role: "modifier",
  on: CX,
  equivalents: ["%"],
  example: "<ESC>R<ESC>H0100<ESC>V0100<ESC>MUP",
});

export const normalAxes = command({
  code: "N",
  title: "Normal axes",
  help: "Undoes `R`: fields are upright again, and the origin is the top-left corner.",
  role: "modifier",
  on: [...CX, "S8x", "SG"],
  equivalents: ["%"],
  example: "<ESC>N<ESC>H0100<ESC>V0100<ESC>MLEVEL",
});

export const alignment = command({
  code: "AL",
  title: "Field alignment",
  help: "Which point of each field that follows sits on H,V.",
  keywords: ["centre", "center", "right", "anchor"],
  role: "modifier",
  on: ["NX"],
  parameters: [
    choice("point", {
      1: "top left",
      2: "top centre",
      3: "top right",
      4: "middle left",
      5: "centre",
      6: "middle right",
      7: "bottom left",
      8: "bottom centre",
      9: "bottom right",
    }),
  ],
  example: "<ESC>AL2<ESC>H0200<ESC>V0050<ESC>XMCentred",
});

const NO_SIZE = { meanings: bySeries<Record<number, string>>({}, [["GT", ...MB], { 0: "not given" }]) };

/** The early CX models' default size is 400 mm long, which is more than two of them can print. */
const defaultLengthMm = bySeries(0, [EARLY_CX, 400]);
const cxHeight = along("height", {
  digits: 4,
  range: (model) => [1, Math.max(longestDots(model), defaultLengthMm(model) * model.dotsPerMm)],
});
const fourDigitWidth = across("width", { digits: 4, ...NO_SIZE });

export const labelSize = command({
  code: "A1",
  title: "Label size",
  help: "The size of the label, liner included. It lasts into later jobs. Without `V` and `H`, the CX models take the width first and all others the height.",
  keywords: ["size", "media", "stock", "paper"],
  role: "setting",
  on: ALL_SERIES,
  forms: [
    { parts: ["V", along("height"), "H", across("width")], on: allBut(...CX) },
    { parts: [along("height", { digits: 4, ...NO_SIZE }), fourDigitWidth], on: allBut(...CX) },
    { parts: [along("height", { digits: 5, ...NO_SIZE }), fourDigitWidth], on: ["GT", ...MB] },
    { parts: [fourDigitWidth, cxHeight], on: CX },
  ],
  example: bySeries("<ESC>A<ESC>A1V0400H0380<ESC>Z", [CX, "<ESC>A<ESC>A108000400<ESC>Z"]),
});

const eitherWay = (most: number): Range => [-most, most];
const mostAcross = (model: Model): number => bySeries(model.widthDots, [["WS4"], 792])(model);
const mostAlong = (model: Model): number =>
  bySeries(longestDots(model), [["WS4"], 792], [["CX400"], 9999], [["CX200", "CLe"], model.lengthDots])(model);

const offsetAcross = across("horizontal offset", {
  sign: "optional",
  range: (model) => eitherWay(mostAcross(model)),
  limitName: undefined,
});
const offsetAlong = along("vertical offset", {
  sign: "optional",
  range: (model) => (EARLY_CX.includes(model.series) ? [0, mostAlong(model)] : eitherWay(mostAlong(model))),
  otherwise: (text, { series }) =>
    EARLY_CX.includes(series) && text.startsWith("-")
      ? "Its manual gives only the horizontal offset a sign, so it may be dropped."
      : undefined,
  // The e-series guide does not say whether `AX` allows more.
  unconfirmed: (model) => model.unconfirmed.includes("length") || model.longLengthDots !== undefined,
  limitName: undefined,
});
const offsetUp = along("upward offset", { range: (model) => [0, mostAlong(model)], limitName: undefined });

export const baseOffset = command({
  code: "A3",
  title: "Origin offset",
  help: "Moves the origin for the fields that follow, in this job and later ones. It replaces the last offset.",
  keywords: ["base reference point", "shift", "margin"],
  role: "setting",
  on: ALL_SERIES,
  forms: [
    { parts: ["V", offsetAlong, "H", offsetAcross] },
    { parts: ["H", offsetAcross, "V", offsetAlong] },
    { parts: ["H", offsetAcross, "-V", offsetUp], on: ["CX400", "GT", ...MB] },
  ],
  example: bySeries("<ESC>A<ESC>A3V+0010H+0010<ESC>Z", [[...CX, ...MB, "GT"], "<ESC>A<ESC>A3H0010V0010<ESC>Z"]),
});

export const expandedLength = command({
  code: "EX0",
  title: "Expanded print length",
  help: "Allows the model's longest label, until `AR` or power-off.",
  role: "setting",
  on: [...CX, "GT", "CLe", "Se"],
  mayBeOn: MB,
  equivalents: ["AX"],
  placement: "alone",
  example: "<ESC>A<ESC>EX0<ESC>Z",
});

export const longLength = command({
  code: "AX",
  title: "Long print length",
  help: "Doubles the standard print length, until `AR` or power-off.",
  role: "setting",
  on: ["GT", ...E_SERIES],
  placement: "first",
  equivalents: ["EX0"],
  example: "<ESC>A<ESC>AX<ESC>Z",
});

export const standardLength = command({
  code: "AR",
  title: "Standard print length",
  help: "Undoes `AX` and `EX0`.",
  role: "setting",
  on: [...CX, "GT", ...E_SERIES, "S8x", "SG"],
  placement: "first",
  example: "<ESC>A<ESC>AR<ESC>Z",
});

const counting = [
  number("labels for each value", { digits: [1, 4], range: [1, 9999] }),
  choice("direction", { "+": "up", "-": "down" }),
  number("step", { digits: [1, 4], range: [1, 9999] }),
] as const;
const countingDigits = number("counting digits", { digits: [1, 2], range: [1, 99], help: "8 if left out." });
const fixedDigits = number("fixed digits", { digits: [1, 2], range: [0, 99], help: "At the right-hand end." });
const base = choice(
  "base",
  bySeries<Record<string, string>>({ 1: "decimal", 2: "hexadecimal" }, [
    [...CURRENT, ...E_SERIES],
    { 0: "decimal", 1: "hexadecimal" },
  ]),
);

export const counter = command({
  code: "F",
  title: "Counter",
  help: "Makes the digits of the next field count up or down from label to label. Other characters stay as they are. A label can have eight counters.",
  keywords: ["sequential numbering", "serial", "increment"],
  role: "modifier",
  on: ALL_SERIES,
  forms: [
    { parts: [...counting, optional(",", countingDigits, optional(",", fixedDigits))] },
    { parts: [...counting, ",", countingDigits, ",", fixedDigits, ",", base], on: allBut(...EARLY_CX) },
  ],
  example: "<ESC>H0050<ESC>V0050<ESC>F001+001<ESC>XM1000",
});

export const inkColour = command({
  code: "2S",
  title: "Print colour",
  help: "On two-colour paper, prints the fields that follow in black or in red.",
  keywords: ["color", "red"],
  role: "modifier",
  on: MB,
  parameters: [choice("colour", { 0: "black", 1: "red" })],
  example: "<ESC>2S1<ESC>H0050<ESC>V0050<ESC>XMRED",
});
