import fc from "fast-check";
import { correction, generate, mode } from "lean-qr";
import { expect } from "vitest";
import { model2Cells } from "../../server/src/label/barcodes/matrix/qr/cells";
import { propertyOver } from "../support/properties";

const anyVersion = fc.oneof(
  { arbitrary: fc.integer({ min: 1, max: 11 }), weight: 9 },
  fc.integer({ min: 12, max: 40 }),
);

propertyOver(300)(
  "each QR Code has the mask that the library would choose",
  fc.uint8Array({ maxLength: 200, size: "max" }),
  fc.constantFrom("L", "M", "Q", "H"),
  anyVersion,
  (bytes, level, version) => {
    const data = Buffer.from(bytes.subarray(0, 7 * version));
    const [sized, levelled] = [
      { minVersion: version, maxVersion: version },
      { minCorrectionLevel: correction[level], maxCorrectionLevel: correction[level] },
    ];
    const code = generate(mode.bytes(data), { ...sized, ...levelled });
    const message = { segments: [{ mode: "bytes", data: data.toString("latin1") }], isGs1: false };
    const picture = (cells) =>
      Array.from({ length: code.size ** 2 }, (_, at) => +cells.get(at % code.size, Math.floor(at / code.size))).join(
        "",
      );
    // The first symbol of a size is left to the library.
    model2Cells(message, level, version);
    expect(picture(model2Cells(message, level, version))).toBe(picture(code));
  },
);
