import { forModel } from "../../../language/models/model";
import type { Check } from "../../check";
import { codeOf, thePrinter } from "../wording";

export const ownLabel: Check = {
  code: "own-label",
  severity: "info",
  summary: "A command for which the printer composes a label of its own.",
  explanation:
    "`LD`, `CT`, `TP`, `BJS`, `FP` and `I*` make the printer list its codes, settings or memory on a label. Only the printer knows what that label holds, so the preview does not draw it, and label counts leave it out.",
  *find({ uses, model }) {
    for (const [spec, commands] of uses) {
      if (!forModel(spec.printsOwnLabel, model)) continue;
      const message = `${thePrinter(model)} prints a label of its own for ${codeOf(spec)}. It is neither drawn nor counted here.`;
      for (const at of commands) if (!at.reading.isDropped) yield { at, message };
    }
  },
};
