import { command } from "../grammar/command-spec";
import { number, optional, text } from "../grammar/parameters";
import { ALL_SERIES, allBut, bySeries, CURRENT, CX, MB } from "../models/model";

export const startJob = command({
  code: "A",
  title: "Start of job",
  help: "Opens a job. `A` and a space, followed at once by `Z`, feeds a blank label.",
  keywords: ["begin", "form feed"],
  role: "job",
  on: ALL_SERIES,
  parameters: [optional(" ")],
  example: "<ESC>A<ESC>H0050<ESC>V0050<ESC>XMHello<ESC>Q1<ESC>Z",
});

export const endJob = command({
  code: "Z",
  title: "End of job",
  help: "Closes a job. Nothing prints until it arrives. Position, expansion and rotation return to their defaults.",
  keywords: ["stop"],
  role: "job",
  on: ALL_SERIES,
  example: "<ESC>A<ESC>H0050<ESC>V0050<ESC>XMHello<ESC>Q1<ESC>Z",
});

export const quantity = command({
  code: "Q",
  title: "Quantity",
  help: "How many labels the job prints. It goes just before `Z`.",
  keywords: ["copies", "count"],
  role: "job",
  on: ALL_SERIES,
  placement: "last",
  parameters: [number("quantity", { digits: [1, 6], range: bySeries([1, 999999], [CX, [1, 65535]]), unit: "labels" })],
  example: "<ESC>A<ESC>H0050<ESC>V0050<ESC>XMHello<ESC>Q1<ESC>Z",
});

const cutMultipleEntry = {
  title: "Cut after a number of labels",
  help: "Prints this many labels between cuts, once for each of `Q`: the job prints `Q` times this number. It goes after `Q`.",
  keywords: ["cutter"],
  role: "job",
  on: allBut(...MB),
  parameters: [number("labels between cuts", { digits: [1, 4], range: [1, 9999], meanings: { 0: "no cut" } })],
} as const;

export const cutMultiple = command({
  ...cutMultipleEntry,
  code: "~",
  example: "<ESC>A<ESC>H0050<ESC>V0050<ESC>XMTag<ESC>Q3<ESC>~0002<ESC>Z",
});

export const cutMultipleByNul = command({
  ...cutMultipleEntry,
  code: "\0",
  example: "<ESC>A<ESC>H0050<ESC>V0050<ESC>XMTag<ESC>Q3<ESC><NUL>0002<ESC>Z",
});

export const repeatLabel = command({
  code: "C",
  title: "Repeat the last label",
  help: "Prints the last label again. The printer forgets it when switched off.",
  keywords: ["reprint", "duplicate"],
  role: "job",
  on: allBut(...MB),
  placement: "alone",
  example: "<ESC>A<ESC>H0050<ESC>V0050<ESC>XMHello<ESC>Q1<ESC>Z<ESC>A<ESC>C<ESC>Z",
});

export const partialEdit = command({
  code: "0",
  title: "Partial edit",
  help: "Starts from the last label. Each field that follows wipes its own area and is drawn there; the rest stays.",
  keywords: ["replace data"],
  role: "job",
  on: ALL_SERIES,
  placement: "first",
  example:
    "<ESC>A<ESC>PR<ESC>H0050<ESC>V0050<ESC>XMOLD<ESC>Q1<ESC>Z" +
    "<ESC>A<ESC>0<ESC>PR<ESC>H0050<ESC>V0050<ESC>XMNEW<ESC>Q1<ESC>Z",
});

export const jobId = command({
  code: "ID",
  title: "Job ID",
  help: "Numbers the job, so that the printer's status reply can say which one is printing. It has two digits, or five on the models that take them. `ID*****` gives the job no number, as the job of an `IQ` needs.",
  keywords: ["status", "item number"],
  role: "setting",
  on: allBut(...CX),
  forms: [
    {
      parts: [
        number("ID", {
          digits: 2,
          range: bySeries(
            [0, 99],
            [
              ["GT", ...MB],
              [1, 99],
            ],
          ),
        }),
      ],
    },
    { parts: [number("ID", { digits: 5, range: [0, 99999] })], on: [...CURRENT, ...MB, "GT"] },
    { parts: ["*****"], on: ["NX", "S8x", "SG", "GT"] },
  ],
  example: "<ESC>ID01<ESC>H0050<ESC>V0050<ESC>XMHello",
});

export const jobName = command({
  code: "WK",
  title: "Job name",
  help: "Names the job, so that the printer's status reply can say which one is printing.",
  keywords: ["status"],
  role: "setting",
  on: allBut(...CX, ...MB),
  parameters: [text("name", { length: [0, 16], otherwise: "The status reply holds only the first 16." })],
  example: "<ESC>WKPALLETS<ESC>H0050<ESC>V0050<ESC>XMHello",
});
