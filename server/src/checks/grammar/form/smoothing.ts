import type { Repair } from "../../../label/printer/field";
import type { Model } from "../../../language/models/model";
import type { Command, Fault } from "../../../language/parser/command";
import { rewrite } from "../rewrite";

/** The large fonts take a digit before their text. Without it, the text's first character is read in its place. */
export function lacksSmoothing(fault: Fault): boolean {
  const parameter = fault.kind === "bad-choice" ? fault.argument.parameter : fault.kind === "malformed" && fault.wanted;
  return typeof parameter === "object" && parameter.name === "smoothing";
}

export function addSmoothing(command: Command, fault: Fault, model: Model): Repair[] {
  const start = fault.start || fault.end;
  const at = { start, end: start };
  return [
    ...rewrite(command, model, { title: "Add the smoothing digit 0 (off)", isSafe: true }, [at, "0"]),
    ...rewrite(command, model, { title: "Add the smoothing digit 1 (on)" }, [at, "1"]),
  ];
}
