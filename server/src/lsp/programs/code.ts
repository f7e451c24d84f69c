// Between jobs and pieces of code: Preview Selection, Paste as SBPL and Copy as Code.
import type { Connection } from "vscode-languageserver";
import { Refusal } from "../../base/refusal";
import { openFile } from "../../core/open";
import { hasCommands, type OpenedFile } from "../../core/opened-file";
import { readCode } from "../../core/programs/read-code";
import { toReadable } from "../../core/to-readable";
import { writeCode } from "../../language/programs/write-code";
import { decodeText } from "../../language/source/encoding";
import { spell } from "../../language/source/spell";
import { Framer } from "../../transport/outgoing/framing";
import { answer } from "../feature";
import { exactBytes } from "../files/conversions";
import type { Workspace } from "../workspace";

export function serveCode(connection: Connection, workspace: Workspace): void {
  answer(connection, "sbpl/asCode", async ({ uri, language, start, end }) => {
    const file = (await workspace.file(uri)).opened().fitted("as written");
    const { wire } = file.document;
    const bytes = exactBytes(file.document).slice(wire.map.toWire(start), wire.map.toWire(end));
    return writeCode(framed(file.withWire({ ...wire, bytes })), language);
  });

  answer(connection, "sbpl/fromCode", async ({ code, languageId, selection, uri }) => {
    const target = uri === undefined ? undefined : (await workspace.file(uri)).document();
    const { bytes, encoding, notes } = await readCode(code, languageId, selection);
    // The literals may themselves be in a compiled notation, which the program replaces later.
    const file = openFile({ text: decodeText(bytes, "utf-8"), bytes }, { defaults: { encoding } });
    const warning = notes.slice(0, 5).join(" ") || undefined;
    if (!hasCommands(file)) throw new Refusal(warning ?? "No SBPL command was found in that text's string literals.");
    if (target && target.wire.notation !== "readable") {
      return { text: spell(file.document.wire.bytes, target.wire.notation, target.encoding), warning };
    }
    const text = toReadable(file);
    return { text: target ? text.replace(/^\/\/ sbpl:.*\n/, "") : text, warning };
  });
}

/** With STX and ETX round each job that lacks them, as a send gives it. */
function framed(file: OpenedFile): string {
  const framer = new Framer(true, undefined);
  const pieces = [...file.passages()].flatMap((passage) => [...framer.take(passage, passage.wire.bytes)]);
  return [...pieces, ...framer.finish()].map(({ bytes }) => bytes).join("");
}
