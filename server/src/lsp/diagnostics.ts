import { DiagnosticSeverity, Range, type Diagnostic } from "vscode-languageserver";
import { Refusal } from "../language/refusal";
import { toLspDiagnostic } from "./editing/lsp-diagnostic";
import type { Feature } from "./feature";
import type { OpenFile } from "./open-file";

/** A file is checked again after a pause as long as its last check took, so that typing in a large one stays quick. */
const LONGEST_PAUSE_MS = 500;

export const serveDiagnostics: Feature = (connection, workspace) => {
  const waiting = new Map<string, { timer?: NodeJS.Timeout; tookMs: number }>();

  const publish = async (uri: string): Promise<void> => {
    const file = await workspace.file(uri);
    const started = performance.now();
    const diagnostics = diagnosticsOf(file);
    waiting.set(uri, { ...waiting.get(uri), tookMs: performance.now() - started });
    await connection.sendDiagnostics({ uri, version: file.version, diagnostics });
  };

  workspace.onChange((uri) => {
    const { timer, tookMs = 0 } = waiting.get(uri) ?? {};
    clearTimeout(timer);
    // The document may close before its settings arrive.
    const check = (): void => void publish(uri).catch(() => undefined);
    waiting.set(uri, { timer: setTimeout(check, Math.min(tookMs, LONGEST_PAUSE_MS)), tookMs });
  });
  workspace.onClose((uri) => {
    clearTimeout(waiting.get(uri)?.timer);
    waiting.delete(uri);
    void connection.sendDiagnostics({ uri, diagnostics: [] });
  });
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
