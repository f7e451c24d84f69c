import { diagnose, type Diagnostic } from "../../checks/diagnose";
import { chooseLabel } from "../../editing/layout/choose-label";
import { clippedInk } from "../../editing/layout/clipped-ink";
import { describeFields } from "../../editing/layout/describe-fields";
import type { Analysis } from "../../label/analysis";
import { encodePng } from "../../label/export/png";
import { renderLabel, type Raster } from "../../label/raster/render";
import type { Picture, Subject } from "../../messages/preview";
import type { OpenFile } from "../open-file";
import { noticesFor } from "./notices";

export function pictureOf(file: OpenFile, subject: Subject): Picture {
  const data = file.dataFile();
  const recordCount = data?.records.length ?? 0;
  const record = Math.min(Math.max(1, Math.floor(subject.record ?? 1)), recordCount);
  const { analysis, diagnostics } = runWith(file, record);
  const { model, printout, wire } = analysis;
  const { label, number } = chooseLabel(analysis, subject.label, subject.offset);
  const encoded = (raster: Raster): string => encodePng(raster, model.dotsPerMm).toString("base64");
  const png = encoded(renderLabel(label));
  const clipped = clippedInk(label);
  const count = (severity: string): number => diagnostics.filter((each) => each.severity === severity).length;
  return {
    version: file.version,
    label: number,
    labelCount: printout.labelCount,
    record,
    recordCount,
    job: printout.jobs.length > 0 ? wire.map.toSource(label.job) : undefined,
    model: { id: model.id, dpi: model.dpi, dotsPerMm: model.dotsPerMm },
    size: label.size,
    headWidth: model.isGeneric || model.unconfirmed.includes("width") ? undefined : label.printArea.width,
    png,
    clipped: clipped && { png: encoded({ black: clipped.ink }), box: clipped.box },
    fields: describeFields(label.fields, analysis, file.analysis(), diagnostics),
    problems: { errors: count("error"), warnings: count("warning") },
    notices: [...noticesFor(label.job, analysis, data)],
  };
}

/** The file filled with one record, counted from 1, or as it is for record 0. */
function runWith(file: OpenFile, record: number): { analysis: Analysis; diagnostics: Diagnostic[] } {
  if (record === 0) return { analysis: file.analysis(), diagnostics: file.diagnostics() };
  const analysis = file.analysisWith(file.dataFile()!.records.slice(record - 1, record));
  return { analysis, diagnostics: diagnose(analysis, file.settings.diagnostics) };
}
