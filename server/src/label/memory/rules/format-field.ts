import type { formatData } from "../../../language/commands/memory";
import { isTemplate, spanOf, type CommandOf } from "../../../language/parser/command";
import type { Note, Slot } from "../../printer/field";
import { rule } from "../../printer/rule";

const formatField = rule({
  code: "format-field",
  severity: "warning",
  summary: "Data that does not fit the recalled format.",
  explanation:
    "`/D` fills a field that `/N` numbered in the format that `YR` recalled. Data for a field that is not there is ignored, and data past the field's length is cut off.",
});

type FormatData = CommandOf<typeof formatData>;

export function noSuchField(command: FormatData, hasFormat: boolean): Note {
  const cause = hasFormat
    ? `The recalled format has no field ${command.values.field}`
    : "No YR in this job recalls a format";
  return { rule: formatField, at: spanOf(command, "field"), message: `${cause}, so this data will not print.` };
}

export function surplusData(command: FormatData, { number, length }: Slot): Note | undefined {
  const given = command.values.data.length;
  if (given <= length || isTemplate(command)) return undefined;
  const message = `Field ${number} holds ${length} characters, and this data has ${given}. The rest is cut off.`;
  return { rule: formatField, at: spanOf(command, "data"), message };
}
