// Lengths are in dots, from 0 at the label's top-left corner. Offsets are in the source text.
import type { Column, ImageOptions, Property, PropertyValue, SymbologyOffer } from "./controls";
import type { ProgramChoice, ProgramOffer } from "./program-requests";
import type { RecordPage, RecordQuery } from "./review";

export interface PreviewRequests {
  "sbpl/render": { params: Subject; result: Picture };
  /** Fails, and says why, if the gesture cannot be made or `version` is not the document's. */
  "sbpl/layOut": { params: { uri: string; version: number; gesture: Gesture }; result: LayoutEdit };
  "sbpl/properties": { params: Seen & Inspected; result: readonly Property[] };
  /** The fields as text for the clipboard, each with all that it inherits. */
  "sbpl/copyFields": { params: Seen & { fields: readonly number[] }; result: string };
  "sbpl/symbologies": { params: { uri: string }; result: readonly SymbologyOffer[] };
  /** Holds a picture file, in base64, until the next. Gives its size in pixels. */
  "sbpl/openImage": { params: { content: string }; result: Size };
  /** The open picture as it would print. */
  "sbpl/imageDots": { params: ImageOptions; result: Dots };
}

export interface PreviewNotifications {
  /** The text, the settings or the data of a document that has been rendered have changed. */
  "sbpl/changed": { uri: string };
}

/** What to draw. */
export interface Subject {
  readonly uri: string;
  /** From 1. One past the end gives the last. */
  readonly label?: number;
  /** If this lies in another job that draws something, that job is shown in place of `label`. */
  readonly offset?: number;
  /** From 1, for a template with a data file. */
  readonly record?: number;
}

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

export type Box = Point & Size;

