import type { Bytes } from "../../../../base/bytes";
import { followsMaxiCodeTable } from "../../../../language/commands/barcodes/behaviour";
import type { Model } from "../../../../language/models/model";
import type { Bitmap } from "../../../raster/bitmap";
import { encodeCached } from "../../field/bwip";
import type { Details, Symbology } from "../../field/symbology";
import { SEPARATOR } from "../../gs1/element-strings";
import { overCapacity } from "../../rules/barcode-capacity";
import { isWrittenIn, type Alphabet } from "../../rules/barcode-character";
import { overStatedLength, shortMaxiCode } from "../../rules/barcode-length";
import { spanFrom } from "../../rules/problem";
import { scannedText } from "../common/grid";
import { hexagonShape, hexagonsOf } from "./hexagons";

export interface MaxiCodeSettings {
  readonly mode: number;
  /** In modes 2 and 3. */
  readonly carrier: { readonly postalCode: Bytes; readonly country: string; readonly serviceClass: string } | undefined;
  readonly append: { readonly number: number; readonly count: number } | undefined;
}

const NAME = "MaxiCode";
const ALL_BUT_NUL: Alphabet = { others: /\0+/, description: "any byte but NUL" };

export function maxiCode({ mode, carrier, append }: MaxiCodeSettings, model: Model): Symbology {
  const room = (carrier ? 84 : 93) - (append ? 2 : 0);
  const primary = carrier ? [carrier.postalCode, carrier.country, carrier.serviceClass, ""].join(SEPARATOR) : "";
  const options = { mode, sam: append && 10 * append.number + append.count };
  const details: Details = [
    ["Mode", String(mode)],
    ...(carrier ? [["Postal code, country and class", primary.replaceAll(SEPARATOR, " ").trim()] as const] : []),
    ...(append ? [["Structured append", `symbol ${append.number} of ${append.count}`] as const] : []),
  ];
  return {
    name: NAME,
    example: "123456789012",
    mostBytes: 138,
    compose(data, report) {
      if (!isWrittenIn(ALL_BUT_NUL, NAME, data, report)) return undefined;
      const cells = (): Bitmap | undefined => encodeCached("maxicode", primary + data, options, hexagonsOf);
      // Capitals, digits and separators take one codeword each, and no byte takes more than two.
      const surelyFits = data.length + data.replace(/[A-Z0-9 "-/:\r\x1c-\x1e]+/g, "").length <= room;
      if (!surelyFits && !cells()) {
        report(
          overCapacity(data, `a mode ${mode} ${NAME}`, `It holds about ${room} capitals, and fewer other characters.`),
        );
        return undefined;
      }
      const most = carrier ? 84 : 91;
      if (followsMaxiCodeTable(model) && data.length > most)
        report(overStatedLength(spanFrom(0, data.length), `a mode ${mode} ${NAME}`, data.length, most, model));
      const shortage = !carrier && shortMaxiCode(data, mode, model);
      if (shortage) report(shortage);
      return { ...hexagonShape(model.dotsPerMm, cells), text: scannedText(data), details };
    },
  };
}
