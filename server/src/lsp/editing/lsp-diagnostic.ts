import { DiagnosticSeverity, type Diagnostic as LspDiagnostic } from "vscode-languageserver";
import type { Diagnostic } from "../../checks/diagnose";
import type { OpenFile } from "../open-file";

const SEVERITIES = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  info: DiagnosticSeverity.Information,
  hint: DiagnosticSeverity.Hint,
};

export function toLspDiagnostic(diagnostic: Diagnostic, file: OpenFile): LspDiagnostic {
  const { code, severity, message } = diagnostic;
  return { range: file.rangeOf(diagnostic), severity: SEVERITIES[severity], code, source: "sbpl", message };
}
