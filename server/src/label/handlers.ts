import { barcodeHandlers } from "./barcodes";
import { graphicHandlers } from "./graphics/handlers";
import { memoryHandlers } from "./memory/handlers";
import { counterHandlers } from "./printer/counter";
import { jobHandlers } from "./printer/last-label";
import { mediaHandlers } from "./printer/media";
import { positionHandlers } from "./printer/position";
import type { Handlers } from "./printer/printer";
import { shapeHandlers } from "./shapes/handlers";
import { smallLabelHandlers } from "./small-labels/handlers";
import { textHandlers } from "./text";

/** What every command does that draws or changes the printer's state. */
export const HANDLERS: Handlers = new Map([
  ...jobHandlers,
  ...positionHandlers,
  ...mediaHandlers,
  ...counterHandlers,
  ...textHandlers,
  ...barcodeHandlers,
  ...shapeHandlers,
  ...graphicHandlers,
  ...memoryHandlers,
  ...smallLabelHandlers,
]);
