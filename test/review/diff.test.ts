import { readFileSync } from "node:fs";
import { PNG } from "pngjs";
import { describe, expect, it } from "vitest";
import { finished } from "../../server/src/base/steps";
import { compare } from "../../server/src/editing/review/compare";
import { saved, sbpl, scratchPath } from "../support/cli";
import { fileOf, job, placed, spelt } from "../support/jobs";

const compared = (a, b, model?) => finished(compare(fileOf(a, model), fileOf(b, model), { names: ["A", "B"] }));
const changes = (a, b) =>
  compared(placed(a), placed(b)).labels[0]!.changes.map(({ kind, field, detail }) =>
    `${kind} ${field} ${detail}`.trim(),
  );

describe("comparing", () => {
  it("finds no difference between two ways to write the same dots", () => {
    expect(compared(placed("␛XMLot"), placed("␛L0101␛X22,Lot"), "CL4NX").isSame).toBe(true);
  });

  it("names what moved, changed, came and went, and nothing else", () => {
    expect(
      changes(
        "␛MStays␛V0101␛MMoves␛V0151␛MLot 7␛V0201␛BG02050>I12",
        "␛MStays␛H0121␛V0096␛MMoves␛H0101␛V0151␛MLot 8␛V0301␛SNew",
      ),
    ).toEqual([
      'moved M text "Moves" 20 dots right and 5 dots up',
      'changed M text "Lot 8" was "Lot 7"',
      'came S text "New"',
      'went Code 128 "12"',
    ]);
    expect(changes("␛MH", "␛L0202␛MH")).toEqual(['changed M text "H" 26 × 40 dots, from 13 × 20']);
  });

  it("counts a stated size, a colour and a missing label as differences", () => {
    const field = "␛H0011␛V0011␛FW02H0010";
    expect(compared(job(`␛A1V0100H0100${field}`), job(`␛A1V0200H0100${field}`)).labels[0]!.summary).toBe(
      "Label 1: its size is 100 × 200 dots, from 100 × 100.",
    );
    expect(compared(job(field), job(`␛2S1${field}`), "MB200i").labels).toMatchObject([{ dots: 20 }]);
    expect(compared(job(field), job(field, 2))).toMatchObject({
      isSame: false,
      summary: "1 label is the same. A makes no label 2, and the other has one.",
    });
  });

  it("tells copies once, and follows a counter", () => {
    expect(compared(placed("␛MA", 9999), placed("␛MB", 9999)).labels).toMatchObject([{ first: 1, last: 9999 }]);
    const { labels } = compared(placed("␛F002+001␛M10", 3), placed("␛M10", 3));
    expect(labels).toMatchObject([{ first: 3, last: 3 }]);
  });

  it("does not call two files with no label the same", () => {
    expect(() => compared("␛A␛Z", "␛A␛Z")).toThrow("nothing to compare");
  });
});

describe("sbpl diff", () => {
  const file = (fields) => saved(spelt(placed(fields)));

  it("exits 1, lists the field, and colours what went, came and stayed", async () => {
    const overlay = scratchPath(".png");
    const { status, stdout } = await sbpl(["diff", file("␛FW10H0020"), file("␛H0111␛FW10H0020"), "-o", overlay]);
    expect([status, String(stdout)]).toEqual([1, expect.stringMatching(/200 dots differ.*moved.*10 dots right/s)]);
    const { data, width } = PNG.sync.read(readFileSync(overlay));
    const colours = [95, 105, 115, 125].map((x) =>
      data.toString("hex", 4 * (55 * width + x), 4 * (55 * width + x) + 3),
    );
    expect(colours).toEqual(["ffffff", "e02020", "b8b8b8", "0060e0"]);
  });

  it("holds a job to an approved picture, which it will not overwrite", async () => {
    const approved = scratchPath(".png");
    await sbpl(["render", file("␛MLot 7"), "-o", approved]);
    const before = readFileSync(approved);
    const [same, other, onto] = await Promise.all([
      sbpl(["diff", approved, file("␛MLot 7")]),
      sbpl(["diff", file("␛MLot 8␛V0201␛H0101"), approved, "--format", "json"]),
      sbpl(["diff", file("␛MLot 8"), approved, "-o", approved]),
    ]);
    expect([same.status, other.status, onto.status]).toEqual([0, 1, 2]);
    expect(JSON.parse(String(other.stdout)).labels[0].changes).toMatchObject([{ field: 'M text "Lot 8"' }]);
    expect(readFileSync(approved)).toEqual(before);
  });
});
