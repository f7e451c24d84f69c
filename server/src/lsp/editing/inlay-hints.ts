import { InlayHintKind } from "vscode-languageserver";
import { parameterHints, positionHints } from "../../editing/inlay-hints";
import type { Feature } from "../feature";
import { aboutFile } from "./requests";

/** A range is whole lines, and one line may hold a day's jobs. */
const MOST_HINTS = 2000;

export const serveInlayHints: Feature = (connection, workspace) => {
  connection.languages.inlayHint.on(
    aboutFile(workspace, (file, { range }) => {
      const { inlayHints } = file.settings;
      if (inlayHints === "off") return [];
      const span = file.spanOf(range);
      const hints = inlayHints === "all" ? parameterHints(file.opened(), span) : positionHints(file.opened(), span);
      return hints.slice(0, MOST_HINTS).map(({ offset, kind, text }) => ({
        position: file.textDocument.positionAt(offset),
        label: text,
        kind: kind === "name" ? InlayHintKind.Parameter : InlayHintKind.Type,
        paddingLeft: true,
        paddingRight: kind === "measure",
      }));
    }),
  );
  return { inlayHintProvider: true };
};
