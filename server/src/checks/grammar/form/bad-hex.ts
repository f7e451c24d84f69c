import { quoted } from "../../../language/source/spell";
import type { Check } from "../../check";
import { faultFindings, withOutcome } from "../faults";
import { rewrite } from "../rewrite";
import { codeOf } from "../wording";

export const badHex: Check = {
  code: "bad-hex",
  severity: "error",
  summary: "Hex data with a character that is not a hex digit.",
  explanation:
    "Hex data has two digits for each byte, from 0 to 9 and A to F, with nothing between them. The letter O for a zero and blanks between bytes are the usual causes.",
  find: (analysis) =>
    faultFindings(
      analysis,
      ["bad-hex"],
      (faulty) => {
        const { command, spec, fault } = faulty;
        const found = quoted(command.reading.body.slice(fault.start - 1, fault.end - 1), 12);
        return withOutcome(
          `${codeOf(spec)}'s data has "${found}", which is not hex (0–9, A–F).`,
          faulty,
          analysis.model,
        );
      },
      ({ command, fault: { argument } }) => {
        const mended = argument.text.replace(/\s/g, "").replace(/O/gi, "0");
        return rewrite(command, analysis.model, { title: "Remove blanks, and write 0 for O" }, [argument, mended]);
      },
    ),
};
