import { COMMANDS } from "../../server/src/language/commands/table";
import { supportOf, type CommandSpec } from "../../server/src/language/grammar/command-spec";
import { limitsOf, modelsWith } from "../../server/src/language/grammar/limits";
import type { Part } from "../../server/src/language/grammar/parameters";
import { forModel } from "../../server/src/language/models/model";
import { GENERIC } from "../../server/src/language/models/models";
import { quoted } from "../../server/src/language/source/spell";
import { SORTED_CHAPTERS } from "./chapters";
import { code, linkTo, plain, table } from "./markdown";
import { groupModels, nameModels, seriesName } from "./model-groups";
import { parameterTable } from "./parameters";

const PLACES = {
  alone: "in a job of its own",
  "strictly alone": "in a job with no other command",
  first: "right after `A`",
  last: "right before `Z`",
};

export function commandsPage(): string[] {
  return [
    "# Commands",
    `All ${COMMANDS.length} commands that the extension knows. Each follows an ESC. In a form, \`{name}\` is a parameter, ` +
      "`{name:4}` one of exactly four digits, `[…]` may be left out, and `[…]…` may be repeated; everything else is written as it stands. " +
      "The [models](models.md) page names the members of each series, with their print widths and lengths. " +
      'A limit marked "unconfirmed" has no source, so passing it is only a warning.',
    table(
      ["chapter", "commands"],
      SORTED_CHAPTERS.map(({ title, commands }) => [
        linkTo(title),
        commands.map((spec) => linkTo(headingOf(spec), code(quoted(spec.code)))).join(" "),
      ]),
    ),
    ...SORTED_CHAPTERS.flatMap(({ title, commands }) => [`## ${title}`, ...commands.flatMap(entryOf)]),
  ];
}

function headingOf(spec: CommandSpec): string {
  return `${plain(spec.title)} (${code(quoted(spec.code))})`;
}

function entryOf(spec: CommandSpec): string[] {
  const models = modelsWith(spec);
  const forms = spec.forms.map((form) => [
    code(quoted(spec.code) + syntaxOf(spec, form.parts)),
    nameModels(models.filter((model) => supportOf(spec, model, form) === "yes")),
  ]);
  const example = forModel(spec.example, models[0] ?? GENERIC).replaceAll("<ESC>Z<ESC>A", "<ESC>Z\n<ESC>A");
  return [
    `### ${headingOf(spec)}`,
    [spec.help, ...notesOn(spec)].join(" "),
    table(["form", "models"], forms),
    parameterTable(spec),
    `\`\`\`sbpl\n${example}\n\`\`\``,
  ];
}

function syntaxOf(spec: CommandSpec, parts: readonly Part[]): string {
  const shown = parts.map((part) => {
    if (typeof part === "string") return quoted(part);
    if ("parts" in part) return `[${syntaxOf(spec, part.parts)}]${part.kind === "repeated" ? "…" : ""}`;
    const { digits, meanings } = limitsOf(spec, part, GENERIC);
    const [only, another] = Object.keys(meanings);
    if (part.kind === "choice" && only && !another) return quoted(only);
    return part.kind === "number" && digits[0] === digits[1] ? `{${part.name}:${digits[0]}}` : `{${part.name}}`;
  });
  return shown.join("");
}

function notesOn(spec: CommandSpec): string[] {
  const models = modelsWith(spec);
  const places = groupModels(models, (model) => {
    const placement = forModel(spec.placement, model);
    return placement ? PLACES[placement] : "";
  });
  const where = (group: typeof models): string => (places.length > 1 ? ` (${nameModels(group, models)})` : "");
  return [
    ...places.flatMap(([place, group]) => (place ? [`The manuals put it ${place}${where(group)}.`] : [])),
    ...(spec.mayBeOn ? [`On the ${spec.mayBeOn.map(seriesName).join(" and ")}, the manual only mentions it.`] : []),
    ...(models.some((model) => forModel(spec.isUnsourced, model))
      ? ["Where no manual gives its layout, a fault in it is a warning."]
      : []),
    ...(spec.hazard ? [`Sending asks first, because it ${spec.hazard}.`] : []),
    ...(spec.equivalents ? [`See also ${spec.equivalents.map(code).join(", ")}.`] : []),
  ];
}
