import { describe, expect, test } from "vitest";
import { expectDiagnostics, job, placed, problemsOf, raw } from "../support/jobs";
import { dotsOf, expectSameLabel, inkBox } from "../support/labels";
import { bmpFile } from "../support/pictures";

/** A flag on a pole, which shows any flip or turn. */
const FLAG = "F0F0808080808080";
const rows = [...Buffer.from(FLAG, "hex")];
const printed = placed(`␛GH001001${FLAG}`);
const counted = (file) => `${String(file.length).padStart(5, "0")},${file.toString("latin1")}`;

const bmp = (options = {}) =>
  bmpFile({ width: 8, depth: 1, palette: [0xffffff, 0], rows: rows.map((row) => [row]), ...options });

function pcx() {
  const header = Buffer.alloc(128);
  header.set([0x0a, 5, 1, 1, 0, 0, 0, 0, 7, 0, 7, 0]);
  header.set([1, 2, 0], 65);
  return Buffer.concat([header, Buffer.from(rows.flatMap((row) => [~row & 0xff, 0xc1, 0xff]))]);
}

describe("each form gives the same dots", () => {
  test("hex", () => expectSameLabel(printed, placed("␛FW02H0004␛FW01V0008")));
  test.each([
    ["binary", placed(`␛GB001001${String.fromCharCode(...rows)}`)],
    ["BMP", placed(`␛GM${counted(bmp())}`)],
    ["BMP from the top down", placed(`␛GM${counted(bmp({ isTopDown: true }))}`)],
    [
      "BMP with black first",
      placed(`␛GM${counted(bmp({ palette: [0, 0xffffff], rows: rows.map((row) => [~row & 0xff]) }))}`),
    ],
    ["PCX", placed(`␛GP${counted(pcx())}`)],
    ["a stored graphic", `␛A␛GIH001001007${FLAG}␛Z${placed("␛GR007")}`],
    ["a stored BMP", `␛A␛GT007,${counted(bmp())}␛Z${placed("␛GC007")}`],
    ["a stored PCX", `␛A␛PI007,${counted(pcx())}␛Z${placed("␛PY007")}`],
  ])("%s", (_, content) => {
    expect(problemsOf(raw(content))).toEqual([]);
    expectSameLabel(raw(content), printed);
  });
});

test("L and % act on G, except on the CX and MB models", () => {
  const content = job(`␛H0101␛V0051␛L0203␛%3␛GH001001${FLAG}`);
  expect(inkBox(dotsOf(content, { model: "GT408e" }))).toEqual([76, 50, 99, 57]);
  expect(inkBox(dotsOf(content, { model: "CX400" }))).toEqual([100, 50, 103, 57]);
});

describe("a file that the printer cannot read is named", () => {
  const lying = (file, at, bytes) => (file.set(bytes, at), file);
  test.each([
    ["colour", `␛GM${counted(bmp({ depth: 24 }))}`, /24 bits a pixel/],
    ["a BMP that claims too much", `␛GM${counted(lying(bmp(), 18, [255, 255, 255, 127]))}`, /does not hold/],
    ["a PCX that claims too much", `␛GP${counted(lying(pcx(), 10, [255, 255]))}`, /does not hold/],
    ["not a BMP", "␛GM00003,GIF", /"BM"/],
  ])("%s", (_, field, cause) => {
    expect(problemsOf(raw(placed(field)))).toMatchObject([
      { code: "bad-graphic", message: expect.stringMatching(cause) },
    ]);
  });
});

test("a cleared graphic is no longer stored", () => {
  const stored = `␛A␛GIH001001007${FLAG}␛Z`;
  expectDiagnostics("generic", `${stored}␛A␛*G,008␛Z${placed("␛GR007")}`, []);
  expectDiagnostics("generic", `${stored}␛A␛*G,007␛Z${placed("«␛GR007»")}`, ["warning not-stored"]);
});
