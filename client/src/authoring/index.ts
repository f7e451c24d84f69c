import { commands, type ExtensionContext } from "vscode";
import type { Server } from "../server";
import { explainDiagnostic, provideExplanations, silenceDiagnostic } from "./diagnostics";
import { selectModel, showModelStatus } from "./model";
import { newLabel } from "./new-label";

export function registerAuthoring(context: ExtensionContext, server: Server): void {
  context.subscriptions.push(
    showModelStatus(server),
    provideExplanations(server),
    commands.registerCommand("sbpl.selectModel", () => selectModel(server)),
    commands.registerCommand("sbpl.newLabel", () => newLabel(server)),
    commands.registerCommand("sbpl.explainDiagnostic", (code?: unknown) => explainDiagnostic(server, code)),
    commands.registerCommand("sbpl.silenceDiagnostic", silenceDiagnostic),
  );
}
