import { quantity } from "../../../language/commands/job";
import { argumentOf } from "../../../language/parser/command";
import { quoted } from "../../../language/source/spell";
import type { Check } from "../../check";
import { usesByJob } from "../jobs";
import { removal } from "../rewrite";

export const repeatedQuantity: Check = {
  code: "repeated-quantity",
  severity: "warning",
  summary: "A job with more than one `Q`.",
  explanation:
    "A job makes one label design and has one quantity. A second `Q` does not start another label; the preview takes the last one. To print two designs, close the first with `Z` and open the second with `A`.",
  *find(analysis) {
    for (const [, commands] of usesByJob(analysis, quantity)) {
      for (let index = 1; index < commands.length; index++) {
        const [earlier, later] = [commands[index - 1]!, commands[index]!];
        const [was, is] = [quoted(argumentOf(earlier, "quantity")!.text), quoted(argumentOf(later, "quantity")!.text)];
        yield {
          at: later,
          isAboutJob: true,
          message: `This job already has Q${was}. Quantities do not add up, and Q${is} replaces it.`,
          fixes: [
            removal(earlier, { title: `Remove the earlier Q${was}` }),
            removal(later, { title: `Remove this Q${is}` }),
          ],
        };
      }
    }
  },
};
