import { spanIn } from "../../language/parser/command";
import { formatIn, UNKNOWN_FORMAT } from "../../language/templates/formats/format";
import { writtenAs } from "../../language/templates/slots";
import type { Check } from "../check";

export const unknownFormat: Check = {
  code: "unknown-format",
  severity: "warning",
  summary: "A placeholder's format is not understood.",
  explanation:
    "Numbers take the formats of C#, Python and printf, such as `{n:D5}`, `{n:05d}`, `%1$05d` and `{price:F2}`. Dates " +
    "take such ones as `{day:yyyy-MM-dd}`, where `MM` is the month and `mm` the minute. Formats that depend on a " +
    "region, such as `C`, are not understood. No data file can fill the placeholder until it is changed.",
  *find({ irregular }) {
    for (const command of irregular) {
      for (const placeholder of command.reading.placeholders) {
        const written = writtenAs(command, placeholder);
        if (formatIn(written) !== "unknown") continue;
        yield { at: spanIn(command, placeholder), message: `${written}: ${UNKNOWN_FORMAT}` };
      }
    }
  },
};
