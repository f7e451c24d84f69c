// Where a status reply means something else on some models.
import { bySeries, MB, type Model } from "./model";

/** What the status character `d` reports. */
export const supplyError: (model: Model) => string = bySeries("ribbon end", [MB, "battery error"]);

/** What the "near end" status characters warn of. */
export const supplyWarning: (model: Model) => string = bySeries("ribbon or labels near end", [MB, "battery low"]);

/** What the status character `h` reports. */
export const coverError: (model: Model) => string = bySeries("cover or cutter open", [MB, "cover open"]);
