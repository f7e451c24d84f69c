import { quoted } from "../../../language/source/spell";
import type { Check } from "../../check";
import { faultFindings, withOutcome } from "../faults";
import { codeOf } from "../wording";

export const badValue: Check = {
  code: "bad-value",
  severity: "error",
  summary: "A date, a time, an address or another value that cannot exist.",
  explanation:
    "The value has the right shape but is not a possible one, such as month 13 or an IP address with a part above 255. The printer drops the command.",
  find: (analysis) =>
    faultFindings(analysis, ["bad-value"], (faulty) => {
      const { argument, objection } = faulty.fault;
      const subject = `${codeOf(faulty.spec)}'s ${argument.parameter.name} ${quoted(argument.text)}`;
      return withOutcome(`${subject} is not valid: ${objection}.`, faulty, analysis.model);
    }),
};
