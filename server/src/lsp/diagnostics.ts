import { setTimeout as pause } from "node:timers/promises";
import { DiagnosticSeverity, Range, type Diagnostic } from "vscode-languageserver";
import { Refusal } from "../language/refusal";
import { toLspDiagnostic } from "./editing/lsp-diagnostic";
import type { Feature } from "./feature";
import type { OpenFile } from "./open-file";

export const serveDiagnostics: Feature = (connection, workspace) => {
  const checking = new Set<string>();

  const publish = async (uri: string): Promise<void> => {
    // Edits that have already arrived go in first.
    await pause(0);
    const file = await workspace.checkedFile(uri).finally(() => checking.delete(uri));
    await connection.sendDiagnostics({ uri, version: file.version, diagnostics: diagnosticsOf(file) });
  };

  workspace.onChange((uri) => {
    if (checking.has(uri)) return;
    checking.add(uri);
    // The document may close before it is checked.
    publish(uri).catch(() => undefined);
  });
  workspace.onClose((uri) => void connection.sendDiagnostics({ uri, diagnostics: [] }));
  return {};
};

function diagnosticsOf(file: OpenFile): Diagnostic[] {
  try {
    return file.diagnostics().map((diagnostic) => toLspDiagnostic(diagnostic, file));
  } catch (error) {
    const message = error instanceof Refusal ? error.message : `An internal fault stopped the check: ${String(error)}`;
    return [
      {
        range: Range.create(0, 0, 0, 0),
        severity: DiagnosticSeverity.Warning,
        code: "limit-reached",
        source: "sbpl",
        message,
      },
    ];
  }
}
