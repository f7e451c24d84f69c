import fc from "fast-check";
import { expect, test } from "vitest";
import { Bitmap } from "../../server/src/label/raster/bitmap";
import { hatchedBox } from "../../server/src/label/shape";
import { diagnosticsOf, job, raw } from "../support/jobs";
import { dn, fieldOf, symbolOf } from "./support";

const plain = (start) => (data) => `␛${start}${data}`;
const counted = (setUp) => (data) => `␛${setUp}${dn(data)}`;
const WRITERS = [
  ...["B001020", "B101020", "BG01020", "BG01020>I>F", "BD302020", "BI010202", "BP", "BS", "BV2,2,3,AB1,1,1,"].map(
    plain,
  ),
  ...["EU0101", "EU03011|", "EU05011|", "EU060104", "EU06010201", "EU09011|", "EU1101010", "EU120101010A|"].map(plain),
  ...[
    "2D10,01,03,0,01,00",
    "2D10,01,03,8,00,00,1",
    "2D12,01,02,1,28",
    "2D20,6",
    "2D20,2,1,1,1",
    "2D30,H,01,1,1,02,01,FF",
  ].map(counted),
  ...[
    "2D32,L,01,1",
    "2D32,M,01,0",
    "2D50,01,01,000,012",
    "2D51,01,01,000,000",
    "2D70,1,5,0,2,Y,ID",
    "2D70,1,0,2,0,N,",
  ].map(counted),
];
const PIECES = [
  ..."0123456789AZaz *#|~>()[]^-\0\x1d\x81\xff",
  "01",
  "10",
  "17",
  "3103",
  "09521234543213",
  "\x88\xa0",
  ">F",
  ">C",
];
const anyData = fc.array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 30 }).map((pieces) => pieces.join(""));
const digits = fc.string({ unit: fc.constantFrom(..."0123456789"), minLength: 1, maxLength: 40 });

test("any data is either drawn truly or refused with an error", () => {
  fc.assert(
    fc.property(fc.constantFrom(...WRITERS), fc.oneof(anyData, digits), (write, data) => {
      const field = write(data);
      const errors = diagnosticsOf(raw(job(`␛H0100␛V0100${field}`))).filter(({ severity }) => severity === "error");
      expect(errors.length > 0, field).toBe(fieldOf(field) === undefined);
      if (errors.length > 0) return;
      const dots = symbolOf(field);
      const hatched = new Bitmap(dots.width, dots.height);
      hatchedBox(dots.width, dots.height).paint(hatched, 0, 0);
      expect(dots.bits.some(Boolean) && Buffer.compare(dots.bits, hatched.bits) !== 0, field).toBe(true);
    }),
    { numRuns: 600, seed: 128 },
  );
});
