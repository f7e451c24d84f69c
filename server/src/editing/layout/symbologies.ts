import { ESC, type Bytes } from "../../base/bytes";
import { captionedNarrowBars, lacksAtRatio } from "../../language/commands/barcodes/behaviour";
import { limitsOf } from "../../language/grammar/limits";
import type { Model } from "../../language/models/model";
import type { Reading } from "../../language/parser/command";
import { readCommand } from "../../language/parser/read-command";
import { contentOf, newDraft, parameterOf, withParameter, type Draft } from "./draft";

/** A kind of barcode that can be inserted. */
export interface Symbology {
  readonly id: string;
  readonly name: string;
  readonly use: string;
  /** As a person would type it. */
  readonly sample: string;
  /** Ways to write it, the best first. Each has some data, which is replaced. */
  readonly starters: (sizes: Sizes, model: Model) => readonly Bytes[];
  readonly suitsCaption?: boolean;
}

/** As digits, and much the same in mm on any head. */
interface Sizes {
  /** A narrow bar and a height. */
  readonly bars: Bytes;
  readonly retailBars: Bytes;
  readonly narrow: Bytes;
  readonly row: Bytes;
  readonly cell: Bytes;
}

const DATA = `${ESC}DN0001,1`;

export const SYMBOLOGIES: readonly Symbology[] = [
  {
    id: "code-128",
    name: "Code 128",
    use: "Any letters and digits",
    sample: "ABC123",
    starters: ({ bars }) => [`BG${bars}1`],
    suitsCaption: true,
  },
  {
    id: "gs1-128",
    name: "GS1-128",
    use: "Cartons and pallets",
    sample: "(01)09521234543213",
    starters: ({ bars }) => [`BG${bars}>I>F`],
    suitsCaption: true,
  },
  {
    id: "code-39",
    name: "Code 39",
    use: "Capitals and digits",
    sample: "ABC123",
    starters: ({ bars }) => [`B1${bars}1`],
    suitsCaption: true,
  },
  {
    id: "code-93",
    name: "Code 93",
    use: "A denser Code 39",
    sample: "ABC123",
    starters: ({ bars }) => [`BC${bars}011`],
    suitsCaption: true,
  },
  {
    id: "itf",
    name: "Interleaved 2 of 5",
    use: "Pairs of digits, ITF-14",
    sample: "19521234543210",
    starters: ({ bars }) => [`B2${bars}1`],
    suitsCaption: true,
  },
  {
    id: "codabar",
    name: "Codabar",
    use: "Digits, NW-7",
    sample: "123456",
    starters: ({ bars }) => [`B0${bars}1`],
    suitsCaption: true,
  },
  {
    id: "ean-13",
    name: "EAN-13",
    use: "Retail, 12 digits",
    sample: "952123454321",
    starters: ({ retailBars }) => [`BD3${retailBars}1`],
  },
  {
    id: "ean-8",
    name: "EAN-8",
    use: "Small packs, 7 digits",
    sample: "9521234",
    starters: ({ retailBars }) => [`BD4${retailBars}1`],
  },
  {
    id: "upc-a",
    name: "UPC-A",
    use: "US retail, 11 digits",
    sample: "04210000526",
    starters: ({ retailBars }) => [`BDH${retailBars}1`],
  },
  {
    id: "upc-e",
    name: "UPC-E",
    use: "Small packs, 6 digits",
    sample: "425261",
    starters: ({ retailBars }, model) => [`${lacksAtRatio(model).includes("BDE") ? "B" : "BD"}E${retailBars}1`],
  },
  {
    id: "sscc",
    name: "SSCC",
    use: "Pallets, 17 digits",
    sample: "09521234000000001",
    starters: ({ bars }) => [`BI${bars}21`],
  },
  {
    id: "databar",
    name: "GS1 DataBar",
    use: "Fresh food, 13 digits",
    sample: "0952123454321",
    starters: ({ narrow }) => [`EU01${narrow}1`],
  },
  {
    id: "qr",
    name: "QR Code",
    use: "Any text or address",
    sample: "Sample",
    starters: ({ cell }) => [`2D30,M,${cell},1,0${DATA}`, `BQ20${cell},300011`],
  },
  {
    id: "data-matrix",
    name: "Data Matrix",
    use: "Any text, small parts",
    sample: "Sample",
    starters: ({ cell }) => [`2D50,${cell},${cell},000,000${DATA}`, `BX0120${cell}${cell}000000001${ESC}DC1`],
  },
  {
    id: "pdf417",
    name: "PDF417",
    use: "Long text",
    sample: "Sample",
    starters: ({ narrow, row }) => [
      `2D10,${narrow},${row},2,00,00${DATA}`,
      `BK${narrow}${row}2000000011`,
      "BK03092000000011",
    ],
  },
  { id: "aztec", name: "Aztec Code", use: "Tickets", sample: "Sample", starters: () => [`2D70,1,0,0,0,N,${DATA}`] },
  {
    id: "maxicode",
    name: "MaxiCode",
    use: "Parcels",
    sample: "PARCEL 1 OF 12",
    starters: () => [`2D20,4${DATA}`, "BV1,1,4,000000000,000,000,1"],
  },
];

/** Undefined if the model has no command for it. */
export function starterOf({ id, starters }: Symbology, model: Model): Draft | undefined {
  const sizes = sizesOn(model);
  const all = starters(sizes, model).map((bytes) => bytes.split(ESC).map((body) => readCommand(body, model)));
  const isTaken = ({ support, faults }: Reading): boolean => support === "yes" && faults.length === 0;
  const drawing = all.find((each) => each.every(isTaken));
  const draft = drawing && newDraft(drawing, model);
  if (!draft || id !== "aztec") return draft;
  const across = withParameter(draft, "horizontal expansion", Number(sizes.cell), model);
  return withParameter(across, "vertical expansion", Number(sizes.cell), model);
}

/** What the command table calls a barcode's kind, whichever command draws it. */
export function familyOf(draft: Draft, model: Model): string {
  const letter = parameterOf(draft, "symbology");
  const named = letter && limitsOf(letter.of.spec, letter.parameter, model).meanings[letter.text];
  const family = named ?? draft.drawing[0]!.spec?.title.replace(" (older form)", "") ?? "";
  return family === "Code 128" && /^(?:>[GHI])?>F/.test(contentOf(draft)?.text ?? "") ? "GS1-128" : family;
}

export function symbologyOf(draft: Draft, model: Model): Symbology | undefined {
  const family = familyOf(draft, model);
  return SYMBOLOGIES.find((each) => {
    const starter = starterOf(each, model);
    return starter && familyOf(starter, model) === family;
  });
}

function sizesOn(model: Model): Sizes {
  const dots = (mm: number): number => Math.round(mm * model.dotsPerMm);
  const digits = (value: number, count = 2): Bytes => String(value).padStart(count, "0");
  const [narrow, height] = [digits(dots(0.25)), digits(dots(10), 3)];
  const retail = captionedNarrowBars(model)?.findLast((each) => each <= dots(0.33)) ?? dots(0.33);
  return {
    bars: narrow + height,
    retailBars: digits(retail) + height,
    narrow,
    row: digits(dots(0.75)),
    cell: digits(dots(0.625)),
  };
}
