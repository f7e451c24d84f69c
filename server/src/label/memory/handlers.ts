import { clearMemory } from "../../language/commands/memory";
import { bareClearErasesMemory, clearsOverlaysWithR } from "../../language/models/behaviour";
import { argumentOf, textOf } from "../../language/parser/command";
import { on, type Handler } from "../printer/printer";
import type { State } from "../printer/state";
import { formatHandlers } from "./formats";
import { overlayHandlers } from "./overlays";
import * as stores from "./stores";

const volatile = [stores.customCharacters, stores.plainOverlay.items];

/** What each letter of `*` clears. R depends on the model. */
const AREAS: Readonly<Record<string, readonly State<Map<unknown, unknown>>[]>> = {
  T: [stores.customCharacters],
  "&": [stores.plainOverlay.items],
  X: volatile,
  G: [stores.storedGraphics.items],
  P: [stores.storedPcxFiles.items],
  M: [stores.storedBmpFiles.items],
  F: [stores.storedFormats.items],
};

export const memoryHandlers: readonly Handler[] = [
  ...overlayHandlers,
  ...formatHandlers,
  on(clearMemory, (command, printer) => {
    const area = textOf(command, "area", bareClearErasesMemory(printer.model) ? "X" : "");
    const areaOfR = clearsOverlaysWithR(printer.model) ? stores.numberedOverlays : stores.storedBmpFiles;
    const number = argumentOf(command, "number")?.value;
    for (const items of area === "R" ? [areaOfR.items] : (AREAS[area] ?? [])) {
      if (number === undefined) printer.get<Map<unknown, unknown>>(items).clear();
      else printer.get<Map<unknown, unknown>>(items).delete(number);
    }
  }),
];
