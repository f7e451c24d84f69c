import type { Connection } from "vscode-languageserver";
import { Refusal } from "../../base/refusal";
import { exportLabels } from "../../core/export-labels";
import { readSelection, selected } from "../../language/data/selection";
import { answer, tell } from "../feature";
import { letOthersRun } from "../pause";
import type { Workspace } from "../workspace";
import { placeAt, writeTo } from "./write";

const LABELS_BETWEEN_REPORTS = 20;

export function serveExport(connection: Connection, workspace: Workspace): void {
  answer(connection, "sbpl/export", async ({ uri, path, label, record, skipped }, token) => {
    await workspace.lookAtData();
    const source = await workspace.file(uri);
    const { table, problem } = source.dataFile() ?? {};
    if (problem) throw new Refusal(problem);
    const opened = source.filledWith(
      table && record ? selected(table, readSelection(`${record}`, table.count)) : table,
    );
    let written = 0;
    for await (const { done, total, file } of exportLabels(opened, path, label, skipped)) {
      if (token.isCancellationRequested) break;
      if (file) {
        await writeTo(placeAt(workspace, file.path), file.content);
        written = done;
      }
      if (done % LABELS_BETWEEN_REPORTS === 0) tell(connection, "sbpl/exportProgress", { path, done, total });
      await letOthersRun();
    }
    return written;
  });
}
