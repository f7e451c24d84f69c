import { dirname, relative, sep } from "node:path";
import type { Connection } from "vscode-languageserver";
import { jobAt } from "../../editing/layout/find-field";
import { insertAt } from "../../editing/layout/insert";
import { refuseLossyText } from "../../editing/layout/write";
import { rescale } from "../../editing/rescale/rescale";
import { withWrappedHex } from "../../editing/wrap-hex";
import { graphicCommand } from "../../label/graphics/graphic-command";
import { decodePicture } from "../../label/graphics/import/decode-picture";
import { pictureToDots } from "../../label/graphics/import/picture-to-dots";
import { Refusal } from "../../language/refusal";
import { headerEdit } from "../../language/source/header";
import { isCompiled } from "../../language/source/notation";
import { isLossy, pathOf } from "../disk";
import { answer } from "../feature";
import type { Workspace } from "../workspace";

const DEFAULT_POINT = { x: 39, y: 39 };

export function serveFileEdits(connection: Connection, workspace: Workspace): void {
  answer(connection, "sbpl/useDataFile", async ({ uri, path }) => {
    const file = await workspace.file(uri);
    const { source, wire } = file.document();
    if (!isCompiled(wire.notation)) {
      workspace.pickDataFile(uri, path);
      return { version: file.version, edits: [] };
    }
    const own = pathOf(uri);
    const named = own ? relative(dirname(own), path).replaceAll(sep, "/") : path;
    return { version: file.version, edits: [headerEdit(source.text, "data", named)] };
  });

  answer(connection, "sbpl/pictureSize", ({ content }) => {
    const { width, height } = decodePicture(Buffer.from(content, "base64"));
    return { width, height };
  });

  answer(connection, "sbpl/insertImage", async ({ uri, content, width, dither, offset, at }) => {
    const graphic = graphicCommand(pictureToDots(decodePicture(Buffer.from(content, "base64")), { width, dither }));
    const file = await workspace.file(uri);
    const analysis = file.analysis();
    refuseLossyText(analysis);
    const edits = insertAt(analysis, at ?? DEFAULT_POINT, graphic, jobAt(analysis, offset));
    return { version: file.version, edits: edits.map((edit) => withWrappedHex(edit, analysis)) };
  });

  answer(connection, "sbpl/rescale", async ({ uri, from, to }) => {
    const file = await workspace.file(uri);
    const analysis = file.analysis();
    const { wireEdits, sourceEdits, inexact } = rescale(analysis, from, to);
    const addsBinary = !isCompiled(analysis.wire.notation) && wireEdits.some(({ bytes }) => /[^\x1b -~]/.test(bytes));
    if (addsBinary || isLossy(analysis.source)) {
      throw new Refusal("The editor cannot keep this file's bytes. Use Convert to Readable first.");
    }
    return { version: file.version, edits: sourceEdits(), inexact };
  });
}
