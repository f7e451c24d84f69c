import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { PDFDocument } from "pdf-lib";
import { PNG } from "pngjs";
import { describe, expect, test } from "vitest";
import { saved, sbpl, scratchPath } from "../support/cli";
import { job, placed, raw, spelt } from "../support/jobs";

const file = (text) => saved(spelt(text));
const GOOD = placed("␛FW04H0200");
const WARNED = placed("␛FW04H0200␛GR001");
const BAD = "␛A\n␛H0900␛V0010␛XMLate\n␛Q1␛Z";

describe("check", () => {
  test("shows the line with carets under the fault, and exits 1", async () => {
    const { status, stdout } = await sbpl(["check", "-", "--model", "cx208"], spelt(BAD));
    expect(status).toBe(1);
    expect(stdout).toMatch(
      /^-:2:7: error: .*900.*832.*\[out-of-range\]\n {2}<ESC>H0900<ESC>V0010<ESC>XMLate\n {8}\^{4}\n/,
    );
  });

  test("prints JSON, 1-based with the end exclusive", async () => {
    const path = file(BAD);
    const [found] = JSON.parse((await sbpl(["check", path, "--model", "CX208", "--format", "json"])).stdout);
    const where = { file: path, line: 2, column: 7, endLine: 2, endColumn: 11 };
    expect(found).toEqual({ ...where, severity: "error", code: "out-of-range", message: expect.any(String) });
  });

  test("prints SARIF with its rules", async () => {
    const { runs } = JSON.parse((await sbpl(["check", file(WARNED), "--format", "sarif"])).stdout);
    expect(runs[0].tool.driver.rules).toMatchObject([{ id: "not-stored" }]);
    expect(runs[0].results).toMatchObject([
      { ruleId: "not-stored", level: "warning", locations: [{ physicalLocation: { region: { startLine: 1 } } }] },
    ]);
  });

  test("takes folders, and can fail on warnings", async () => {
    const folder = scratchPath("-jobs");
    mkdirSync(join(folder, "inner"), { recursive: true });
    writeFileSync(join(folder, "inner", "a.sbpl"), spelt(WARNED));
    writeFileSync(join(folder, "other.prn"), "^XA^XZ");
    const statusWith = async (most) => (await sbpl(["check", folder, "--max-warnings", most])).status;
    expect([await statusWith("1"), await statusWith("0")]).toEqual([0, 1]);
  });

  test("never writes a job's control bytes to the terminal", async () => {
    expect((await sbpl(["check", saved(raw("␛A␛[2J\x07␛Z"))])).stdout).not.toMatch(/[\x07\x1b]/);
  });
});

describe("render", () => {
  test("writes a 1-bit PNG that records its resolution", async () => {
    const out = scratchPath(".png");
    await sbpl(["render", file(GOOD), "-o", out, "--model", "CL4NX-305"]);
    const content = readFileSync(out);
    const { width, height, depth, data } = PNG.sync.read(content);
    expect([width, height, depth, content.readUInt32BE(content.indexOf("pHYs") + 4)]).toEqual([800, 400, 1, 12000]);
    expect([99, 100, 299, 300].map((x) => data[4 * (50 * width + x)])).toEqual([255, 0, 0, 255]);
  });

  test("writes red as red", async () => {
    const out = scratchPath(".png");
    await sbpl(["render", file(job("␛FW02H0001␛2S1␛H0002␛FW02H0001")), "-o", out, "--model", "MB200i"]);
    expect([...PNG.sync.read(readFileSync(out)).data.subarray(0, 12)]).toEqual([
      0, 0, 0, 255, 224, 0, 0, 255, 255, 255, 255, 255,
    ]);
  });

  test("writes a numbered PNG, or a page of true size, for each label", async () => {
    const [folder, source] = [scratchPath("-labels"), file(placed("␛FW04H0200", 2))];
    await sbpl(["render", source, "--all", "-o", join(folder, "x.png")]);
    await sbpl(["render", source, "--all", "-o", join(folder, "x.pdf")]);
    expect(readdirSync(folder).sort()).toEqual(["x-1.png", "x-2.png", "x.pdf"]);
    const pages = (await PDFDocument.load(readFileSync(join(folder, "x.pdf")))).getPages();
    const inMm = (points) => Math.round((points / 72) * 25.4);
    expect(pages.map((page) => [inMm(page.getWidth()), inMm(page.getHeight())])).toEqual([
      [100, 50],
      [100, 50],
    ]);
  });

  test("draws a faulty job, and says that it is one", async () => {
    expect(await sbpl(["render", file(GOOD), "-o", scratchPath(".png")])).toMatchObject({ status: 0, stderr: "" });
    expect(await sbpl(["render", file(WARNED), "-o", scratchPath(".png")])).toMatchObject({
      status: 0,
      stderr: expect.stringContaining("0 errors and 1 warning"),
    });
  });

  test("exits 1 for a label that does not exist", async () => {
    const out = scratchPath(".png");
    const { status, stderr } = await sbpl(["render", file(GOOD), "--label", "2", "-o", out]);
    expect([status, existsSync(out), stderr]).toEqual([1, false, expect.stringContaining("1 label")]);
  });
});

test("convert fills a template and adds nothing", async () => {
  const { bytes } = await sbpl([
    "convert",
    file("// note\n␛A␛XM{Lot}␛Z\n"),
    "--to",
    "raw",
    "--data",
    saved("lot\n007\n008", ".csv"),
  ]);
  expect(bytes).toEqual(raw("␛A␛XM007␛Z␛A␛XM008␛Z"));
});

test.each([
  [["check", "no-such.sbpl"], /no-such\.sbpl: there is no such file/],
  [["check", "-", "--model", "CX280"], /nearest is CX2/],
  [["check", "-", "--model", "CL4NZ"], /nearest is CL4NX-203/],
  [["check", "-", "--model", "CL4NZ-305"], /nearest is CL4NX-305/],
  [["check", "-", "--formt", "json"], /--formt.*--format/],
  [["check", "-", "--encoding", "klingon"], /klingon/],
  [["render", "-", "-o", "x.gif"], /\.png or \.pdf/],
  [["render", "-", "-o", "x.png", "--size", "big"], /not a size/],
  [["render", "-", "-o", "x.png", "--label", "0"], /1 or more/],
  [["convert", "-"], /--to/],
  [["chek"], /check/],
])("%j gets one line and exit 2", async (args, message) => {
  const { status, stderr } = await sbpl(args, spelt(GOOD));
  expect([status, stderr]).toEqual([2, expect.stringMatching(/^sbpl: .*\n$/)]);
  expect(stderr).toMatch(message);
});

test("every example is free of warnings", async () => {
  expect(await sbpl(["check", "examples", "--max-warnings", "0"])).toMatchObject({ status: 0 });
});

test("a file's name cannot act on the terminal", async () => {
  const { stderr } = await sbpl(["render", saved(spelt(WARNED), "\x9b2J.sbpl"), "-o", scratchPath(".png")]);
  expect(stderr).toContain("\ufffd2J.sbpl has 0 errors and 1 warning");
});
