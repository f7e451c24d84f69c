import { readFileSync } from "node:fs";
import { PDFDocument } from "pdf-lib";
import { PNG } from "pngjs";
import { expect, test } from "vitest";
import { decodePicture } from "../../server/src/label/graphics/import/decode-picture";
import { saved, sbpl, scratchPath } from "../support/cli";
import { placed, spelt } from "../support/jobs";
import { bmpFile } from "../support/pictures";

/** Five pixels by three, in black, white and red. */
function inRuns(depth, runs) {
  const header = bmpFile({ width: 5, depth, rows: [[], [], []], palette: [0, 0xffffff, 0xff0000] });
  header.writeUInt32LE(depth === 8 ? 1 : 2, 30);
  return Buffer.concat([header, Buffer.from(runs)]);
}
const NAMES = { "0,0,0,255": "k", "255,255,255,255": "w", "255,0,0,255": "r", "0,0,0,0": "." };
const rowsOf = ({ data }) =>
  [0, 1, 2].map((y) =>
    [0, 1, 2, 3, 4]
      .map(
        (x) =>
          NAMES[
            data
              .subarray(20 * y + 4 * x)
              .subarray(0, 4)
              .join()
          ],
      )
      .join(""),
  );

test.each([
  [8, [2, 0, 0, 3, 1, 2, 1, 0, 0, 0, 0, 2, 2, 1, 3, 2, 0, 1], ["..rrr", ".....", "kkwrw"]],
  [4, [5, 0x01, 0, 0, 0, 5, 0x21, 0x02, 0x10, 0, 0, 0, 9, 0x22], ["rrrrr", "rwkrw", "kwkwk"]],
])("a BMP of %i-bit runs is read", (depth, runs, rows) => {
  expect(rowsOf(decodePicture(inRuns(depth, runs)))).toEqual(rows);
  expect(() => decodePicture(inRuns(depth, runs.slice(0, 5)))).toThrow("cut short");
});

test("bytes after a PNG's end are passed over", () => {
  const picture = Object.assign(new PNG({ width: 1, height: 1 }), { data: Buffer.from([1, 2, 3, 255]) });
  expect([...decodePicture(Buffer.concat([PNG.sync.write(picture), Buffer.from("\0\0IEND and more")])).data]).toEqual([
    1, 2, 3, 255,
  ]);
});

test("a PDF asks not to be scaled", async () => {
  const path = scratchPath(".pdf");
  await sbpl(["render", saved(spelt(placed("␛XMa"))), "-o", path]);
  expect((await PDFDocument.load(readFileSync(path))).catalog.getViewerPreferences().getPrintScaling()).toBe("None");
});

test("SARIF names its schema, describes its rules and doubles braces", async () => {
  const { $schema, runs } = JSON.parse(
    (await sbpl(["check", saved(spelt(placed("␛XM{lot}"))), "--format", "sarif"])).stdout,
  );
  expect($schema).toMatch(/sarif-2\.1\.0\.json$/);
  expect(runs[0].results[0].message.text).toMatch(/^\{\{lot\}\} is not filled/);
  expect(runs[0].tool.driver.rules).toMatchObject([
    { fullDescription: { text: expect.stringContaining("sample") }, help: { text: expect.any(String) } },
  ]);
});
