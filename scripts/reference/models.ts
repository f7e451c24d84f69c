import { supportOf, type CommandSpec } from "../../server/src/language/grammar/command-spec";
import { ALL_SERIES, type Model, type Series } from "../../server/src/language/models/model";
import { quoted } from "../../server/src/language/source/spell";
import { SORTED_CHAPTERS } from "./chapters";
import { code, table } from "./markdown";
import { membersOf, REAL_MODELS, seriesName } from "./model-groups";

export function modelsPage(): string[] {
  return [
    "# Models",
    "Choose a model with the `sbpl.model` setting, with `// sbpl: model=CL4NX-305` at the top of a file, or with " +
      "`--model`. Letter case, blanks and hyphens do not matter, and a name with no resolution means the lowest: `cl4nx plus` is the `CL4NX-Plus-203`. The default, `generic`, accepts whatever some model accepts, and " +
      "previews as a CL4NX-203.",
    "## Limits",
    "Sizes are in dots: 8 a millimetre at 203 dpi, 12 at 305 and 24 at 609. " +
      "A figure marked † has no source, so passing it is a warning at most. Where the series is marked, the model is only taken to have its commands, and that holds for all their limits.",
    table(
      ["model", "series", "dpi", "print width", "print length", "after `AX`", "after `EX0`", "`CS` (in/s)", "`#E`"],
      REAL_MODELS.map(limitsRow),
    ),
    "## Commands, fonts and symbologies",
    "The [commands](commands.md) page gives the forms and values that each series takes.",
    ...ALL_SERIES.toReversed().flatMap(seriesSection),
  ];
}

function limitsRow(model: Model): string[] {
  const marked = (limit: Model["unconfirmed"][number], figure: string | number): string =>
    `${figure}${model.unconfirmed.includes(limit) ? " †" : ""}`;
  return [
    code(model.id),
    marked("commands", seriesName(model.series)),
    marked("dpi", model.dpi),
    marked("width", model.widthDots),
    marked("length", model.lengthDots),
    `${model.longLengthDots ?? ""}`,
    `${model.expandedLengthDots ?? ""}`,
    marked("speed", speedsOf(model)),
    marked("darkness", `1–${model.darkest}`),
  ];
}

function speedsOf({ speeds }: Model): string {
  const values = Object.keys(speeds).map(Number);
  if (values.some((value) => speeds[value] !== value)) {
    return values.map((value) => `${value} (${speeds[value]})`).join(", ");
  }
  const [slowest, fastest] = [values[0]!, values.at(-1)!];
  return fastest - slowest + 1 === values.length ? `${slowest}–${fastest}` : values.join(", ");
}

function seriesSection(series: Series): string[] {
  const members = membersOf(series);
  const model = members[0]!;
  const codes = (specs: readonly CommandSpec[]): string =>
    specs.flatMap((spec) => (supportOf(spec, model) === "yes" ? [code(quoted(spec.code))] : [])).join(" ");
  const others = model.hasFullCommandList
    ? "The manual lists every command, so one that it never mentions is an error."
    : "No source lists every command, so one that is known only from other models is usually a warning or an info.";
  return [
    `### ${seriesName(series)}`,
    `${members.map(({ id }) => id).join(", ")}. ${others}`,
    table(
      ["chapter", "commands"],
      SORTED_CHAPTERS.map(({ title, commands }) => [title, codes(commands)]).filter(([, own]) => own !== ""),
    ),
  ];
}
