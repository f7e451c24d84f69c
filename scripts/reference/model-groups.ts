import { ALL_SERIES, type Model, type Series } from "../../server/src/language/models/model";
import { MODELS } from "../../server/src/language/models/models";

export const REAL_MODELS: readonly Model[] = MODELS.filter(({ isGeneric }) => !isGeneric);

export function membersOf(series: Series): Model[] {
  return REAL_MODELS.filter((model) => model.series === series);
}

/** Models in few words: a whole series by its name, and most of `among` by those that are left out. */
export function nameModels(models: readonly Model[], among = REAL_MODELS): string {
  if (models.length === 0) return "none of the listed models";
  const [named, others] = [namesOf(models), namesOf(among.filter((model) => !models.includes(model)))];
  if (others.length === 0) return "all";
  return others.length + 1 < named.length ? `all but ${others.join(", ")}` : named.join(", ");
}

function namesOf(models: readonly Model[]): string[] {
  return ALL_SERIES.flatMap((series) => {
    const members = membersOf(series);
    const present = members.filter((model) => models.includes(model));
    return present.length === members.length ? [seriesName(series)] : present.map(({ id }) => id);
  });
}

/** Where a series has the name of one of its models, all its models are named. */
export function seriesName(series: Series): string {
  const ids = membersOf(series).map(({ id }) => id);
  return ids.some((id) => id.startsWith(series) && /\d{3}/.test(series)) ? ids.join("/") : series;
}

/** The models that share each description, the largest group first. */
export function groupModels(models: readonly Model[], describe: (model: Model) => string): [string, Model[]][] {
  const groups = new Map<string, Model[]>();
  for (const model of models) {
    const description = describe(model);
    groups.set(description, [...(groups.get(description) ?? []), model]);
  }
  return [...groups].sort(([, a], [, b]) => b.length - a.length);
}
