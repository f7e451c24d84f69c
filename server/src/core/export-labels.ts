import { LIMITS } from "../base/limits";
import { Refusal } from "../base/refusal";
import { startPdf } from "../label/export/pdf";
import { encodePng } from "../label/export/png";
import type { Label } from "../label/printer/labels";
import { renderLabel } from "../label/printer/render";
import { counted } from "../messages/wording";
import { refuseBadData, type OpenedFile } from "./opened-file";

/** One label is done. A step may bring a file to write. */
export interface ExportStep {
  readonly done: number;
  readonly total: number;
  readonly file?: { readonly path: string; readonly content: Uint8Array };
}

/**
 * Draws one label, or all, as the ending of `path` says. All labels as PNG go to `x-1.png`, `x-2.png` and so on.
 * The caller writes the files, shows progress, and cancels by leaving the loop. The first `skipped` labels do not count.
 */
export async function* exportLabels(
  file: OpenedFile,
  path: string,
  which: number | "all",
  skipped = 0,
): AsyncIterable<ExportStep> {
  if (!/\.(png|pdf)$/i.test(path)) throw new Refusal(`The output must end in .png or .pdf, and "${path}" does not.`);
  const chosen = chosenLabels(file, which === "all" ? which : which + skipped);
  let done = which === "all" ? -skipped : 0;
  const total = chosen.total + done;
  const pdf = /\.pdf$/i.test(path) ? await startPdf(file.document.model.dotsPerMm) : undefined;
  for (const label of chosen.labels) {
    if (++done < 1) continue;
    if (pdf) {
      pdf.add(renderLabel(label));
      yield { done, total, file: done === total ? { path, content: await pdf.finish() } : undefined };
    } else {
      yield { done, total, file: { path: which === "all" ? numbered(path, done) : path, content: pngOf(label, file) } };
    }
  }
}

export function numbered(path: string, number: number): string {
  return `${path.slice(0, -4)}-${number}${path.slice(-4)}`;
}

export function pngOf(label: Label, { document }: OpenedFile): Uint8Array {
  return encodePng(renderLabel(label), document.model.dotsPerMm);
}

export async function pdfOf(labels: Iterable<Label>, { document }: OpenedFile): Promise<Uint8Array> {
  const pdf = await startPdf(document.model.dotsPerMm);
  for (const label of labels) pdf.add(renderLabel(label));
  return pdf.finish();
}

/** Refuses before anything is drawn, so that no export stops half way for a cause that could be known. */
export function chosenLabels(file: OpenedFile, which: number | "all"): { labels: Iterable<Label>; total: number } {
  const { labelCount, badData } = file.check();
  refuseBadData(badData);
  const first = which === "all" ? 1 : which;
  if (!Number.isInteger(first) || first < 1 || first > labelCount) {
    throw new Refusal(`There is no label ${first}: the file makes ${counted(labelCount, "label")}.`, "no-such-label");
  }
  if (which !== "all") return { labels: [file.label(which)!], total: 1 };
  if (labelCount > LIMITS.exportedLabels) {
    const message = `The file makes ${labelCount} labels, and one export takes at most ${LIMITS.exportedLabels}.`;
    throw new Refusal(message, "limit-reached");
  }
  return { labels: file.labels(), total: labelCount };
}
