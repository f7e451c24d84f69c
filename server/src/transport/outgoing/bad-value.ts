import { diagnose, type Diagnostic } from "../../checks/diagnose";
import { analyse, type Analysis } from "../../label/analysis";
import type { SbplDocument } from "../../language/document";
import { isTemplate } from "../../language/parser/command";
import { spanAt } from "../../language/span";

/**
 * What is wrong with the first record that does not fit its template, if any does not. Such a label would go out
 * without one of its fields, among many good ones, so nothing can force the send. An error that the template has
 * whatever its values is not the data's.
 */
export function badValueIn(
  filled: Analysis,
  diagnostics: readonly Diagnostic[],
  template: SbplDocument,
): string | undefined {
  const unfilled = filled.fillings.find(({ problem }) => problem);
  if (unfilled) return `Record ${unfilled.record}, ${unfilled.problem!.message}`;
  if (filled.fillings.length === 0) return undefined;

  const fields = template.commands.filter(isTemplate).map((command) => template.wire.map.toSource(command));
  const errors = diagnostics.filter(({ severity, start }) => severity === "error" && spanAt(fields, start));
  if (errors.length === 0) return undefined;
  const keyOf = ({ code, start }: Diagnostic): string => `${code} ${start}`;
  const own = new Set(diagnose(analyse(template, new Date())).map(keyOf));
  return errors.find((error) => !own.has(keyOf(error)))?.message;
}
