import type { Handler } from "../printer/printer";
import { compositeHandlers } from "./composite/handlers";
import { linearHandlers } from "./linear/handlers";
import { matrixHandlers } from "./matrix/handlers";

export const barcodeHandlers: readonly Handler[] = [...linearHandlers, ...compositeHandlers, ...matrixHandlers];
