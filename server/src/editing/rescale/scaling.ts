import type { Repair } from "../../label/printer/field";
import type { Bytes } from "../../base/bytes";
import type { Model } from "../../language/models/model";
import type { Span } from "../../base/span";

/** A move to another resolution, as each part of the work sees it. */
export interface Scaling {
  /** New dots for each old one. */
  readonly factor: number;
  /** The model whose limits the new values keep to. */
  readonly target: Model;
  /** The byte that starts a command, which `LD` can change. */
  escapeOf(command: Span): Bytes;
  change(edit: Repair["edits"][number]): void;
  /** Lists something that does not keep its size or its place exactly. */
  note(at: Span, text: string): void;
}

/** Halves round toward zero, since a field that shrinks cannot run into its neighbour. */
export function scaled(dots: number, factor: number): number {
  return Math.sign(dots) * Math.ceil(Math.abs(dots) * factor - 0.5 - 1e-9);
}

/** "4.5", "0.67". */
export function decimal(value: number): string {
  return String(Number(value.toFixed(2)));
}
