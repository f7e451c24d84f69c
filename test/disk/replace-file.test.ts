import { execFileSync, spawn } from "node:child_process";
import * as fs from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { refuseToOverwrite } from "../../server/src/disk/own-files";
import { replaceFile, startReplacing } from "../../server/src/disk/replace-file";
import { scratchPath } from "../support/cli";

function folderWithFile() {
  const folder = scratchPath("");
  fs.mkdirSync(folder);
  const path = join(folder, "job.sbpl");
  fs.writeFileSync(path, "old content");
  return { folder, path, other: join(folder, "other") };
}
const read = (path) => fs.readFileSync(path, "utf8");

test("a file is as it was until its replacement is finished, and nothing is left beside it", () => {
  const { folder, path } = folderWithFile();
  const replacement = startReplacing(path);
  replacement.write("half");
  expect(read(path)).toBe("old content");
  replacement.abandon();
  expect([read(path), fs.readdirSync(folder)]).toEqual(["old content", ["job.sbpl"]]);
  replaceFile(path, "new");
  expect([read(path), fs.readdirSync(folder)]).toEqual(["new", ["job.sbpl"]]);
});

test.each(["new", "new and longer content"])("a hard link sees %j", (content) => {
  const { folder, path, other } = folderWithFile();
  fs.linkSync(path, other);
  replaceFile(path, content);
  expect([read(other), fs.readdirSync(folder).length]).toEqual([content, 2]);
});

describe.skipIf(process.platform === "win32")("on POSIX", () => {
  test("the mode and a symbolic link are kept", () => {
    const { path, other } = folderWithFile();
    fs.chmodSync(path, 0o764);
    fs.symlinkSync("job.sbpl", other);
    replaceFile(other, "new");
    expect([read(path), fs.statSync(path).mode & 0o777, fs.readlinkSync(other)]).toEqual(["new", 0o764, "job.sbpl"]);
  });

  test("a link to nothing makes the file that it names", () => {
    const { folder, other } = folderWithFile();
    fs.symlinkSync("later", other);
    replaceFile(other, "new");
    expect(read(join(folder, "later"))).toBe("new");
  });

  test("a FIFO is written in place", async () => {
    const { other } = folderWithFile();
    execFileSync("mkfifo", [other]);
    const reader = spawn("cat", [other]);
    replaceFile(other, "new");
    expect([String(await reader.stdout.toArray()), fs.statSync(other).isFIFO()]).toEqual(["new", true]);
  });

  test.skipIf(process.getuid?.() === 0)("it is the file's permission that counts, and not the folder's", () => {
    const { folder, path } = folderWithFile();
    fs.chmodSync(folder, 0o555);
    replaceFile(path, "new");
    fs.chmodSync(folder, 0o755);
    fs.chmodSync(path, 0o444);
    expect(() => replaceFile(path, "newer")).toThrow(/EACCES/);
    expect(read(path)).toBe("new");
  });
});

test("a run's own files are known under another name", () => {
  const { folder, path, other } = folderWithFile();
  fs.linkSync(path, other);
  expect(() => refuseToOverwrite(other, { data: path })).toThrow(/own data file/);
  expect(() => refuseToOverwrite(other, { source: path })).toThrow(/own source/);
  expect(() => refuseToOverwrite(join(folder, "new"), { source: path, data: join(folder, "absent") })).not.toThrow();
});
