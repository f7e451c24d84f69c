import type { Check } from "../check";
import { fileDamage } from "./file-damage";

export const otherLanguage: Check = {
  code: "other-language",
  severity: "error",
  summary: "The file is not SBPL.",
  explanation:
    "ZPL, EPL, TSPL and CPCL are other makers' printer languages. A printer that expects SBPL ignores them; some " +
    "models can be set to emulate them instead. Apple's sandbox profiles share the `.sbpl` ending, and get only a note.",
  *find(analysis) {
    const damage = fileDamage(analysis);
    if (damage?.kind === "sandbox-profile") {
      const message = "This looks like an Apple sandbox profile, not a SATO label job, so it is not checked.";
      yield { inSource: damage.inSource, severity: "info", message };
    } else if (damage?.kind === "other-language") {
      const emulation =
        damage.language === "ZPL" ? " Newer SATO printers can be set to emulate ZPL, which they call SZPL." : "";
      const message = `This is ${damage.language}, not SBPL. A printer that expects SBPL will print nothing.${emulation}`;
      yield { inSource: damage.inSource, message };
    }
  },
};
