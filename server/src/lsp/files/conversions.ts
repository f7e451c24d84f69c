import type { Connection } from "vscode-languageserver";
import { Refusal } from "../../base/refusal";
import { toReadable } from "../../core/to-readable";
import { isLossy, type SbplDocument } from "../../language/source/document";
import { answer } from "../feature";
import type { Workspace } from "../workspace";

export function serveConversions(connection: Connection, workspace: Workspace): void {
  answer(connection, "sbpl/fileFacts", async ({ uri }) => {
    const file = await workspace.file(uri);
    const document = file.document();
    const { labelCount } = file.filledWith(file.dataFile()?.table).check();
    return { dpi: document.model.dpi, labelCount, isLossy: isLossy(document) };
  });

  answer(connection, "sbpl/readable", async ({ uri }) => toReadable((await workspace.file(uri)).opened()));

  answer(connection, "sbpl/rawBytes", async ({ uri }) => {
    return btoa(exactBytes((await workspace.file(uri)).opened().fitted("as written").document));
  });
}

export function exactBytes({ wire, source, encoding }: SbplDocument): string {
  const [lost] = wire.unencodable;
  if (lost) throw new Refusal(`"${source.text.slice(lost.start, lost.end)}" cannot be written in ${encoding}.`);
  return wire.bytes;
}
