import type { Handler } from "../printer/printer";
import { linearHandlers } from "./linear/handlers";
import { matrixHandlers } from "./matrix/handlers";

export const barcodeHandlers: readonly Handler[] = [...linearHandlers, ...matrixHandlers];
