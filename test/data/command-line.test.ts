import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, dirname } from "node:path";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { saved, SBPL, sbpl, scratchPath } from "../support/cli";
import { placed, spelt } from "../support/jobs";
import { workbook } from "./support";

const template = spelt(placed("␛XM[{part}]"));
const csv = (content) => saved(content, ".csv");
const convert = (source, ...flags) => sbpl(["convert", source, "--to", "raw", ...flags]);
const valuesIn = ({ stdout }) => [...stdout.matchAll(/\[(.*?)\]/g)].map(([, value]) => value);

describe("data", () => {
  test("--records chooses, and a record past the end is refused", async () => {
    const flags = ["--data", csv("part\nA\nB\nC\nD\n"), "--records"];
    expect(valuesIn(await convert(saved(template), ...flags, "1,3-"))).toEqual(["A", "C", "D"]);
    expect(await convert(saved(template), ...flags, "5")).toMatchObject({ status: 2, stdout: "" });
  });

  test("only --header-data follows the header's data=, with its other keys", async () => {
    const book = await workbook((_, book) => book.addWorksheet("Out").addRows([["A1"], ["A2"]]));
    const header = `// sbpl: data=${basename(saved(book, ".xlsx"))} sheet=Out header=no\n`;
    const source = saved(header + template.replace("{part}", "%1$$s"));
    expect(valuesIn(await convert(source))).toEqual(["%1$s"]);
    expect(valuesIn(await convert(source, "--header-data"))).toEqual(["A1", "A2"]);
    const overridden = await convert(source, "--header-data", "--header-row", "1");
    expect(valuesIn(overridden)).toEqual(["A2"]);
  });

  test("what was skipped or is in doubt is told", async () => {
    const data = csv(iconv.encode("Parts\npart\nCafé\n#N/A\n", "cp850"));
    const result = await convert(saved(template), "--data", data, "--data-encoding", "cp850");
    expect(valuesIn(result)).toEqual(["Café", "#N/A"]);
    expect(result.stderr).toMatch(
      /Row 2 .* header\. Skipped above it: row 1 .*\n.*warning: Record 2, \{part\}: "#N\/A"/,
    );
  });

  test("a million records do not go on the heap", () => {
    const data = csv(`part,name\n${'A,"Café bolt, zinc plated, with a nut and a washer"\n'.repeat(999_999)}last,\n`);
    const args = ["convert", saved(template), "--to", "raw", "--data", data, "--records", "1000000"];
    const { stdout } = spawnSync(process.execPath, ["--max-old-space-size=64", SBPL, ...args], { encoding: "utf8" });
    expect(valuesIn({ stdout })).toEqual(["last"]);
  });

  test("nothing is written if the last record cannot be filled", async () => {
    const output = scratchPath(".prn");
    const { status } = await convert(saved(template), "--data", csv("part\nA\n\x1b\n"), "-o", output);
    expect([status, existsSync(output)]).toEqual([2, false]);
  });
});

describe("the user's files", () => {
  test("-o refuses the run's own data file and source", async () => {
    const [source, data] = [saved(template), csv("part\nA\n")];
    for (const flags of [
      ["--data", data, "-o", data],
      ["-o", source],
    ]) {
      expect(await convert(source, ...flags)).toMatchObject({
        status: 2,
        stderr: expect.stringContaining("job's own"),
      });
    }
    expect([readFileSync(source, "utf8"), readFileSync(data, "utf8")]).toEqual([template, "part\nA\n"]);
  });

  test.skipIf(process.platform === "win32")("a full disk leaves the source whole, and no draft", () => {
    const source = saved(template.repeat(200));
    const { status, stderr } = spawnSync("sh", [
      "-c",
      'ulimit -f 8; exec "$@"',
      "sh",
      process.execPath,
      SBPL,
      "format",
      source,
    ]);
    expect([status, String(stderr)]).toEqual([2, expect.stringContaining("Cannot write")]);
    expect(readFileSync(source, "utf8")).toBe(template.repeat(200));
    expect(readdirSync(dirname(source)).filter((name) => name.endsWith(".tmp"))).toEqual([]);
  });

  const rescale = (path) => sbpl(["rescale", path, "--from", "203", "--to", "609", "-o", path]);

  test.each([
    ["cp850", "// sbpl: encoding=cp850 model=CL4NX-203\n", "// sbpl: encoding=cp850 model=CL4NX-609\n"],
    ["cp850", "", "// sbpl: rescaled-to=609\n"],
    ["utf-16be", "// sbpl: model=CX200\n", "// sbpl: model=CX200 rescaled-to=609\n"],
  ])("rescale keeps %s, and after %j does not scale twice", async (encoding, before, after) => {
    const stored = (header, position) => iconv.encode(spelt(`${header}␛A␛OAGrüße␛H${position}␛Q1␛Z`), encoding);
    const path = saved(stored(before, "0101"));
    await rescale(path);
    expect(await rescale(path)).toMatchObject({ status: 0, stderr: expect.stringContaining("already for 609 dpi") });
    expect(readFileSync(path, "latin1")).toBe(stored(after, "0301").toString("latin1"));
  });
});
