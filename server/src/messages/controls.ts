// What the server offers to the preview's panel and pickers. The page shows these as they come, and knows no SBPL.

/** One row of the properties panel. */
export type Property = Control & {
  /** Names it in a `set` gesture. */
  readonly key: string;
  readonly name: string;
  readonly help?: string;
  /** Why it cannot be changed. */
  readonly locked?: string;
};

export type Control =
  | { readonly kind: "text"; readonly value: string }
  | { readonly kind: "switch"; readonly value: boolean }
  | { readonly kind: "choice"; readonly value: string; readonly choices: readonly Choice[] }
  | NumberControl;

export interface Choice {
  readonly value: string;
  readonly text: string;
}

export interface NumberControl {
  readonly kind: "number";
  readonly value: number;
  readonly least: number;
  readonly most: number;
  /** The printer has only multiples of this. 1 if left out. */
  readonly step?: number;
  /** "dots" are shown in the user's unit. */
  readonly unit?: string;
}

export type PropertyValue = Control["value"];

/** The key of what a text or a barcode says, which is also edited in place. */
export const CONTENT = "content";

/** A kind of barcode that the model has. */
export interface SymbologyOffer {
  readonly id: string;
  readonly name: string;
  /** What it is for, in a few words. */
  readonly use: string;
  /** A sample, as a PNG in base64. */
  readonly png: string;
  /** It is linear, and has no digits of its own beneath it. */
  readonly suitsCaption: boolean;
}

/** A column of the data file. */
export interface Column {
  readonly name: string;
  readonly placeholder: string;
}

/** How a picture is turned into dots. */
export interface ImageOptions {
  /** In dots. */
  readonly width: number;
  /** From 1 to 255. A higher one makes more of the picture black. */
  readonly threshold: number;
  readonly dither: boolean;
}

export const USUAL_THRESHOLD = 128;
