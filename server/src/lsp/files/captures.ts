import type { Connection } from "vscode-languageserver";
import { fromBase64, toBuffer } from "../../base/bytes";
import { refuseIfTooLarge } from "../../base/limits";
import { NotLoaded } from "../../base/platform";
import { Refusal } from "../../base/refusal";
import { openFile } from "../../core/open";
import { toReadable } from "../../core/to-readable";
import { isCompiled } from "../../language/source/notation";
import { answer } from "../feature";
import type { Place } from "../places/place";
import type { Workspace } from "../workspace";
import { exactBytes } from "./conversions";
import { placeAt, writeTo } from "./write";

const BOM = "\xef\xbb\xbf";
/** The header that the readable form gets, which says nothing that the raw bytes do not. */
const OWN_HEADER = /^\/\/ sbpl:(?: (?:encoding=utf-8|notation=readable))+\r?\n/;

/** A raw file is edited in the readable notation, which gives back every byte that was not touched. */
export function serveCaptures(connection: Connection, workspace: Workspace): void {
  answer(connection, "sbpl/readCapture", ({ content }) => {
    const file = openFile(fromBase64(content));
    const { source, wire } = file.document;
    return { text: toReadable(file), isRaw: !isCompiled(wire.notation) && source.bytes !== undefined };
  });

  answer(connection, "sbpl/saveCapture", async ({ uri, content, encoding }) => {
    const place = placeAt(workspace, uri);
    const { document } = openFile(fromBase64(content), { defaults: { encoding } });
    const { text, guessedEncoding } = document.source;
    if (guessedEncoding) throw new Refusal("A capture's text must be saved as UTF-8, or characters would be lost.");
    const bytes = exactBytes(document);
    const old = oldContent(place);
    // Save As may name a source, which is text.
    const isSource = /\.sbpl$/i.test(place.name) && (!old || isCompiled(openFile(old).document.wire.notation));
    const bom = old && String.fromCharCode(...old.subarray(0, BOM.length)) === BOM ? BOM : "";
    await writeTo(place, isSource ? new TextEncoder().encode(text) : toBuffer(bom + bytes));
    return { lostComments: !isSource && /^[ \t]*\/\//m.test(text.replace(OWN_HEADER, "")) };
  });
}

function oldContent(place: Place): Uint8Array | undefined {
  try {
    return place.read(refuseIfTooLarge);
  } catch (error) {
    if (error instanceof NotLoaded) throw error;
    return undefined;
  }
}
