import { ESC } from "../../../base/bytes";
import type { Command } from "../../../language/parser/command";
import type { Note, Repair } from "../../printer/field";
import type { Printer } from "../../printer/printer";
import { rule } from "../../printer/rule";

const alreadyStored = rule({
  code: "already-stored",
  severity: "error",
  summary: "A second store to a place that the file has already filled.",
  explanation:
    "The MB models refuse an overlay, a format or a BMP file whose number is in use, and keep the old one. The e-series guide wants the overlay of `&` cleared before a new one is stored, but does not say what happens otherwise, so there it is a warning. Clear the place with `*` first, or use another number.",
});

export function numberInUse(
  at: Command<{ readonly number?: number }>,
  { name, storedBy, clearedBy }: { name: string; storedBy: string; clearedBy: string },
  printer: Printer,
): Note {
  const { number } = at.values;
  const outcome = storedBy === "YS" ? "keeps the old one, and prints these fields instead" : "keeps the old one";
  const message = `This file has already stored ${name} ${number}. The ${printer.model.id} refuses a second, and ${outcome}.`;
  return { rule: alreadyStored, at, message, repair: clearFirst(printer, `*${clearedBy},${number}`) };
}

export function overlayNotCleared(at: Command, printer: Printer): Note {
  const message = `This file has already stored an overlay. The ${printer.model.id}'s manual wants *& before a new one, so it may keep the old one.`;
  return { rule: alreadyStored, at, message, severity: "warning", repair: clearFirst(printer, "*&") };
}

/** `*` wants a job of its own, which goes before the one that stores. */
function clearFirst(printer: Printer, clear: string): Repair | undefined {
  const start = printer.job.opening?.start;
  if (start === undefined) return undefined;
  const bytes = ["A", clear, "Z"].map((body) => ESC + body).join("");
  return { title: `Add a job that sends ${clear}`, edits: [{ at: { start, end: start }, bytes }] };
}
