import type { Model } from "../../language/models/model";
import { hasDc2, sohQueriesOf } from "../../language/models/status-protocols";
import type { PrinterDetails } from "../../messages/printers";
import { listed } from "../../messages/wording";
import type { Connection } from "../connections/connection";
import type { Asking } from "../status/requests";
import { askByDc2 } from "./dc2-details";
import { Querier } from "./querier";
import { askBySoh } from "./soh-details";

const NOTHING = { model: null, dpi: null, firmware: null, counters: {}, settings: {}, other: {}, candidates: [] };

/** Asks only the queries that the model has. `generic` has both families. */
export async function askDetails(connection: Connection, asking: Asking, model: Model): Promise<PrinterDetails> {
  const querier = new Querier(connection, asking);
  const families = [...(hasDc2(model) ? ["DC2"] : []), ...(sohQueriesOf(model).includes("SB") ? ["SOH"] : [])];
  if (families.length === 0) return { ...NOTHING, notes: [`No query for the ${model.id}'s details is known.`] };
  const details =
    (families.includes("DC2") && (await askByDc2(querier))) ||
    (families.includes("SOH") && (await askBySoh(querier, model)));
  if (!details)
    return { ...NOTHING, notes: [`It did not answer the ${listed(families, "or")} queries for its details.`] };
  return { ...details, notes: [...details.notes, ...contradictions(details, model)] };
}

function contradictions({ model: name, dpi, candidates }: PrinterDetails, model: Model): string[] {
  if (model.isGeneric) return [];
  if (dpi && dpi !== model.dpi) return [`It says that it has ${dpi} dpi, but the ${model.id} has ${model.dpi} dpi.`];
  // No source says whether a Plus gives that part of its name.
  const fits = candidates.some((id) => id === model.id || id === model.id.replace("-Plus", ""));
  return name && !fits ? [`It calls itself "${name}", and not ${model.id}.`] : [];
}
