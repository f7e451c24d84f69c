import type { Handler } from "../printer/printer";
import { bitmapTextHandlers } from "./bitmap-text";
import { textStateHandlers } from "./text-state";

export const textHandlers: readonly Handler[] = [...textStateHandlers, ...bitmapTextHandlers];
