import { closest } from "fastest-levenshtein";
import { printerName, type Model } from "./model";
import { MODELS } from "./models";

/** However it is typed: `cl4nx-305`, `SATO CL4NX Plus 300 dpi`, `CL408`. With no resolution, it is the lowest. */
export function findModel(typed: string): Model | undefined {
  const exact = MODELS.find(({ id }) => id === typed);
  if (exact) return exact;
  const whole = plain(typed);
  const { name, dpi } = withoutResolution(whole);
  return (
    MODELS.find((model) => namesOf(model).includes(whole)) ??
    MODELS.find((model) => model.dpi === dpi && namesOf(model).includes(name))
  );
}

export function nearestModel(typed: string): Model {
  const { name, dpi } = withoutResolution(plain(typed));
  const names = MODELS.flatMap(namesOf);
  const nearest = names.find((each) => each.startsWith(name)) ?? closest(name, names);
  const heads = MODELS.filter((model) => namesOf(model).includes(nearest));
  return heads.find((model) => model.dpi === dpi) ?? heads[0]!;
}

export function describeUnknownModel(id: string): string {
  return `There is no model "${id}". The nearest is ${nearestModel(id).id}.`;
}

/** Letters and digits only, without the maker's name, or the DT and TT that tell a model with a ribbon. */
function plain(typed: string): string {
  return typed
    .toLowerCase()
    .replace("+", "plus")
    .replace(/^\s*sato|[^a-z\d]/g, "")
    .replace(/(?<=\d)(?:dt|tt)/, "");
}

/** The e or i that ends an older model's name is often left out. */
function namesOf(model: Model): string[] {
  const name = plain(printerName(model));
  return [name, name.replace(/(?<=\d)[ei]$/, ""), plain(model.id)];
}

const RESOLUTIONS: Readonly<Record<string, Model["dpi"]>> = {
  200: 203,
  203: 203,
  300: 305,
  305: 305,
  600: 609,
  609: 609,
};

function withoutResolution(whole: string): { name: string; dpi?: Model["dpi"] } {
  const [, name, written = "", plus = ""] = /^(.{4,}?)(\d{3})(?:dpi)?(plus)?$/.exec(whole) ?? [];
  const dpi = RESOLUTIONS[written];
  return dpi ? { name: name + plus, dpi } : { name: whole };
}
