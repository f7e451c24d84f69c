import type { Command } from "../../language/parser/command";
import type { Span } from "../../language/span";
import type { Size } from "../shape";
import type { Field } from "./field";

/** From `A` to `Z`. Commands outside any job are gathered into a job with no `opening`. */
export interface Job extends Span {
  readonly opening: Command | undefined;
  readonly closing: Command | undefined;
  /** With its `A` and `Z`. */
  readonly commands: readonly Command[];
  /** The fields that its own commands draw, whether they print or are stored. */
  readonly fields: readonly Field[];
  /** All that is on its label, in order: its own fields, and those from the printer's memory. */
  readonly drawn: readonly Field[];
  /** Its last `Q` that the printer takes. */
  readonly quantity: Command | undefined;
  /** It stores an overlay or a format. */
  readonly isStored: boolean;
  /** It repeats the last label. */
  readonly isRepeat: boolean;
  readonly size: LabelSize;
  /** For each page of a journal that a break ends, its length in dots if the break gives one. */
  readonly pageLengths: readonly (number | undefined)[];
  /** How far across and along the printer can print. */
  readonly printArea: Size;
  /** How many labels it makes. A job that draws but lacks `Q` counts as one, so that the preview can show it. */
  readonly labelCount: number;
  /** How many labels the jobs before it make. */
  readonly labelsBefore: number;
}

export interface LabelSize extends Size {
  /** An `A1`; the header comment or the settings; or else a guess from the head and the fields. */
  readonly from: "job" | "stock" | "guess";
}

/** The job being run, as handlers change it. */
export interface OpenJob {
  readonly fields: Field[];
  drawn: Field[];
  quantity: Command | undefined;
  cutMultiple: number;
  readonly pageLengths: (number | undefined)[];
  isStored: boolean;
  isRepeat: boolean;
  isPartialEdit: boolean;
  /** Run at `Z`, before the labels are counted. */
  onEnd: (() => void) | undefined;
}

export function openJob(): OpenJob {
  return {
    fields: [],
    drawn: [],
    quantity: undefined,
    cutMultiple: 1,
    pageLengths: [],
    isStored: false,
    isRepeat: false,
    isPartialEdit: false,
    onEnd: undefined,
  };
}

/** A journal may run over several labels for each copy. */
export function pagesOf(fields: readonly Field[]): number {
  let pages = 1;
  for (const { page } of fields) pages = Math.max(pages, page + 1);
  return pages;
}
