import { setImmediate as letOthersRun } from "node:timers/promises";
import { library } from "../../base/platform";
import { numbered } from "../../core/export-labels";
import { startPdf } from "../../label/export/pdf";
import { encodePng } from "../../label/export/png";
import { renderLabel } from "../../label/printer/render";
import type { Download } from "../../messages/browser-preview";
import type { ChosenLabels } from "./showable";

interface Zipper {
  zipSync(files: Record<string, Uint8Array>, options: { level: 0 }): Uint8Array;
}

/** A browser saves one file at a time, so several PNGs go in a zip file. */
export async function contentOf(
  { labels, dotsPerMm }: ChosenLabels,
  { format, isAll }: Download,
  signal: AbortSignal,
): Promise<Uint8Array> {
  const pdf = format === "pdf" ? await startPdf(dotsPerMm) : undefined;
  const pngs: Uint8Array[] = [];
  for (const label of labels) {
    if (pdf) pdf.add(renderLabel(label));
    else pngs.push(encodePng(renderLabel(label), dotsPerMm));
    await letOthersRun(undefined, { signal });
  }
  if (pdf) return pdf.finish();
  if (!isAll) return pngs[0]!;
  const files = Object.fromEntries(pngs.map((png, index) => [numbered("label.png", index + 1), png]));
  return library<Zipper>("fflate").zipSync(files, { level: 0 });
}
