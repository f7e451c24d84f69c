import { LIMITS } from "../../language/limits";
import { Refusal } from "../../language/refusal";
import type { Analysis } from "../analysis";
import { labelAt } from "../printer/labels";
import { renderLabel } from "../raster/render";
import { startPdf } from "./pdf";
import { encodePng } from "./png";

/** One label is done. A step may bring a file to write. */
export interface ExportStep {
  readonly done: number;
  readonly total: number;
  readonly file?: { readonly path: string; readonly content: Uint8Array };
}

/**
 * Draws one label, or all, as the ending of `path` says. All labels as PNG go to `x-1.png`, `x-2.png` and so on.
 * The caller writes the files, shows progress, and cancels by leaving the loop.
 */
export async function* exportLabels(
  analysis: Analysis,
  path: string,
  which: number | "all",
): AsyncIterable<ExportStep> {
  const { printout, model } = analysis;
  const total = which === "all" ? printout.labelCount : 1;
  if (!/\.(png|pdf)$/i.test(path)) throw new Refusal(`The output must end in .png or .pdf, and "${path}" does not.`);
  if (total > LIMITS.exportedLabels) {
    throw new Refusal(`The file makes ${total} labels, and one export takes at most ${LIMITS.exportedLabels}.`);
  }
  const pdf = /\.pdf$/i.test(path) ? await startPdf(model.dotsPerMm) : undefined;
  for (let done = 1; done <= total; done++) {
    const label = labelAt(printout.jobs, which === "all" ? done : which);
    if (!label) throw new Refusal(`There is no label ${which}.`);
    const raster = renderLabel(label);
    if (pdf) {
      pdf.add(raster);
      yield { done, total, file: done === total ? { path, content: await pdf.finish() } : undefined };
    } else {
      const numbered = which === "all" ? `${path.slice(0, -4)}-${done}${path.slice(-4)}` : path;
      yield { done, total, file: { path: numbered, content: encodePng(raster, model.dotsPerMm) } };
    }
  }
}
