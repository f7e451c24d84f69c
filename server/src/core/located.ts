import type { Diagnostic } from "../checks/diagnose";
import { Lines } from "../language/source/lines";

/** A diagnostic as `check --format json` prints it, less the file. Positions count from 1, and the end is exclusive. */
export interface Located {
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
  readonly severity: Diagnostic["severity"];
  readonly code: string;
  readonly message: string;
}

export function locate(text: string, diagnostics: readonly Diagnostic[]): Located[] {
  const lines = diagnostics.length > 0 ? new Lines(text) : undefined;
  return diagnostics.map(({ start, end, severity, code, message }) => {
    const [from, to] = [lines!.positionOf(start), lines!.positionOf(end)];
    return { ...from, endLine: to.line, endColumn: to.column, severity, code, message };
  });
}
