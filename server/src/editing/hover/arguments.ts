import { withoutLineBreaks } from "../../base/bytes";
import type { CommandSpec } from "../../language/grammar/command-spec";
import { limitsOf } from "../../language/grammar/limits";
import type { Model } from "../../language/models/model";
import type { Argument } from "../../language/parser/command";
import type { SbplDocument } from "../../language/source/document";
import { spell } from "../../language/source/spell";
import { counted } from "../../messages/wording";
import type { Cursor } from "../cursor";
import { capitalised, describeLimits, toInches, toMm, withUnit } from "../describe";
import { oneLine, type Block } from "../markup";

const MOST_ROWS = 40;
const MOST_CHARACTERS = 24;

/** A row for each parameter: what is written, what that means, and what the model allows. */
export function argumentTable({ model, encoding }: SbplDocument, spec: CommandSpec, { command, at }: Cursor): Block[] {
  const { args, body } = command.reading;
  if (args.length === 0) return [];
  const pointed = args.find(({ start, end }) => start <= at && at < end);
  const rows = args.slice(0, MOST_ROWS).map((argument) => {
    const { parameter, start, end } = argument;
    const written = spell(body.slice(start - 1, Math.min(end - 1, start + LONGEST_READ)), "readable", encoding);
    return [
      capitalised(parameter.name) + (argument === pointed && args.length > 1 ? " ◂" : ""),
      oneLine(written, MOST_CHARACTERS),
      meaningOf(argument, spec, model),
      describeLimits(spec, parameter, model),
    ];
  });
  return [
    {
      kind: "table",
      head: ["Parameter", "Written", "Means", model.isGeneric ? "On any model" : `On ${model.id}`],
      rows,
    },
    { kind: "help", markdown: pointed?.parameter.help ?? "" },
  ];
}

const LONGEST_READ = 1000;

function meaningOf({ parameter, text, value, hasPlaceholder }: Argument, spec: CommandSpec, model: Model): string {
  if (hasPlaceholder) return "filled from data";
  const { meanings } = limitsOf(spec, parameter, model);
  switch (parameter.kind) {
    case "number":
      if (Number.isNaN(value)) return "";
      if (meanings[value] !== undefined) return meanings[value];
      if (parameter.unit === "dots") {
        return `${counted(value, "dot")}, ${toMm(value, model)} mm, ${toInches(value, model)} in`;
      }
      return withUnit(value, parameter.unit);
    case "choice":
      return Object.hasOwn(meanings, text) ? meanings[text]! : "";
    case "pattern":
      return parameter.describe?.(text) ?? "";
    case "text":
      return counted(text.length, "byte");
    case "counted":
      return counted(parameter.content === "hex" ? withoutLineBreaks(text).length >> 1 : text.length, "byte");
  }
}
