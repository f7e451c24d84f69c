import type { PlacedPassage } from "../language/templates/placed-passage";
import type { Printout } from "./printer/interpreter";

/** One run of the core over one passage. The diagnostics, the preview and the bytes to send all come from it. */
export interface Analysis extends PlacedPassage {
  readonly printout: Printout;
  /** How many labels the passages before it make. */
  readonly labelsBefore: number;
}
