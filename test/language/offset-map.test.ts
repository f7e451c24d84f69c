import fc from "fast-check";
import { expect } from "vitest";
import { OffsetMap } from "../../server/src/language/source/offset-map";
import { propertyOver } from "../support/properties";

const property = propertyOver(500);

const small = fc.nat(5);
const piece = fc.oneof(
  fc.record({ skipped: fc.nat(1), bytes: small, characters: small }),
  small.map((length) => ({ skipped: 0, bytes: length, characters: length })),
  fc.constant({ skipped: 0, bytes: 1, characters: 5 }),
);

property(
  "pieces that the map joins lead where they would one by one",
  fc.array(piece, { size: "medium" }),
  (pieces) => {
    const map = new OffsetMap();
    const ofBytes = [];
    let end = 0;
    for (const { skipped, bytes, characters } of pieces) {
      const start = end + skipped;
      end = start + characters;
      map.add(bytes, start, end);
      for (let at = 0; at < bytes; at++) {
        ofBytes.push(bytes === characters ? { start: start + at, end: start + at + 1 } : { start, end });
      }
    }
    expect(ofBytes.map((_, at) => map.toSource({ start: at, end: at + 1 }))).toEqual(ofBytes);
    const offsets = Array.from({ length: end + 1 }, (_, offset) => offset);
    const firstByteFrom = (offset) => ofBytes.filter((span) => span.end <= offset).length;
    expect(offsets.map((offset) => map.toWire(offset))).toEqual(offsets.map(firstByteFrom));
  },
);
