import { inHex, type Bytes } from "../../../base/bytes";
import { isUtf8 } from "../../../base/unicode";
import { takesHighBytesAsKanji } from "../../../language/commands/barcodes/behaviour";
import type { Model } from "../../../language/models/model";
import { spanOf, type Command } from "../../../language/parser/command";
import type { Note } from "../../printer/field";
import { rule } from "../../printer/rule";
import { replacement } from "./problem";

export const qrAutomaticMode = rule({
  code: "qr-automatic-mode",
  severity: "warning",
  summary: "A QR Code's automatic mode takes some of these bytes as kanji.",
  explanation:
    "In automatic mode the Se, MB and S84-ex manuals take the bytes 80–9F and E0–FF as the start of a Shift_JIS " +
    "character. Much UTF-8 and Latin-1 text has such bytes, and may then scan as other text or not print. In manual " +
    "mode, `DN` encodes any bytes as they are, which is what the preview shows.",
});

/** `setUp` is in automatic mode, and the data of `segment` is not Shift_JIS. */
export function takenAsKanji(
  setUp: Command<{ readonly "data mode": Bytes }>,
  segment: Command<{ readonly data: Bytes }>,
  model: Model,
): Note | undefined {
  const { data } = segment.values;
  const byte = /[\x80-\x9f\xe0-\xff]/.exec(data)?.[0];
  if (!byte || !takesHighBytesAsKanji(model)) return undefined;
  return {
    rule: qrAutomaticMode,
    at: spanOf(segment, "data"),
    message:
      `In automatic mode the ${model.id} may take the byte ${inHex(byte.charCodeAt(0))} of this ` +
      `${isUtf8(data) ? "UTF-8 text" : "data"} as kanji, and the QR Code then scans as other text or does not print. ` +
      `Manual mode keeps the bytes.`,
    repair: replacement("Use manual mode", spanOf(setUp, "data mode"), "0"),
  };
}
