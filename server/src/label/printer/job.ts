import type { quantity } from "../../language/commands/job";
import type { Command, CommandOf, Stretch } from "../../language/parser/command";
import type { Point, Size } from "../shape";
import type { Field } from "./field";

/** From `A` to `Z`. Commands outside any job are gathered into a job with no `opening`. */
export interface Job extends Stretch {
  readonly opening: Command | undefined;
  readonly closing: Command | undefined;
  /** With its `A` and `Z`. */
  readonly commands: readonly Command[];
  /** The fields that its own commands draw, whether they print or are stored. */
  readonly fields: readonly Field[];
  /** All that is on its label, in order: its own fields, and those from the printer's memory. */
  readonly drawn: readonly Field[];
  /** One of those wipes what is under it. */
  readonly hasWipes: boolean;
  readonly outside: readonly Outside[];
  readonly limit: LimitReached | undefined;
  /** Its last `Q` that the printer takes. */
  readonly quantity: CommandOf<typeof quantity> | undefined;
  /** It stores an overlay or a format. */
  readonly isStored: boolean;
  /** It repeats the last label. */
  readonly isRepeat: boolean;
  readonly size: LabelSize;
  /** For each page of a journal that a break ends, its length in dots if the break gives one. */
  readonly pageLengths: readonly (number | undefined)[];
  readonly sheets?: Sheets;
  /** How far across and along the printer can print. */
  readonly printArea: Size;
  /** How many labels it makes. A job that draws but lacks `Q` counts as one, so that the preview can show it. */
  readonly labelCount: number;
  /** How many labels the jobs before it in its passage make. */
  readonly labelsBefore: number;
}

/** The labels of a job that lays small labels side by side. */
export interface Sheets {
  readonly count: number;
  fieldsOn(index: number): readonly Field[];
}

/** A shape that the printer drops because it starts outside the print area. */
export interface Outside {
  readonly command: Command;
  readonly name: string;
  readonly origin: Point;
}

/** The first place in a job where something was left out, so that no input can exhaust this tool. */
export interface LimitReached {
  readonly at: Command;
  readonly kind: "fields" | "recalls" | "overlay";
}

export interface LabelSize extends Size {
  /** An `A1`; the header comment or the settings; or else a guess from the head and the fields. */
  readonly from: "job" | "stock" | "guess";
}

/** The job being run, as handlers change it. */
export interface OpenJob {
  opening: Command | undefined;
  readonly fields: Field[];
  drawn: Field[];
  readonly outside: Outside[];
  limit: LimitReached | undefined;
  quantity: CommandOf<typeof quantity> | undefined;
  cutMultiple: number;
  readonly pageLengths: (number | undefined)[];
  sheets: Sheets | undefined;
  isStored: boolean;
  isRepeat: boolean;
  isPartialEdit: boolean;
  /** Run at `Z`, before the labels are counted. */
  onEnd: (() => void) | undefined;
}

export function openJob(): OpenJob {
  return {
    opening: undefined,
    fields: [],
    drawn: [],
    outside: [],
    limit: undefined,
    quantity: undefined,
    cutMultiple: 1,
    pageLengths: [],
    sheets: undefined,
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
