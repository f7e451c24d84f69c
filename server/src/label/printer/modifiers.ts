import { state } from "./state";

/** Set by `L`. It enlarges bitmap text, graphics and Aztec modules. */
export const expansion = state("job", () => ({ across: 1, down: 1 }));

/** Set by `P`: the gap between characters, or undefined for the default. */
export const pitch = state<number | undefined>("field", () => undefined);
