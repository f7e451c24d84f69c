import type { CodeLens, Command } from "vscode-languageserver";
import { describeJob, jobsOf } from "../../editing/outline";
import type { Feature } from "../feature";
import type { OpenFile } from "../open-file";
import type { Workspace } from "../workspace";
import { aboutFile, hasCommand } from "./requests";

export const serveCodeLenses: Feature = (connection, workspace) => {
  connection.onCodeLens(aboutFile(workspace, (file) => (file.settings.codeLens ? lensesOf(file, workspace) : [])));
  return { codeLensProvider: {} };
};

/** An editor lays every lens out again after each edit, in view or not. */
const MOST_JOBS = 1000;

/** A client that lacks our commands gets only the facts. */
function lensesOf(file: OpenFile, workspace: Workspace): CodeLens[] {
  const each = (file.dataFile()?.table.count ?? 0) > 1 ? " for each record" : "";
  return jobsOf(file.opened())
    .slice(0, MOST_JOBS)
    .flatMap(({ job, analysis }) => {
      const { start } = analysis.wire.map.toSource(job);
      const acting = (title: string, command: string): Command => ({ title, command, arguments: [file.uri, start] });
      const draws = job.labelCount > 0 || job.fields.length > 0;
      const commands = [
        { title: describeJob(job, analysis.model) + (job.labelCount > 0 ? each : ""), command: "" },
        ...(draws ? [acting("Preview", "sbpl.openPreview")] : []),
        acting("Send", "sbpl.sendJob"),
      ].filter(({ command }) => command === "" || hasCommand(workspace, command));
      const range = file.rangeOf({ start, end: start });
      return commands.map((command) => ({ range, command }));
    });
}
