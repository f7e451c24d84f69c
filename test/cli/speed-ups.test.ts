import { spawnSync } from "node:child_process";
import { copyFileSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { pngOf } from "../../server/src/core/export-labels";
import { saved, SBPL, sbpl, scratchPath } from "../support/cli";
import { fileOf, job, spelt } from "../support/jobs";

const COUNTING = spelt(job("␛A1V0040H0200␛F001+001␛XM0001", 3000));

test("an export that threads share gives the files that one thread would", async () => {
  const folder = scratchPath("-labels");
  expect((await sbpl(["render", saved(COUNTING), "--all", "-o", join(folder, "x.png")])).status).toBe(0);
  const file = fileOf(COUNTING);
  expect(readdirSync(folder)).toHaveLength(3000);
  const differing = [...file.labels()].filter(
    (label, index) => !readFileSync(join(folder, `x-${index + 1}.png`)).equals(pngOf(label, file)),
  );
  expect(differing).toEqual([]);
});

// Long enough to be drawn while it is checked, with a job of many labels that ends that, and sizes that change.
const MIXED = spelt(
  Array.from({ length: 300 }, (_, at) =>
    job(`␛A1V00${40 + (at % 3)}H0200␛2S0␛XM${at}␛H0100␛2S${at % 2}␛XMred`, at === 200 ? 150 : 1),
  ).join(`\n${"<0x00>".repeat(1800)}`),
);

test.each([
  ["works", undefined],
  ["fails at once", "throw new Error()"],
  ["ends with labels in hand", 'require("node:worker_threads").workerData.port.once("message", () => process.exit(1))'],
])("a long export loses no label if its other thread %s", (_, thread) => {
  const [copy, folder] = [scratchPath("-dist"), scratchPath("-labels")];
  mkdirSync(copy);
  for (const name of ["sbpl.js", "cli.js", "drawing-thread.js"])
    copyFileSync(join(dirname(SBPL), name), join(copy, name));
  for (const name of ["fonts", "vendor"]) symlinkSync(join(dirname(SBPL), name), join(copy, name), "junction");
  if (thread) writeFileSync(join(copy, "drawing-thread.js"), thread);
  const args = [join(copy, "sbpl.js"), "render", saved(MIXED), "--all", "-o", join(folder, "x.png")];
  expect(spawnSync(process.execPath, args).status).toBe(0);
  const file = fileOf(MIXED);
  const labels = [...file.labels()];
  expect([labels.length, labels[1].fields.at(-1).isRed]).toEqual([449, true]);
  expect(
    labels.filter((label, at) => !readFileSync(join(folder, `x-${at + 1}.png`)).equals(pngOf(label, file))),
  ).toEqual([]);
});

test("a long export of a program draws its job, and never its text", async () => {
  const folder = scratchPath("-labels");
  const program = String.raw`job = "<ESC>A<ESC>A1V0040H0200<ESC>H0010<ESC>V0010<ESC>XM" + "One" + "<ESC>Q3000<ESC>Z"
port.write(job.replace("<ESC>", "\x1b").encode())`;
  expect((await sbpl(["render", saved(program, ".py"), "--all", "-o", join(folder, "x.png")])).status).toBe(0);
  const file = fileOf(job("␛A1V0040H0200␛H0010␛V0010␛XMOne"));
  const expected = pngOf(file.label(1), file);
  expect(readdirSync(folder).filter((name) => readFileSync(join(folder, name)).equals(expected))).toHaveLength(3000);
});

test("a file that cannot be written fails a shared export", async () => {
  const source = saved(COUNTING);
  const folder = scratchPath("-labels");
  mkdirSync(join(folder, "x-2990.png"), { recursive: true });
  expect(await sbpl(["render", source, "--all", "-o", join(folder, "x.png")])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("x-2990.png"),
  });
});

test("the cache of compiled code changes no result, even when it is spoilt or cannot be written", () => {
  const [home, source] = [scratchPath("-cache"), saved(spelt(job("␛L202")))];
  const check = (XDG_CACHE_HOME) => {
    const { status, output } = spawnSync(process.execPath, [SBPL, "check", source], {
      env: { ...process.env, XDG_CACHE_HOME },
      encoding: "utf8",
    });
    return { status, output };
  };
  const first = check(home);
  expect(first.status).toBe(1);
  const [name, ...others] = readdirSync(join(home, "sbpl/code"));
  expect(others).toEqual([]);
  expect(check(home)).toEqual(first);
  const path = join(home, "sbpl/code", name);
  writeFileSync(path, readFileSync(path).subarray(0, 1000));
  expect(check(home)).toEqual(first);
  expect(readFileSync(path).length).toBeGreaterThan(1000);
  expect(check(source)).toEqual(first);
});
