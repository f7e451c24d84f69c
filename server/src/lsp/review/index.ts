import { fromBase64, toBase64 } from "../../base/bytes";
import { Refusal } from "../../base/refusal";
import { Task } from "../../base/steps";
import { readingOptions } from "../../core/data";
import { openFile } from "../../core/open";
import { compare } from "../../editing/review/compare";
import { overlayOf } from "../../editing/review/dots";
import { RecordList } from "../../editing/review/record-list";
import { encodePng } from "../../label/export/png";
import { NO_RECORDS } from "../../language/data/table";
import { headerEntry } from "../../language/source/header";
import type { Comparison } from "../../messages/review";
import { answer, type Feature } from "../feature";
import type { OpenFile } from "../open-file";

const TURN_MS = 25;
/** The editor compares again after each edit. `sbpl diff` has no such limit. */
const MOST_LABELS_DRAWN = 500;

export const serveReview: Feature = (connection, workspace) => {
  answer(connection, "sbpl/compare", async ({ uri, earlier }) =>
    compared(await workspace.file(uri), fromBase64(earlier)),
  );

  const lists = new WeakMap<OpenFile, RecordList>();
  answer(connection, "sbpl/records", async ({ uri, ...query }) => {
    const file = await workspace.file(uri);
    const { table = NO_RECORDS, stamp } = file.dataFile() ?? {};
    const list = lists.get(file) ?? lists.set(file, new RecordList(file.opened(), table)).get(file)!;
    list.checkFor(TURN_MS);
    const dataKey = JSON.stringify([uri, stamp, table.count, table.names, readingOptions(file.document()).sheet]);
    return { ...list.page(query), dataKey };
  });

  answer(connection, "sbpl/absoluteDataPath", async ({ uri }) => {
    const path = headerEntry((await workspace.file(uri)).document().directives, "data")?.value ?? "";
    return /^(?:[a-z]:)?[\\/]/i.test(path) ? path : null;
  });
  return {};
};

/** Both versions are filled with today's data, so that what shows is what the edits did. */
async function compared(file: OpenFile, content: Uint8Array): Promise<Comparison> {
  const { table, problem } = file.dataFile() ?? {};
  if (problem) throw new Refusal(problem);
  const written = openFile(content, file.opened().options);
  const before = table?.count ? written.filled(table.records()) : written.fitted();
  const options = { names: ["The earlier version", "The present version"], mostDrawn: MOST_LABELS_DRAWN } as const;
  const task = new Task(() => compare(before, file.filledWith(table), options));
  while (!task.runUntil(performance.now() + TURN_MS)) await new Promise((resume) => setTimeout(resume));
  const { isSame, summary, labels } = task.result();
  const { dotsPerMm } = file.document().model;
  return {
    isSame,
    summary,
    labels: labels.map(({ earlier, later, ...difference }) => ({
      ...difference,
      earlier: toBase64(encodePng(earlier, dotsPerMm)),
      later: toBase64(encodePng(later, dotsPerMm)),
      overlay: toBase64(overlayOf(earlier, later, dotsPerMm)),
    })),
  };
}
