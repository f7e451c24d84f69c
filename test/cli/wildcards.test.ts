import { existsSync, linkSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { describe, expect, test } from "vitest";
import { saved, sbpl, scratchPath } from "../support/cli";

const FAULTY = "<ESC>A<ESC>H0010<ESC>V0010<ESC>LTEST<ESC>XMHi<ESC>Q1<ESC>Z";

function folderOf(names, ending = "") {
  const folder = scratchPath(ending);
  for (const name of names) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), FAULTY);
  }
  return folder;
}

describe("wildcards", () => {
  const names = ["a.prn", "b1.prn", "b[1].prn", "copy (2).prn", "dock/c.sbpl", "dock/deep/d.prn"];
  const folder = folderOf([...names, ".git/e.prn", "node_modules/f.prn"], " [old] (x86)");
  symlinkSync(folder, join(folder, "dock/deep/loop"), "junction");
  const checked = async (pattern) => {
    const { stdout } = await sbpl(["check", pattern, "--format", "json"]);
    return [...new Set(JSON.parse(stdout).map(({ file }) => relative(folder, file).replaceAll("\\", "/")))];
  };

  test.each([
    ["**/*.prn", ["a.prn", "b1.prn", "b[1].prn", "copy (2).prn", "dock/deep/d.prn"]],
    ["dock\\*\\?.prn", ["dock/deep/d.prn"]],
    ["b[1].prn", ["b[1].prn"]],
    ["{a,b[0-9]}.prn", ["a.prn", "b1.prn"]],
    ["* (2).prn", ["copy (2).prn"]],
    ["do*", ["dock/c.sbpl"]],
  ])("%s", async (pattern, expected) => {
    expect(await checked(`${folder}/${pattern}`)).toEqual(expected);
  });

  test("a relative pattern gives relative names", async () => {
    expect((await sbpl(["format", "--check", "examples/shippin?.sbpl"])).status).toBe(0);
    const { stdout } = await sbpl(["check", relative(".", join(folder, "a.*"))]);
    expect(stdout.startsWith(`${relative(".", join(folder, "a.prn"))}:1:`)).toBe(true);
  });

  test("no match is wrong usage, even beside a file", async () => {
    const { status, stdout, stderr } = await sbpl(["check", join(folder, "a.prn"), join(folder, "*.none")]);
    expect([status, stdout]).toEqual([2, ""]);
    expect(stderr).toMatch(/No file matches .*\*\.none/);
  });

  test("a command that takes one file takes one match", async () => {
    const png = scratchPath(".png");
    const several = await sbpl(["render", join(folder, "b*.prn"), "-o", png]);
    expect([several.status, existsSync(png)]).toEqual([2, false]);
    expect(several.stderr).toMatch(/2 files match .* `sbpl render` takes one/);
    expect([(await sbpl(["render", join(folder, "a*"), "-o", png])).status, existsSync(png)]).toEqual([0, true]);
  });
});

describe("check -o", () => {
  test.each(["text", "json"])("writes what %s would print, with the same status", async (format) => {
    const [job, out] = [saved(FAULTY), join(scratchPath(""), "report")];
    const written = await sbpl(["check", job, "--format", format, "-o", out]);
    expect(written).toMatchObject({ status: 1, stdout: "", stderr: expect.stringContaining("1 error") });
    expect(readFileSync(out, "utf8")).toBe((await sbpl(["check", job, "--format", format])).stdout);
  });

  test("overwrites no job and no data file", async () => {
    const [data, alias, other] = [saved("a\n1\n", ".csv"), scratchPath(".txt"), saved(FAULTY)];
    const jobs = [saved(FAULTY, ".prn"), saved(`// sbpl: data=${relative(dirname(data), data)}\n${FAULTY}`, ".prn")];
    linkSync(jobs[1], alias);
    for (const out of [alias, data, other]) {
      const before = readFileSync(out, "utf8");
      expect((await sbpl(["check", ...jobs, "-o", out])).status).toBe(2);
      expect(readFileSync(out, "utf8")).toBe(before);
    }
  });

  test("a run that stops leaves the last report as it was", async () => {
    const out = saved("earlier", ".txt");
    const { status } = await sbpl(["check", saved(FAULTY), saved(FAULTY), "--model", "none", "-o", out]);
    expect([status, readFileSync(out, "utf8")]).toEqual([2, "earlier"]);
  });
});
