import { toBase64 } from "../../base/bytes";
import type { Diagnostic } from "../../checks/diagnose";
import { kept, type KeptFile } from "../../core/kept-file";
import { encodePng } from "../../label/export/png";
import { renderLabel, type Raster } from "../../label/printer/render";
import type { Picture, Subject } from "../../messages/preview";
import { chooseLabel } from "../layout/choose-label";
import { clippedInk } from "../layout/clipped-ink";
import { columnsOf } from "../layout/columns";
import { describeFields, uprightTurnsOf } from "../layout/describe-fields";
import { noticesFor, type PicturedData } from "./notices";

/** One version of a file, as an editor or `sbpl preview` holds it. */
export interface Pictured {
  readonly version: number;
  opened(): KeptFile;
  diagnostics(): readonly Diagnostic[];
  dataFile(): PicturedData | undefined;
}

export function pictureOf(file: Pictured, subject: Omit<Subject, "uri">): Picture {
  const data = file.dataFile();
  const recordCount = data?.table.count ?? 0;
  const record = Math.min(Math.max(1, Math.floor(subject.record ?? 1)), recordCount);
  const { shown, diagnostics } = runWith(file, record);
  const { label, number } = chooseLabel(shown, subject.label, subject.offset);
  const analysis = shown.holding(label.job) ?? shown.all[0]!;
  const { model, printout, wire } = analysis;
  const encoded = (raster: Raster): string => toBase64(encodePng(raster, model.dotsPerMm));
  const png = encoded(renderLabel(label));
  const clipped = clippedInk(label);
  const count = (severity: string): number => diagnostics.filter((each) => each.severity === severity).length;
  return {
    version: file.version,
    label: number,
    labelCount: shown.labelCount,
    record,
    recordCount,
    job: printout.jobs.length > 0 ? wire.map.toSource(label.job) : undefined,
    model: { id: model.id, dpi: model.dpi, dotsPerMm: model.dotsPerMm },
    size: label.size,
    headWidth: model.isGeneric || model.unconfirmed.includes("width") ? undefined : label.printArea.width,
    png,
    clipped: clipped && { png: encoded({ black: clipped.ink }), box: clipped.box },
    fields: describeFields(label, analysis, file.opened(), diagnostics),
    uprightTurns: uprightTurnsOf(label.fields),
    columns: columnsOf(data?.table.names ?? []),
    problems: { errors: count("error"), warnings: count("warning") },
    notices: [...noticesFor(label.job, analysis, data)],
  };
}

/** A file with no data, whose own diagnostics are shown. */
export function pictured(file: KeptFile, isShown: (diagnostic: Diagnostic) => boolean = () => true): Pictured {
  const diagnostics = (): Diagnostic[] => file.fitted().check().diagnostics.filter(isShown);
  return { version: 0, opened: () => file, diagnostics, dataFile: () => undefined };
}

/** The file filled with one record, counted from 1, or as it is for record 0. */
function runWith(file: Pictured, record: number): { shown: KeptFile; diagnostics: readonly Diagnostic[] } {
  if (record === 0) return { shown: kept(file.opened().fitted()), diagnostics: file.diagnostics() };
  const shown = kept(file.opened().filled([file.dataFile()!.table.record(record)]));
  return { shown, diagnostics: shown.check().diagnostics };
}
