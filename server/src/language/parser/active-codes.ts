import { ESC, type Bytes } from "../../base/bytes";
import { NON_STANDARD_CODES, STANDARD_CODES, type ControlCodes } from "./control-codes";

/** The codes that act wherever they stand, but for counted data. */
export const ACTIVE_CODES = ["stx", "etx", "esc", "enq", "can"] as const;

/** Those of a command that starts with `esc`, each with its name. `inForce` are the file's codes at that point. */
export function activeCodesIn(esc: Bytes, inForce: ControlCodes): ReadonlyMap<Bytes, string> {
  const codes = esc === inForce.esc ? inForce : esc === ESC ? STANDARD_CODES : NON_STANDARD_CODES;
  return new Map(ACTIVE_CODES.map((name) => [codes[name], name.toUpperCase()]));
}
