import type { Connection } from "vscode-languageserver";
import { Refusal } from "../../base/refusal";
import { rescale } from "../../editing/rescale/rescale";
import { isLossy } from "../../language/source/document";
import { headerEdit, headerEntry } from "../../language/source/header";
import { isCompiled } from "../../language/source/notation";
import { CAPTURE_SCHEME } from "../../messages/files";
import { answer } from "../feature";
import type { Workspace } from "../workspace";
import { placeAt } from "./write";

export function serveFileEdits(connection: Connection, workspace: Workspace): void {
  answer(connection, "sbpl/useDataFile", async ({ uri, path }) => {
    const file = await workspace.file(uri);
    const { source, wire } = file.document();
    const place = placeAt(workspace, path);
    const named = workspace.places.nameIn(uri, place);
    if (named === undefined || !isCompiled(wire.notation) || uri.startsWith(`${CAPTURE_SCHEME}:`)) {
      workspace.pickDataFile(uri, place);
      return { version: file.version, edits: [] };
    }
    return { version: file.version, edits: [headerEdit(source.text, "data", named)] };
  });

  answer(connection, "sbpl/sheets", async ({ uri }) => {
    const file = await workspace.file(uri);
    // Only a header comment can hold the choice.
    return headerEntry(file.document().directives, "data") ? (file.dataFile()?.sheets ?? []) : [];
  });

  answer(connection, "sbpl/useSheet", async ({ uri, sheet }) => {
    const file = await workspace.file(uri);
    return { version: file.version, edits: [headerEdit(file.document().source.text, "sheet", sheet)] };
  });

  answer(connection, "sbpl/rescale", async ({ uri, from, to }) => {
    const file = await workspace.file(uri);
    const [opened, document] = [file.opened(), file.document()];
    const { wireEdits, sourceEdits, inexact } = rescale(opened, from, to);
    const addsBinary = !isCompiled(document.wire.notation) && wireEdits.some(({ bytes }) => /[^\x1b -~]/.test(bytes));
    if (addsBinary || isLossy(document)) {
      throw new Refusal("The editor cannot keep this file's bytes. Use Convert to Readable first.");
    }
    return { version: file.version, edits: sourceEdits(), inexact };
  });
}
