import type { Check } from "../check";
import { barcodeOverprinted } from "./barcode-overprinted";
import { gs1Pairing } from "./gs1-pairing";
import { quietZone } from "./quiet-zone";

export const barcodeChecks: readonly Check[] = [gs1Pairing, barcodeOverprinted, quietZone];
