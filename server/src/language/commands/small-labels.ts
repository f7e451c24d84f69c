import { command } from "../grammar/command-spec";
import { dots, number, optional, text } from "../grammar/parameters";
import { across, along } from "./common-parameters";
import { NOT_CHECKED } from "./settings/setting";

const shared = {
  on: ["SG"],
  isUnsourced: true,
  keywords: ["sheet", "across", "multiple"],
  example:
    "<ESC>A<ESC>A1V0300H1300<ESC>PD,300,400,24,0" +
    "<ESC>_F<ESC>H0030<ESC>V0030<ESC>XMBolts<ESC>_Q,2<ESC>_F<ESC>H0030<ESC>V0030<ESC>XMNuts<ESC>_Q,1<ESC>Z",
} as const;

export const smallLabelSize = command({
  ...shared,
  code: "PD",
  title: "Small labels: size",
  help: "Divides each sheet into small labels. As many lie side by side as the width of `A1` allows, and the rest is a margin on the right. It goes in the same job as `A1`.",
  role: "setting",
  parameters: [
    optional(","),
    along("height"),
    ",",
    across("width"),
    optional(",", dots("gap", { digits: [1, 4] }), optional(",", number("cut", { digits: [1, 4] }))),
  ],
});

export const startSmallLabel = command({
  ...shared,
  code: "_F",
  title: "Small labels: start a design",
  help: "Starts the design of one small label. H and V count from its own corner.",
  role: "job",
});

export const smallLabelQuantity = command({
  ...shared,
  code: "_Q",
  title: "Small labels: quantity",
  help: "Ends a design, and says how many small labels get it. The job then needs no `Q`.",
  role: "job",
  parameters: [optional(","), number("quantity", { digits: [1, 6], range: [1, 999999], unit: "labels" })],
});

export const smallLabelFormat = command({
  ...shared,
  code: "_N",
  title: "Small labels: format",
  help: `Gives small labels a format. ${NOT_CHECKED}`,
  role: "job",
  parameters: [text("parameters")],
  example: "<ESC>A<ESC>_N<ESC>Z",
});

export const smallLabelData = command({
  ...shared,
  code: "_D",
  title: "Small labels: data",
  help: `Gives a small label's format its variable data. ${NOT_CHECKED}`,
  role: "job",
  parameters: [text("parameters")],
  example: "<ESC>A<ESC>_D<ESC>Z",
});
