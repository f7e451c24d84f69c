import type { Command } from "../../../language/parser/command";
import type { Note } from "../../printer/field";
import { rule } from "../../printer/rule";
import type { Size } from "../../shape";

const smallLabel = rule({
  code: "small-label",
  severity: "warning",
  summary: "A small label with no size, or with a field that leaves it.",
  explanation:
    "The SG112-ex prints small labels side by side on a sheet. `A1` gives the sheet's size, and `PD` in the same job that of one small label. Each design lies between `_F` and `_Q`, and its H and V count from its own corner.",
});

export function withoutSize(at: Command, missing: "A1" | "PD"): Note {
  const message = `No ${missing} before this gives the size of the ${missing === "A1" ? "sheet" : "small labels"}. The preview shows one on each sheet.`;
  return { rule: smallLabel, at, message };
}

export function offSmallLabel(at: Command, name: string, { width, height }: Size): Note {
  const message = `${name} in this design leaves its small label (${width} by ${height} dots). It may be cut off, or print on the next.`;
  return { rule: smallLabel, at, message };
}
