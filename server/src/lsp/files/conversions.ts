import type { Connection } from "vscode-languageserver";
import { toBuffer } from "../../language/bytes";
import { readDocument, type SbplDocument } from "../../language/document";
import { refuseIfTooLarge } from "../../language/limits";
import { readLiterals } from "../../language/program-source/read-literals";
import { writeLiteral } from "../../language/program-source/write-literal";
import { Refusal } from "../../language/refusal";
import { decodeText } from "../../language/source/encoding";
import { decodeSource } from "../../language/source/source";
import { spell } from "../../language/source/spell";
import { toReadable } from "../../language/source/to-readable";
import { isLossy } from "../disk";
import { answer } from "../feature";
import type { Workspace } from "../workspace";

export function serveConversions(connection: Connection, workspace: Workspace): void {
  answer(connection, "sbpl/fileFacts", async ({ uri }) => {
    const file = await workspace.file(uri);
    const { model, source } = file.analysis();
    const { labelCount } = file.analysisWith(file.dataFile()?.records ?? []).printout;
    return { dpi: model.dpi, labelCount, isLossy: isLossy(source) };
  });

  answer(connection, "sbpl/readable", async (params) => {
    const document =
      "uri" in params
        ? (await workspace.file(params.uri)).document()
        : readDocument(decodeSource(Buffer.from(params.content, "base64")));
    return toReadable(document);
  });

  answer(connection, "sbpl/rawBytes", async ({ uri }) => {
    return toBuffer(exactBytes((await workspace.file(uri)).document())).toString("base64");
  });

  answer(connection, "sbpl/asCode", async ({ uri, language, start, end }) => {
    const document = (await workspace.file(uri)).document();
    const { map } = document.wire;
    return writeLiteral(exactBytes(document).slice(map.toWire(start), map.toWire(end)), language);
  });

  answer(connection, "sbpl/fromCode", async ({ code, languageId, uri }) => {
    const target = uri === undefined ? undefined : (await workspace.file(uri)).document();
    refuseIfTooLarge(code.length, "The text is");
    const { bytes, warning } = readLiterals(code, languageId);
    // The literals may themselves be in a compiled notation, which the program replaces later.
    const document = readDocument({ text: decodeText(bytes, "utf-8"), bytes });
    if (document.commands.length === 0) throw new Refusal("No SBPL command was found in that text's string literals.");
    const { wire, encoding } = target ?? {};
    if (wire && wire.notation !== "readable")
      return { text: spell(document.wire.bytes, wire.notation, encoding), warning };
    const text = toReadable(document);
    return { text: target ? text.replace(/^\/\/ sbpl:.*\n/, "") : text, warning };
  });
}

function exactBytes({ wire, source, encoding }: SbplDocument): string {
  const [lost] = wire.unencodable;
  if (lost) throw new Refusal(`"${source.text.slice(lost.start, lost.end)}" cannot be written in ${encoding}.`);
  return wire.bytes;
}
