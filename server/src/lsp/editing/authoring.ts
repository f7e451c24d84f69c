import { Refusal } from "../../base/refusal";
import { CHECKS } from "../../checks/all-checks";
import { wrongCount } from "../../checks/grammar/form/wrong-count";
import { modelNamed } from "../../core/open";
import { describeModel } from "../../editing/describe";
import { explanationOf } from "../../editing/explanation";
import { toMarkdown } from "../../editing/markup";
import { newLabel } from "../../editing/new-label";
import { commonStocks } from "../../editing/stock-sizes";
import { findModel } from "../../language/models/find-model";
import type { Model } from "../../language/models/model";
import { MODELS } from "../../language/models/models";
import { headerEdit, headerEntry } from "../../language/source/header";
import type { ModelSummary } from "../../messages/authoring";
import { answer, type Feature } from "../feature";
import { toTextEdits } from "./requests";

export const serveAuthoring: Feature = (connection, workspace) => {
  answer(connection, "sbpl/models", () => MODELS.map(summaryOf));
  answer(connection, "sbpl/modelInUse", async ({ uri }) => {
    const { model, directives } = (await workspace.file(uri)).document();
    return { ...summaryOf(model), isFromHeader: findModel(headerEntry(directives, "model")?.value ?? "") === model };
  });
  answer(connection, "sbpl/changeHeaderModel", async ({ uri, model }) => {
    const file = await workspace.file(uri);
    const { source, directives } = file.document();
    if (!headerEntry(directives, "model")) return { isInHeader: false };
    const edits = toTextEdits([headerEdit(source.text, "model", modelNamed(model).id)], file);
    const { applied } = await connection.workspace.applyEdit({ changes: { [uri]: edits } });
    if (!applied) throw new Refusal("The header comment names the model, and the editor could not change it.");
    return { isInHeader: true };
  });
  answer(connection, "sbpl/commonStocks", ({ model }) => commonStocks(modelNamed(model)));
  answer(connection, "sbpl/newLabel", ({ model, size }) => newLabel(modelNamed(model), size));
  answer(connection, "sbpl/recount", async ({ uri, start, end }) => {
    const file = await workspace.checkedFile(uri);
    const edits = file
      .diagnostics()
      .filter((each) => each.code === wrongCount.code && each.start >= start && each.start < end)
      .flatMap(({ fixes }) => fixes.find(({ isSafe }) => isSafe)?.sourceEdits ?? []);
    return { version: file.version, edits };
  });

  answer(connection, "sbpl/explanations", () =>
    CHECKS.map(({ code, summary }) => ({ code, summary, markdown: toMarkdown(explanationOf(code)) })),
  );
  return {};
};

function summaryOf(model: Model): ModelSummary {
  return { id: model.id, description: describeModel(model), isGeneric: model.isGeneric };
}
