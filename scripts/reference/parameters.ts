import { describeLimits } from "../../server/src/editing/describe";
import type { CommandSpec } from "../../server/src/language/grammar/command-spec";
import { limitsOf, modelsWith } from "../../server/src/language/grammar/limits";
import { parametersOf, type Parameter } from "../../server/src/language/grammar/parameters";
import { longestDots, type Model } from "../../server/src/language/models/model";
import { GENERIC } from "../../server/src/language/models/models";
import { quoted } from "../../server/src/language/source/spell";
import { code, plain, table } from "./markdown";
import { groupModels, nameModels } from "./model-groups";

/** A row for each parameter's values, and for each group of models on which they differ. */
export function parameterTable(spec: CommandSpec): string {
  const parameters = [...new Set(spec.forms.flatMap(({ parts }) => parametersOf(parts)))];
  const names = [...new Set(parameters.map(({ name }) => name))];
  const all = modelsWith(spec);
  const rows = names.flatMap((name) => {
    const alike = parameters.filter((parameter) => parameter.name === name);
    const valuesOn = (model: Model): string => {
      const own = alike.filter((parameter) => model.isGeneric || modelsWith(spec, parameter).includes(model));
      return [...new Set(own.map((parameter) => valuesOf(spec, parameter, model)))].join("; or ");
    };
    const groups = groupModels(all, valuesOn).filter(([values]) => values !== "");
    if (groups.length === 0) return [[plain(name), valuesOn(GENERIC), ""]];
    return groups.map(([values, models], index) => [
      index === 0 ? plain(name) : "",
      [values, index === 0 && alike[0]!.help].filter(Boolean).join(". "),
      models.length === all.length ? "" : nameModels(models, all),
    ]);
  });
  const differs = rows.some(([, , models]) => models !== "");
  const columns = (cells: string[]): string[] => cells.slice(0, differs ? 3 : 2);
  return table(columns(["parameter", "values", "models"]), rows.map(columns));
}

function valuesOf(spec: CommandSpec, parameter: Parameter, model: Model): string {
  const { meanings, isUnconfirmed } = limitsOf(spec, parameter, model);
  const explained = Object.entries(meanings)
    .map(([value, meaning]) => `${value === "" ? "nothing:" : code(quoted(value))} ${plain(meaning)}`)
    .join("; ");
  if (parameter.kind === "choice") return explained + (isUnconfirmed ? " (unconfirmed)" : "");
  const limits = plain(inModelsTerms(describeLimits(spec, parameter, model), parameter, model)) || "any bytes";
  return explained ? `${limits}: ${explained}` : limits;
}

/** A limit that is the model's own size is named, so that one row serves every model. */
function inModelsTerms(limits: string, parameter: Parameter, model: Model): string {
  if (parameter.kind !== "number" || typeof parameter.range !== "function") return limits;
  const sizes = { "print width": model.widthDots, "print length": longestDots(model) };
  for (const [name, dots] of Object.entries(sizes)) {
    const named = limits
      .replace(`-${dots} to ${dots} dots`, `± the ${name} in dots`)
      .replace(`–${dots} dots`, ` to the ${name} in dots`)
      .replace(`–${Math.ceil(dots / 8)} blocks`, ` to the ${name} in blocks`);
    if (named !== limits) return named.replace(" (unconfirmed)", "");
  }
  return limits;
}
