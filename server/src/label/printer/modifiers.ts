import type { Counter, Slot } from "./field";
import { state } from "./state";

/** Set by `L`. It enlarges bitmap text, graphics and Aztec modules. */
export const expansion = state("job", () => ({ across: 1, down: 1 }));

/** Set by `P`: the gap between characters, or undefined for the default. */
export const pitch = state<number | undefined>("field", () => undefined);

/** Set by `F` and `FX`. */
export const pendingCounter = state<Counter | undefined>("field", () => undefined);

/** Set by `/N`. */
export const pendingSlot = state<Slot | undefined>("field", () => undefined);
