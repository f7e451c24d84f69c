import { DiagnosticSeverity, Range, type Diagnostic } from "vscode-languageserver";
import { NotLoaded } from "../base/platform";
import { Refusal } from "../base/refusal";
import { toLspDiagnostic } from "./editing/lsp-diagnostic";
import type { Feature } from "./feature";
import type { OpenFile } from "./open-file";
import { pause } from "./pause";
import { programAt } from "./programs/open-program";

export const serveDiagnostics: Feature = (connection, workspace) => {
  const checking = new Set<string>();

  const publish = async (uri: string): Promise<void> => {
    // Edits that have already arrived go in first.
    await pause(0);
    if (workspace.programLanguage(uri)) {
      const { file, diagnostics } = await programAt(workspace, uri).finally(() => checking.delete(uri));
      return connection.sendDiagnostics({ uri, version: file.version, diagnostics: diagnosticsOf(file, diagnostics) });
    }
    const file = await workspace.checkedFile(uri).finally(() => checking.delete(uri));
    await connection.sendDiagnostics({ uri, version: file.version, diagnostics: diagnosticsOf(file) });
  };

  workspace.onChange((uri) => {
    if (checking.has(uri)) return;
    checking.add(uri);
    // The document may close before it is checked. One that waits for a file is checked again when that comes.
    publish(uri).catch(() => undefined);
  });
  workspace.onClose((uri) => void connection.sendDiagnostics({ uri, diagnostics: [] }));
  return {};
};

function diagnosticsOf(file: OpenFile, find = () => file.diagnostics()): Diagnostic[] {
  try {
    return find().map((diagnostic) => toLspDiagnostic(diagnostic, file));
  } catch (error) {
    if (error instanceof NotLoaded) throw error;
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
