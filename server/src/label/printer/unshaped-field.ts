import { isTemplate, type Command } from "../../language/parser/command";
import { hasOpenCode } from "../../language/parser/read-command";
import { hatchedBox } from "../shape";
import type { Printer } from "./printer";

/**
 * Whether a command that cannot be read is a field for all that, whose shape its placeholders hide. Where one stands
 * for the code, only text after it tells a field from a position or a quantity.
 */
export function isUnshapedField(command: Command): boolean {
  const { spec, reading } = command;
  if (!isTemplate(command) || reading.faults.length > 0) return false;
  if (spec) return spec.role === "field" && reading.support !== "no";
  return hasOpenCode(reading) && /\D/.test(reading.body.slice(reading.placeholders[0]!.end - 1));
}

export function placeUnshapedField(command: Command, printer: Printer): void {
  printer.place(command, { kind: "graphic", name: "Unfilled field", compose: () => hatchedBox(96, 32) });
}
