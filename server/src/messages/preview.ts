// Lengths are in dots, from 0 at the label's top-left corner. Offsets are in the source text.

export interface PreviewRequests {
  "sbpl/render": { params: Subject; result: Picture };
  /** Fails, and says why, if the gesture cannot be made or `version` is not the document's. */
  "sbpl/layOut": { params: { uri: string; version: number; gesture: Gesture }; result: LayoutEdit };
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
  /** In the whole file. */
  readonly problems: { readonly errors: number; readonly warnings: number };
  readonly notices: readonly Notice[];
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
  /** The ways in which it can be resized. */
  readonly stretches: { readonly across: boolean; readonly down: boolean };
  readonly diagnostics: readonly { readonly severity: "error" | "warning" | "info"; readonly message: string }[];
}

export interface Notice {
  readonly severity: "warning" | "info";
  readonly text: string;
  readonly offer?: "stock" | "data";
}

export type NewField = "text" | "barcode" | "qr" | "line" | "box";

export type Gesture =
  | { readonly kind: "move"; readonly moves: readonly { readonly field: number; readonly by: Point }[] }
  | { readonly kind: "resize"; readonly field: number; readonly by: Edges }
  /** `job` is an offset in it, and `turns` are counter-clockwise. */
  | {
      readonly kind: "insert";
      readonly what: NewField;
      readonly at: Point;
      readonly turns: number;
      readonly job?: number;
    }
  | { readonly kind: "stock"; readonly size: string };

export interface LayoutEdit {
  /** In order. Empty for a stock size if the file cannot hold a header comment. */
  readonly edits: readonly (Span & { readonly text: string })[];
  /** Sample data to type over, in the edited text. */
  readonly sample?: Span;
}

/** How the user likes the page, whatever the document. */
export interface Preferences {
  readonly unit: "dots" | "mm" | "in";
  readonly showsRulers: boolean;
  readonly showsGrid: boolean;
  readonly snaps: boolean;
}

/** From the extension to the preview page. */
export type ToPage =
  | { readonly type: "preferences"; readonly preferences: Partial<Preferences> }
  /** `cursors` are the editor's selections, when the outline should follow them. */
  | { readonly type: "picture"; readonly uri: string; readonly picture: Picture; readonly cursors?: readonly Span[] }
  | { readonly type: "cursors"; readonly cursors: readonly Span[] }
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

/** From the preview page to the extension. */
export type FromPage =
  | { readonly type: "ready" }
  | { readonly type: "preferences"; readonly preferences: Preferences }
  | { readonly type: "turn-to"; readonly label?: number; readonly record?: number }
  | { readonly type: "reveal"; readonly seen: Seen; readonly spans: readonly Span[]; readonly focus?: boolean }
  /** `isBlind` marks a gesture by key, which means the same whatever the picture showed of earlier gestures. */
  | { readonly type: "gesture"; readonly seen: Seen; readonly gesture: Gesture; readonly isBlind?: boolean }
  | { readonly type: "history"; readonly step: "undo" | "redo" }
  | { readonly type: "insert-image"; readonly at: Point }
  | { readonly type: "action"; readonly action: Action };

export type Action =
  | "send"
  | "send-record"
  | "export"
  | "select-data"
  | "select-stock"
  | "select-underlay"
  | "remove-underlay"
  | "show-problems";

export const STALE_PICTURE = "The text changed after that picture was drawn, so nothing was edited.";
