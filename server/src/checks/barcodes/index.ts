import type { Check } from "../check";
import { barcodeCapacity } from "./barcode-capacity";
import { barcodeCharacter } from "./barcode-character";
import { barcodeLength } from "./barcode-length";
import { barcodeOverprinted } from "./barcode-overprinted";
import { barcodeSetUp } from "./barcode-set-up";
import { barcodeWithoutData } from "./barcode-without-data";
import { barcodeWithoutSetUp } from "./barcode-without-set-up";
import { checkDigit } from "./check-digit";
import { code128Subset } from "./code128-subset";
import { gs1Data } from "./gs1-data";
import { quietZone } from "./quiet-zone";
import { startStopCharacter } from "./start-stop-character";

export const barcodeChecks: readonly Check[] = [
  barcodeCharacter,
  barcodeLength,
  startStopCharacter,
  checkDigit,
  code128Subset,
  gs1Data,
  barcodeCapacity,
  barcodeSetUp,
  barcodeWithoutData,
  barcodeWithoutSetUp,
  barcodeOverprinted,
  quietZone,
];
