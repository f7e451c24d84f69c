import { basename } from "node:path";
import { Refusal } from "../../base/refusal";
import type { Span } from "../../base/span";
import { refuseToOverwrite } from "../../disk/own-files";
import { readSelection, selected, type Selection } from "../../language/data/selection";
import type { DataTable } from "../../language/data/table";
import { describeUnknownModel, findModel } from "../../language/models/find-model";
import type { Model } from "../../language/models/model";
import { GENERIC } from "../../language/models/models";
import { isTemplate } from "../../language/parser/command";
import type { Requests } from "../../messages";
import type { Concern, PrinterProfile } from "../../messages/printing";
import { readDestination, type Destination } from "../../transport/destination";
import { chosenJobs, excerpt } from "../../transport/outgoing/excerpt";
import { inSlices, inspect } from "../../transport/outgoing/inspect";
import { countOf, sliceOf } from "../../transport/outgoing/numbers";
import type { Cargo, Parcel } from "../../transport/outgoing/parcel";
import { rescaled, resolutionConcerns } from "../../transport/outgoing/resolution";
import type { OpenFile } from "../open-file";
import { pathOf } from "../places/disk";

export type SendRequest = Requests["sbpl/prepareSend"]["params"];

export interface Prepared {
  /** Some of the parcel's records, by their numbers. */
  readonly cargoOf: (numbers: Selection) => Cargo;
  readonly parcel: Parcel;
  readonly destination: Destination;
  readonly title: string;
  readonly concerns: readonly Concern[];
}

/** Works out what to send, and checks just that against the printer's own model. */
export async function prepare(file: OpenFile, request: SendRequest): Promise<Prepared> {
  const { scope, printer, confirmAbove } = request;
  const destination = readDestination(printer);
  const [source, { address }] = [pathOf(file.uri), destination];
  if (address.kind === "file") refuseToOverwrite(address.path, { source, data: file.dataFile()?.place.name });

  const model = modelOf(printer);
  const asWritten = model.isGeneric ? file.opened() : file.openAs({ model: model.id });
  const mismatch = resolutionConcerns(file.document().model, model);
  const { file: whole, concerns: ofScale } =
    request.rescale && mismatch.length > 0
      ? rescaled(file.opened(), asWritten)
      : { file: asWritten, concerns: mismatch };
  const part = excerpt(whole, scope);
  // A part with no placeholder would only repeat itself for each record.
  const hasPlaceholder = (): boolean => [...part.passages()].some(({ irregular }) => irregular.some(isTemplate));
  const table = scope.kind === "file" || hasPlaceholder() ? tableOf(file) : undefined;
  const cargoOf = (numbers: Selection): Cargo =>
    table ? { file: part.filled(selected(table, numbers).records()) } : chosenJobs(part.fitted(), numbers);
  const cargo = table ? cargoOf(chosenRecords(table, request)) : { file: part.fitted() };
  const doubts = (table?.remarks ?? []).flatMap(({ kind, message }): Concern[] =>
    kind === "layout" ? [] : [{ kind: "records", message }],
  );

  const { map } = part.document.wire;
  const isSent = ({ start, end }: Span): boolean =>
    part === whole || start === end || map.toWire(start) < map.toWire(end);
  const { badValue, concerns, parcel } = await inSlices(inspect(cargo, destination, { confirmAbove, isSent }));
  if (badValue) throw new Refusal(`${badValue} Nothing was sent.`);
  const title = basename(source ?? "sbpl");
  return { cargoOf, parcel: parcel(), destination, title, concerns: [...ofScale, ...doubts, ...concerns] };
}

/** What is left of a send after its first so many records. */
export async function restOf(prepared: Prepared, skip: number): Promise<Prepared> {
  const { cargoOf, parcel, destination } = prepared;
  const rest = await inSlices(inspect(cargoOf(sliceOf(parcel.numbers, skip)), destination));
  return { ...prepared, parcel: rest.parcel() };
}

export function countRecords(file: OpenFile, written: string | undefined): number {
  const count = file.dataFile()?.table.count ?? 0;
  return written === undefined ? count : countOf(readSelection(written, count));
}

export function modelOf({ name, model: id }: Pick<PrinterProfile, "name" | "model">): Model {
  const model = id ? findModel(id) : GENERIC;
  if (!model) throw new Refusal(`${name}: ${describeUnknownModel(id!)}`);
  return model;
}

function tableOf(file: OpenFile): DataTable | undefined {
  const data = file.dataFile();
  if (data?.problem) throw new Refusal(`${data.problem} Nothing was sent.`);
  return data?.table;
}

function chosenRecords({ count }: DataTable, { records = "1-", scope }: SendRequest): Selection {
  if (records.length === 0) throw new Refusal("No record was chosen, so nothing was sent.");
  // A list of numbers keeps its order.
  const parts = typeof records === "string" ? [records] : [...new Set(records)].map(String);
  const runs = parts.flatMap((part) => readSelection(part, count));
  return scope.kind === "test-copy" ? sliceOf(runs, 0, 1) : runs;
}
