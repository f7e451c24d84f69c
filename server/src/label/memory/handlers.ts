import { clearMemory } from "../../language/commands/memory";
import { formatCard, initialiseCard, selectCard } from "../../language/commands/settings/card";
import { bareClearErasesMemory, clearsAfterLabel, clearsOverlaysWithR } from "../../language/models/behaviour";
import { on, type Handler, type Printer } from "../printer/printer";
import { formatHandlers } from "./formats";
import { overlayHandlers } from "./overlays";
import * as stores from "./stores";

const IN_AREAS: readonly stores.Store<unknown>[] = [
  stores.storedGraphics,
  stores.storedPcxFiles,
  stores.storedBmpFiles,
  stores.storedFormats,
  stores.numberedOverlays,
];

export const memoryHandlers: readonly Handler[] = [
  ...overlayHandlers,
  ...formatHandlers,
  on(selectCard, ({ values }, printer) => printer.set(stores.selectedArea, parseInt(values.area, 36) || 0)),
  on(formatCard, (_, printer) => eraseArea(printer)),
  on(initialiseCard, (_, printer) => eraseArea(printer)),
  on(clearMemory, ({ values }, printer) => {
    const { model } = printer;
    const { area = bareClearErasesMemory(model) ? "X" : "", number } = values;
    const letter = area === "X" ? "&" : area === "R" && !clearsOverlaysWithR(model) ? "M" : area;
    if (area === "T" || area === "X") printer.get(stores.customCharacters).clear();
    const store = [stores.plainOverlay, ...IN_AREAS].find(({ clearedBy }) => clearedBy === letter);
    if (store) stores.clearItems(printer, store, number, clearsAfterLabel(model));
  }),
];

function eraseArea(printer: Printer): void {
  for (const store of IN_AREAS) stores.clearItems(printer, store);
}
