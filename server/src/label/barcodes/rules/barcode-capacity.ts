import type { Bytes } from "../../../base/bytes";
import type { Span } from "../../../base/span";
import { counted } from "../../../messages/wording";
import type { DataProblem, Note } from "../../printer/field";
import { rule } from "../../printer/rule";
import { NOT_PRINTED } from "./problem";

export const barcodeCapacity = rule({
  code: "barcode-capacity",
  severity: "error",
  summary: "The data does not fit in the symbol.",
  explanation:
    "The printer drops the symbol. Let it choose the size, lower the error correction, or shorten the data. " +
    "Digits and capitals take less room than other characters.",
});

/** `symbol` says what is too small: "a version 2 QR Code at level H". */
export function overCapacity(data: { length: number }, symbol: string, advice = ""): DataProblem {
  const message = `${counted(data.length, "byte")} of this data will not fit in ${symbol}. ${NOT_PRINTED} ${advice}`;
  return { rule: barcodeCapacity, message: message.trimEnd() };
}

export function overAnyCapacity(data: Bytes, name: string): DataProblem {
  return { rule: barcodeCapacity, message: `No ${name} holds ${data.length} bytes. ${NOT_PRINTED}` };
}

const MOST_SEGMENTS = 200;

export function tooManySegments(count: number, last: Span): Note | undefined {
  if (count <= MOST_SEGMENTS) return undefined;
  const message = `A QR Code takes at most ${MOST_SEGMENTS} segments, and this has ${count}. ${NOT_PRINTED}`;
  return { rule: barcodeCapacity, at: last, message };
}
