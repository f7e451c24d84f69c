import { explanationOf } from "../../editing/explanation";
import { hover } from "../../editing/hover";
import type { Feature } from "../feature";
import { aboutFile, hasOwnCommands, toMarkup } from "./requests";

/** In a large file, a hover does not wait for the diagnostics. */
const LONGEST_CHECK_MS = 25;

export const serveHover: Feature = (connection, workspace) => {
  connection.onHover(
    aboutFile(workspace, (file, { position }) => {
      const offset = file.textDocument.offsetAt(position);
      const found = hover(file.opened(), offset);
      // Our own client links each code to its explanation. Other editors get it here.
      const faults = !hasOwnCommands(workspace) && file.checkFor(LONGEST_CHECK_MS) ? file.diagnostics() : [];
      const here = faults.filter(({ start, end }) => start <= offset && offset < end);
      const blocks = [...(found?.blocks ?? []), ...[...new Set(here.map(({ code }) => code))].flatMap(explanationOf)];
      if (blocks.length === 0) return undefined;
      const contents = toMarkup(blocks, workspace.capabilities.textDocument?.hover?.contentFormat);
      return { contents, range: found && file.rangeOf(found) };
    }),
  );
  return { hoverProvider: true };
};
