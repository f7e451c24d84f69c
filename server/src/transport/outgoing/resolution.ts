import { KeptFile } from "../../core/kept-file";
import { withScaledBoxes } from "../../editing/rescale/field-boxes";
import { rescale } from "../../editing/rescale/rescale";
import type { Model } from "../../language/models/model";
import type { Concern } from "../../messages/printing";
import { joined, type Cutting } from "./excerpt";

const MOST_LISTED = 5;

/** A job counts in dots, so on another head it prints at another size. */
export function resolutionConcerns(written: Model, printer: Model): Concern[] {
  if (written.isGeneric || printer.isGeneric || written.dpi === printer.dpi) return [];
  const percent = Math.round((100 * written.dpi) / printer.dpi);
  const message =
    `The job is for the ${written.id}, at ${written.dpi} dpi, but the printer is a ${printer.id}, ` +
    `at ${printer.dpi} dpi. It will print at ${percent}% of its size.`;
  return [{ kind: "resolution", message }];
}

/** `written` and `forPrinter` are one text, opened for each model. The source is left as it is. */
export function rescaled(written: KeptFile, forPrinter: KeptFile): { file: KeptFile; concerns: Concern[] } {
  const { wireEdits, inexact } = rescale(written, written.document.model.dpi, forPrinter.document.model.dpi);
  const cuttings: Cutting[] = [];
  let end = 0;
  for (const { at, bytes } of wireEdits.toSorted((a, b) => a.at.start - b.at.start || a.at.end - b.at.end)) {
    cuttings.push({ start: end, end: at.start }, { start: at.start, end: (end = at.end), bytes });
  }
  cuttings.push({ start: end, end: written.document.wire.bytes.length });

  // The other notes are about the header's model, which the printer's replaces.
  const notes = inexact.filter((note) => note.startsWith("Line"));
  const more = notes.length > MOST_LISTED ? [`There are ${notes.length - MOST_LISTED} more.`] : [];
  const message = ["Not everything scales exactly.", ...notes.slice(0, MOST_LISTED), ...more].join("\n");
  const factor = forPrinter.document.model.dotsPerMm / written.document.model.dotsPerMm;
  const document = withScaledBoxes(joined(forPrinter, cuttings).document, factor);
  return {
    file: new KeptFile(document, forPrinter.options),
    concerns: notes.length > 0 ? [{ kind: "inexact", message }] : [],
  };
}
