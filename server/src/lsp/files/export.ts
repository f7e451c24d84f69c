import { writeFile } from "node:fs/promises";
import { setImmediate as letOthersRun } from "node:timers/promises";
import type { Connection } from "vscode-languageserver";
import { exportLabels } from "../../label/export/export-labels";
import { refuseBadData } from "../../language/document";
import { Refusal } from "../../language/refusal";
import { answer, tell } from "../feature";
import type { Workspace } from "../workspace";

const LABELS_BETWEEN_REPORTS = 20;

export function serveExport(connection: Connection, workspace: Workspace): void {
  answer(connection, "sbpl/export", async ({ uri, path, label, record }, token) => {
    const source = await workspace.file(uri);
    const { records = [], problem } = source.dataFile() ?? {};
    if (problem) throw new Refusal(problem);
    const analysis = source.analysisWith(record === undefined ? records : records.slice(record - 1, record));
    refuseBadData(analysis);
    let written = 0;
    for await (const { done, total, file } of exportLabels(analysis, path, label)) {
      if (token.isCancellationRequested) break;
      if (file) {
        await writeFile(file.path, file.content).catch((error: Error) => {
          throw new Refusal(`Cannot write ${file.path}: ${error.message}`);
        });
        written = done;
      }
      if (done % LABELS_BETWEEN_REPORTS === 0) tell(connection, "sbpl/exportProgress", { path, done, total });
      await letOthersRun();
    }
    return written;
  });
}
