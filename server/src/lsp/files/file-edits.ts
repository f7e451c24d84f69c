import { dirname, relative, sep } from "node:path";
import type { Connection } from "vscode-languageserver";
import { toSourceEdit } from "../../checks/source-fix";
import { decodePicture } from "../../label/graphics/import/decode-picture";
import { headerEdit } from "../../language/source/header";
import { isCompiled } from "../../language/source/notation";
import { pathOf } from "../disk";
import { answer } from "../feature";
import type { Workspace } from "../workspace";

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
  void toSourceEdit;
}
