import { basename } from "node:path";
import { diagnose } from "../../checks/diagnose";
import { analyse } from "../../label/analysis";
import { fillDocument } from "../../language/document";
import { describeUnknownModel, findModel } from "../../language/models/find-model";
import type { Model } from "../../language/models/model";
import { GENERIC } from "../../language/models/models";
import { isTemplate } from "../../language/parser/command";
import { Refusal } from "../../language/refusal";
import { placeholderPattern } from "../../language/templates/placeholders";
import type { DataRecord } from "../../language/templates/records";
import type { Requests } from "../../messages";
import type { Concern, PrinterProfile } from "../../messages/printing";
import { counted } from "../../messages/wording";
import { readDestination, type Destination } from "../../transport/destination";
import { badValueIn } from "../../transport/outgoing/bad-value";
import { concernsOf } from "../../transport/outgoing/concerns";
import { excerpt } from "../../transport/outgoing/excerpt";
import { pack, type Parcel } from "../../transport/outgoing/parcel";
import { pathOf } from "../disk";
import type { OpenFile } from "../open-file";

export type SendRequest = Requests["sbpl/prepareSend"]["params"];

export interface Prepared {
  readonly parcel: Parcel;
  readonly destination: Destination;
  readonly title: string;
  readonly concerns: readonly Concern[];
}

/** Works out what to send, and checks just that against the printer's own model. */
export function prepare(file: OpenFile, request: SendRequest): Prepared {
  const { scope, printer, confirmAbove } = request;
  const destination = readDestination(printer);
  const model = modelOf(printer);
  const whole = file.analysisWith([], model.isGeneric ? undefined : { model: model.id });
  const part = excerpt(whole, scope, placeholderPattern(file.settings.placeholders));
  // A part with no placeholder would only repeat itself for each record.
  const records = scope.kind === "file" || part.commands.some(isTemplate) ? chosenRecords(file, request) : [];
  const document = records.length > 0 ? fillDocument(part, records) : part;
  const analysis = document === whole ? whole : analyse(document, new Date());

  const { map } = part.wire;
  const diagnostics = diagnose(analysis, file.settings.diagnostics).filter(
    // Checks of the source text see the whole file. What they find counts if it touches what is sent.
    ({ start, end }) => part === whole || start === end || map.toWire(start) < map.toWire(end),
  );
  const badValue = badValueIn(analysis, diagnostics, part);
  if (badValue) throw new Refusal(`${badValue} Nothing was sent.`);
  return {
    parcel: pack(analysis, destination),
    destination,
    title: basename(pathOf(file.uri) ?? "sbpl"),
    concerns: concernsOf(analysis, diagnostics, confirmAbove),
  };
}

export function modelOf({ name, model: id }: Pick<PrinterProfile, "name" | "model">): Model {
  const model = id ? findModel(id) : GENERIC;
  if (!model) throw new Refusal(`${name}: ${describeUnknownModel(id!)}`);
  return model;
}

function chosenRecords(file: OpenFile, { records: numbers, scope }: SendRequest): readonly DataRecord[] {
  const data = file.dataFile();
  if (!data) return [];
  if (data.problem) throw new Refusal(`${data.problem} Nothing was sent.`);
  if (numbers?.length === 0) throw new Refusal("No record was chosen, so nothing was sent.");
  const chosen = numbers?.map((number) => {
    const record = data.records[number - 1];
    if (record) return record;
    throw new Refusal(`There is no record ${number}: the data file has ${counted(data.records.length, "record")}.`);
  });
  return (chosen ?? data.records).slice(0, scope.kind === "test-copy" ? 1 : undefined);
}
