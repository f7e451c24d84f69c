import type { ExtensionContext } from "vscode";
import type { Server } from "../server";
import { registerCaptures } from "./captures";
import { registerControlMarks } from "./control-marks";
import { registerDataFile } from "./data-file";
import { registerEditorFacts } from "./editor-facts";
import { registerExport } from "./export";
import { registerLossWarning } from "./loss-warning";
import { registerProgramSource } from "./program-source";
import { registerRescale } from "./rescale";

export function registerFiles(context: ExtensionContext, server: Server): void {
  registerCaptures(context, server);
  registerControlMarks(context);
  registerLossWarning(context, server);
  registerProgramSource(context, server);
  registerDataFile(context, server);
  registerEditorFacts(context, server);
  registerExport(context, server);
  registerRescale(context, server);
}
