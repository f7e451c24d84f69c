import type { Handler } from "../printer/printer";

export const textHandlers: readonly Handler[] = [];
