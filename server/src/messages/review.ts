// Comparing two versions of a label, and going through a template's records.

export interface FieldChange {
  /** Against a picture, which has no fields, each field that lies on a differing dot has "changed". */
  readonly kind: "moved" | "changed" | "came" | "went";
  /** `XM text "Lot 7"`. */
  readonly field: string;
  /** "20 dots right". It may be empty. */
  readonly detail: string;
  /** From 1, in the later source, or in the earlier if the field is only there. */
  readonly line: number;
  readonly isInEarlier: boolean;
}

/** One label that differs, or a run of copies that differ alike. */
export interface LabelDifference {
  readonly first: number;
  readonly last: number;
  readonly dots: number;
  /** "Labels 1–3: 120 dots differ." */
  readonly summary: string;
  readonly changes: readonly FieldChange[];
}

export interface Comparison {
  readonly isSame: boolean;
  readonly summary: string;
  /** The pictures are PNGs, in base64. */
  readonly labels: readonly (LabelDifference & {
    readonly earlier: string;
    readonly later: string;
    readonly overlay: string;
  })[];
}

/** The overlay's colours, as `rrggbb`. Red and blue can be told apart by most who are colour-blind. */
export const OVERLAY_COLOURS = { went: "e02020", came: "0060e0", same: "b8b8b8" } as const;

export interface RecordQuery {
  /** Words that a record must all hold, in any letter case. */
  readonly filter: string;
  readonly isMarkedOnly: boolean;
  /** Which of the matching records are wanted, from 0. */
  readonly first: number;
  readonly count: number;
  readonly listsAll?: boolean;
}

/** The gravest of a record's diagnostics, and the first few messages. */
export interface RecordMark {
  readonly severity: "error" | "warning" | "info";
  readonly messages: readonly string[];
}

export interface RecordRow {
  readonly number: number;
  readonly values: readonly string[];
  readonly mark?: RecordMark;
}

export interface RecordPage {
  /** It changes whenever a number may have come to mean another record. */
  readonly dataKey: string;
  readonly names: readonly string[];
  readonly total: number;
  readonly matching: number;
  /** Each request checks some more. The rows that it gives are always checked. */
  readonly checked: number;
  readonly marked: number;
  readonly rows: readonly RecordRow[];
  /** The numbers of all that match, if they were asked for. */
  readonly all?: readonly number[];
}

export interface ReviewRequests {
  /** `earlier` is a file's bytes, in base64. */
  "sbpl/compare": { params: { uri: string; earlier: string }; result: Comparison };
  "sbpl/records": { params: RecordQuery & { uri: string }; result: RecordPage };
  /** The header comment's `data`, if it is an absolute path. */
  "sbpl/absoluteDataPath": { params: { uri: string }; result: string | null };
}
