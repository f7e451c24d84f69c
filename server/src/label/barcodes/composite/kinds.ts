/** The linear part of a GS1 composite symbol. Heights are in modules. */
export interface Kind {
  readonly name: string;
  /** Its name in bwip-js, which adds "composite" for the symbol with a 2D part. */
  readonly encoder: string;
  /** A number of so many digits, without its check digit. Otherwise it holds GS1 data. */
  readonly digits?: number;
  readonly mostCharacters?: number;
  /** Without these, the command gives the height. */
  readonly rowHeights?: readonly number[];
  /** The rows between the 2D part and the linear part. */
  readonly separator: readonly number[];
  readonly quietModules: number;
  readonly isCcC?: boolean;
}

const dataBar = { digits: 13, separator: [1], quietModules: 0 };
const retail = { separator: [2, 2, 2], rowHeights: [69], quietModules: 7 };
const gs1128 = { name: "GS1-128", encoder: "gs1-128", mostCharacters: 48, separator: [1], quietModules: 10 };

export const EXPANDED: Kind = {
  ...dataBar,
  name: "GS1 DataBar Expanded",
  encoder: "databarexpandedstacked",
  digits: undefined,
  mostCharacters: 74,
  rowHeights: [34],
};
export const LIMITED: Kind = { ...dataBar, name: "GS1 DataBar Limited", encoder: "databarlimited", rowHeights: [10] };
export const UPC_E: Kind = { ...retail, name: "UPC-E", encoder: "upce", digits: 10 };

/** By the symbology number of `EU`. */
export const KINDS: Readonly<Record<number, Kind>> = {
  1: { ...dataBar, name: "GS1 DataBar", encoder: "databaromni", rowHeights: [33] },
  2: { ...dataBar, name: "GS1 DataBar Truncated", encoder: "databartruncated", rowHeights: [13] },
  3: { ...dataBar, name: "GS1 DataBar Stacked", encoder: "databarstacked", rowHeights: [5, 1, 7] },
  4: {
    ...dataBar,
    name: "GS1 DataBar Stacked Omnidirectional",
    encoder: "databarstackedomni",
    rowHeights: [33, 1, 1, 1, 33],
  },
  5: LIMITED,
  6: EXPANDED,
  7: { ...retail, name: "UPC-A", encoder: "upca", digits: 11 },
  8: UPC_E,
  9: { ...retail, name: "EAN-13", encoder: "ean13", digits: 12 },
  10: { ...retail, name: "EAN-8", encoder: "ean8", digits: 7, rowHeights: [55] },
  11: gs1128,
  12: { ...gs1128, isCcC: true },
};