/** A value for each edge of a box. */
export interface Edges {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Dots extends Size {
  /** In base64, one pixel a dot. */
  readonly png: string;
}

export interface Picture {
  /** Of the document. */
  readonly version: number;
  /** Missing if the job that is shown prints nothing. */
  readonly label?: number;
  readonly labelCount: number;
  readonly record: number;
  readonly recordCount: number;
  /** Missing if the file has no job. */
  readonly job?: Span;
  readonly model: { readonly id: string; readonly dpi: number; readonly dotsPerMm: number };
  readonly size: Size & { readonly from: "job" | "stock" | "guess" };
  /** How far across the head prints, if that is known. */
  readonly headWidth?: number;
  /** A PNG in base64, one pixel a dot. */
  readonly png: string;
  /** The same, for the ink that the label's edge or the head cuts off, and where that image lies. */
  readonly clipped?: { readonly png: string; readonly box: Box };
  readonly fields: readonly PictureField[];
  /** The turns of the view, clockwise, that make most of the text upright. */
  readonly uprightTurns: number;
  readonly columns: readonly Column[];
  /** In the whole file. */
  readonly problems: { readonly errors: number; readonly warnings: number };
  readonly notices: readonly Notice[];
  /** If a program builds the job. */
  readonly program?: ProgramOffer;
}

export interface PictureField {
  /** The offset of its command, by which gestures name it. */
  readonly id: number;
  /** Its command, with those before it that position and prepare it. */
  readonly source: Span;
  /** Where a stored format's field gets its data. */
  readonly filledAt?: Span;
  readonly name: string;
  readonly command: string;
  /** Its position commands, as written. */
  readonly position: string;
  readonly box: Box;
  readonly origin: Point;
  /** For a box, how thick its sides are. A click within them is meant for something else. */
  readonly border?: number;
  /** The least and the most that it can move each way, or why it cannot move. */
  readonly reach: Edges | string;
  readonly stretches: Stretches;
  /** The printer draws nothing for it, and its box only marks its place. */
  readonly isDropped?: boolean;
  readonly diagnostics: readonly { readonly severity: "error" | "warning" | "info"; readonly message: string }[];
}

/** The ways in which a field can be resized. */
export interface Stretches {
  readonly across?: Stretch;
  readonly down?: Stretch;
  /** When its proportions stay. */
  readonly keepsShape?: "at corners" | "always";
}

/** A side's length changes by whole steps. */
export interface Stretch {
  readonly stepDots: number;
  /** How many steps it can lose, and gain. */
  readonly fewer: number;
  readonly more: number;
}

export interface Notice {
  readonly severity: "warning" | "info";
  readonly text: string;
  readonly offer?: "stock" | "data";
}

export type NewField =
  | { readonly kind: "text"; readonly text?: string }
  | { readonly kind: "barcode"; readonly symbology: string; readonly hasCaption?: boolean }
  /** With a `size`, it was drawn by a drag. */
  | { readonly kind: "line" | "box"; readonly size?: Size }
  /** The picture that `sbpl/openImage` holds. */
  | { readonly kind: "image"; readonly options: ImageOptions };

/** A field by its id, or else the label of the job that holds the offset `job`. */
export interface Inspected {
  readonly field?: number;
  readonly job?: number;
}

/** The line that fields are aligned on: a share of the way along one axis of an area. */
export interface LineUp {
  readonly area: Box;
  readonly axis: "x" | "y";
  readonly share: number;
}

/** Fields are named by their ids, `job` is an offset in a job, and `turns` are counter-clockwise. */
export type Gesture =
  /** With `lineUp`, a field whose data varies is kept on that line for every record. */
  | {
      readonly kind: "move";
      readonly moves: readonly { readonly field: number; readonly by: Point }[];
      readonly lineUp?: LineUp;
    }
  /** `stretches` are those of the picture, which may show a record's values. */
  | { readonly kind: "resize"; readonly field: number; readonly by: Edges; readonly stretches?: Stretches }
  | { readonly kind: "delete" | "duplicate"; readonly fields: readonly number[] }
  | { readonly kind: "rotate"; readonly fields: readonly number[]; readonly turns: number }
  | { readonly kind: "distribute"; readonly fields: readonly number[]; readonly axis: "x" | "y" }
  | ({ readonly kind: "set"; readonly key: string; readonly value: PropertyValue } & Inspected)
  | {
      readonly kind: "insert";
      readonly what: NewField;
      readonly at: Point;
      readonly turns: number;
      readonly job?: number;
    }
  | { readonly kind: "paste"; readonly text: string; readonly at?: Point; readonly job?: number }
  | { readonly kind: "stock"; readonly size: string };

export interface LayoutEdit {
  /** In order. */
  readonly edits: readonly (Span & { readonly text: string })[];
  /** The ids of the new fields, in the edited text. */
  readonly added?: readonly number[];
  /** The file cannot hold a header comment, so this `sbpl.` setting has to change instead. */
  readonly setting?: { readonly key: "model" | "labelSize"; readonly value: string };
}

/** How the user likes the page, whatever the document. */
export interface Preferences {
  readonly unit: "dots" | "mm" | "in";
  readonly showsRulers: boolean;
  readonly showsGrid: boolean;
  readonly showsProperties: boolean;
  readonly showsRecords?: boolean;
  readonly snaps: boolean;
}

/** From the extension to the preview page. */
export type ToPage =
  | { readonly type: "preferences"; readonly preferences: Partial<Preferences> }
  /** `cursors` are the editor's selections, when the outline should follow them. */
  | {
      readonly type: "picture";
      readonly uri: string;
      readonly picture: Picture;
      readonly cursors?: readonly Span[];
      /** The ids of the fields that a gesture has just added. */
      readonly added?: readonly number[];
    }
  | ({ readonly type: "properties"; readonly seen: Seen; readonly properties: readonly Property[] } & Inspected)
  | { readonly type: "symbologies"; readonly symbologies: readonly SymbologyOffer[] }
  /** Opens the image dialog for a picture file of this size in pixels. */
  | { readonly type: "image"; readonly name: string; readonly size: Size; readonly at?: Point }
  /** The answer to "try-image": the dots, or why there are none. */
  | { readonly type: "image-dots"; readonly dots: Dots | string }
  | { readonly type: "cursors"; readonly cursors: readonly Span[] }
  /** The answer to "list-records": the rows, or why there are none. */
  | { readonly type: "records"; readonly page: RecordPage | string }
  /** The printer that Send would use, if one is chosen. */
  | { readonly type: "printer"; readonly name?: string }
  /** There is no picture, for this reason. */
  | { readonly type: "failure"; readonly text: string }
  /** A gesture was not made, for this reason. */
  | { readonly type: "refusal"; readonly text: string }
  /** A data URL of the pre-printed stock, or none. */
  | { readonly type: "underlay"; readonly image?: string };

/** The text that the user's picture was drawn from. */
export interface Seen {
  readonly uri: string;
  readonly version: number;
}

export type ClipboardUse =
  | { readonly type: "copy" | "cut"; readonly seen: Seen; readonly fields: readonly number[] }
  | { readonly type: "paste"; readonly seen: Seen; readonly at?: Point; readonly job?: number };

/** The client's command that takes a `ClipboardUse`, for code actions. */
export const FIELD_CLIPBOARD = "sbpl.fieldClipboard";

/** From the preview page to the extension. */
export type FromPage =
  | { readonly type: "ready" }
  | { readonly type: "preferences"; readonly preferences: Partial<Preferences> }
  | { readonly type: "turn-to"; readonly label?: number; readonly record?: number }
  | { readonly type: "reveal"; readonly seen: Seen; readonly spans: readonly Span[]; readonly focus?: boolean }
  /** `isBlind` marks a gesture by key or in the panel, which means the same whatever the picture showed of earlier gestures. */
  | { readonly type: "gesture"; readonly seen: Seen; readonly gesture: Gesture; readonly isBlind?: boolean }
  | ClipboardUse
  | { readonly type: "history"; readonly step: "undo" | "redo" }
  | { readonly type: "choose-in-program"; readonly choice: ProgramChoice }
  | { readonly type: "save" }
  | ({ readonly type: "inspect"; readonly seen: Seen } & Inspected)
  | { readonly type: "list-symbologies" }
  | { readonly type: "list-records"; readonly query: RecordQuery }
  | { readonly type: "send-records"; readonly records: readonly number[] }
  | { readonly type: "choose-image"; readonly at: Point }
  | { readonly type: "try-image"; readonly options: ImageOptions }
  | { readonly type: "action"; readonly action: Action };

export type Action =
  | "send"
  | "send-record"
  | "send-copies"
  | "send-test-copy"
  | "select-printer"
  | "export"
  | "select-data"
  | "select-stock"
  | "select-underlay"
  | "remove-underlay"
  | "show-problems";

export const STALE_PICTURE = "The text changed after that picture was drawn, so nothing was edited.";
