import type { ExtensionContext } from "vscode";
import { registerCommand } from "../documents";
import type { Server } from "../server";
import { explainDiagnostic, provideExplanations, silenceDiagnostic } from "./diagnostics";
import { followCounts } from "./following-counts";
import { selectModel, showModelStatus } from "./model";
import { newLabel } from "./new-label";
import { endTabStopsAtNewLine } from "./tab-stops";

export function registerAuthoring(context: ExtensionContext, server: Server): void {
  context.subscriptions.push(
    showModelStatus(server),
    provideExplanations(server),
    endTabStopsAtNewLine(),
    followCounts(server),
  );
  registerCommand(context, "sbpl.selectModel", () => selectModel(server));
  registerCommand(context, "sbpl.newLabel", () => newLabel(server, context.globalState));
  registerCommand(context, "sbpl.explainDiagnostic", (code?: unknown) => explainDiagnostic(server, code));
  registerCommand(context, "sbpl.silenceDiagnostic", silenceDiagnostic);
}
