import { describe, expect, it } from "vitest";
import { applyEdits } from "../../server/src/checks/source-fix";
import { rescale } from "../../server/src/editing/rescale/rescale";
import { SAMPLE_BMP } from "../../server/src/language/commands/graphic-parameters";
import { saved, sbpl } from "../support/cli";
import { fileOf, job, jobsOf, placed, problemsOf, raw, spelt } from "../support/jobs";
import { dotsOf, inkBox } from "../support/labels";

function rescaled(content, from, to) {
  const { sourceEdits, inexact } = rescale(fileOf(content), from, to);
  return { text: applyEdits(spelt(content), sourceEdits()), inexact };
}

function expectRescaled(before, from, to, after, inexact = []) {
  expect(rescaled(job(before), from, to)).toEqual({ text: spelt(job(after)), inexact });
}

describe("distances", () => {
  it("scales positions from the first dot, and keeps the digits' width", () => {
    expectRescaled("␛H0101␛V1␛FW04H0200", 203, 609, "␛H0301␛V1␛FW12H0600");
    expectRescaled("␛H0␛V51␛FW04H20", 203, 609, "␛H0␛V151␛FW12H60");
  });

  it("keeps an offset's sign", () => {
    expectRescaled("␛A3V-0010H+0020", 203, 305, "␛A3V-0015H+0030");
  });

  it("scales bars and cells, and lists one that must round", () => {
    expectRescaled("␛2D30,L,04,1,0␛DN0002,AB", 203, 305, "␛2D30,L,06,1,0␛DN0002,AB");
    expectRescaled("␛B103100*A*", 203, 305, "␛B104150*A*", [
      "Line 1: B's narrow bar should be 4.5 dots, and becomes 4.",
    ]);
  });

  it("stops at a limit, and says so", () => {
    expectRescaled("␛BG02400>HA", 203, 609, "␛BG06999>HA", [
      "Line 1: BG's height should be 1200 dots, but its limit is 999.",
    ]);
  });

  it("never rounds a size down to nothing", () => {
    expect(rescaled(job("␛B101090*A*"), 609, 203).text).toBe(spelt(job("␛B101030*A*")));
  });

  it("lists a placeholder", () => {
    expectRescaled("␛H{x}␛FW04H0200", 203, 305, "␛H{x}␛FW06H0300", [
      "Line 1: H's position is a placeholder, so scale its values yourself.",
    ]);
  });
});

describe("text", () => {
  it("scales sizes in dots, and leaves points", () => {
    expectRescaled("␛RDB00,040,040,A␛RDB00,P10,P10,B", 203, 305, "␛RDB00,060,060,A␛RDB00,P10,P10,B");
  });

  it("scales the pitch only where L does not multiply it", () => {
    expectRescaled("␛L0202␛P04␛XMA␛P04␛$A,060,060,0␛$=B", 203, 305, "␛L0303␛P04␛XMA␛P06␛$A,090,090,0␛$=B");
  });

  it("gives bitmap text an L, before its pitch, but keeps it from the OCR fonts", () => {
    expectRescaled("␛P03␛XMA␛OB1␛XMC", 203, 609, "␛L0303␛P03␛XMA␛L0101␛OB1␛L0303␛XMC");
  });

  it("lists bitmap text that no multiple fits, once for all its lines", () => {
    const { text, inexact } = rescaled(job("\n␛XMA\n␛XMB"), 203, 305);
    expect(text).toBe(spelt(job("\n␛XMA\n␛XMB")));
    expect(inexact).toEqual([expect.stringMatching(/^Lines 2, 3: .* will be 67% of its size\.$/)]);
  });
});

describe("graphics", () => {
  it("resamples a pattern, and does not enlarge it twice", () => {
    const { text } = rescaled(placed("␛XMA␛H0201␛GH001001FF818181818181FF"), 203, 609);
    const graphic = jobsOf(text)[0].fields[1];
    expect(graphic.box).toEqual({ x: 600, y: 150, width: 24, height: 24 });
    expect(problemsOf(text)).toEqual([]);
  });

  it("turns a BMP file into a pattern", () => {
    expect(inkBox(dotsOf(rescaled(placed(`␛GM${SAMPLE_BMP}`), 203, 609).text))).toEqual([300, 150, 302, 152]);
  });

  it("resamples a stored pattern", () => {
    const { text } = rescaled(`␛A␛GIH001001007${"FF".repeat(8)}␛Z${placed("␛GR007")}`, 305, 609);
    expect(inkBox(dotsOf(text))).toEqual([200, 100, 215, 115]);
  });
});

describe("the file", () => {
  it("keeps comments and layout, and moves the header to the same printer's other head", () => {
    const file = (model, size, h) =>
      `// sbpl: model=${model} size=${size}\r\n␛A\r\n  // rule\r\n  ␛H${h}␛FW${h === "0021" ? "04H0100" : "06H0150"}\r\n␛Q1␛Z`;
    expect(rescaled(file("CL608e", "800x400", "0021"), 203, 305).text).toBe(spelt(file("CL612e", "1200x600", "0031")));
  });

  it("says when the model has no such head", () => {
    expect(rescaled(`// sbpl: model=MB200i\n${job("␛FW04H0100")}`, 203, 305).inexact).toEqual([
      "The MB200i has no 305 dpi version, so choose another model.",
    ]);
  });

  it.each([
    ["<A><H>101<XM>A<Q>1<Z>", "<A><H>301<L>0303<XM>A<Q>1<Z>"],
    ["[ESC]A[ESC]H101[ESC]XMA[ESC]Q1[ESC]Z", "[ESC]A[ESC]H301[ESC]L0303[ESC]XMA[ESC]Q1[ESC]Z"],
    ["{^A^H101^XMA^Q1^Z}", "{^A^H301^L0303^XMA^Q1^Z}"],
  ])("keeps the notation of %s", async (before, after) => {
    expect((await sbpl(["rescale", "-", "--from", "203", "--to", "609"], before)).stdout).toBe(after);
  });

  it("changes a raw file's own bytes, and lists on standard error", async () => {
    const file = saved(raw(job(`␛H0011␛XM\xe9␛GB001001${"\xff".repeat(8)}`)), ".prn");
    const { status, bytes, stderr } = await sbpl(["rescale", file, "--from", "203", "--to", "305"]);
    const pattern = "\xff\xf0".repeat(12) + "\0".repeat(8);
    expect([status, bytes]).toEqual([0, raw(job(`␛H0016␛XM\xe9␛GB002002${pattern}`))]);
    expect(stderr).toMatch(/67% of its size.*\n.*resampled/);
  });

  it("refuses another resolution", async () => {
    const { status, stderr } = await sbpl(["rescale", "-", "--from", "200", "--to", "305"]);
    expect([status, stderr]).toEqual([2, expect.stringContaining("203, 305, 609")]);
  });
});
