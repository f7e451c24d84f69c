import type { Handler } from "../printer/printer";

export const barcodeHandlers: readonly Handler[] = [];
