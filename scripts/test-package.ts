// Checks the two packages as users get them: the .vsix's content, and the tarball installed outside the checkout.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { listFiles, PackageManager } from "@vscode/vsce";
import { PNG } from "pngjs";

const MOST_VSIX_BYTES = 6_000_000;
const SHIPPED =
  /^(?:dist\/(?!.*\.map$)|syntaxes\/|snippets\/|media\/|docs\/images\/|package\.json$|README\.md$|LICENSE$)/;

function npm(cwd: string, ...args: string[]): string {
  return execFileSync(process.execPath, [process.env.npm_execpath!, ...args], { cwd, encoding: "utf8" });
}

async function checkVsix(): Promise<void> {
  const files = await listFiles({ packageManager: PackageManager.None });
  assert.deepEqual(
    files.filter((file) => !SHIPPED.test(file)),
    [],
    "the .vsix holds more than it needs",
  );
  assert(files.includes("dist/THIRD-PARTY-NOTICES.txt"), "the .vsix lacks the licence notices");
  const { size } = statSync("sbpl.vsix");
  assert(size < MOST_VSIX_BYTES, `the .vsix is ${size} bytes`);
  console.log(`sbpl.vsix: ${files.length} files, ${(size / 1e6).toFixed(1)} MB`);
}

function checkTarball(folder: string): void {
  const tarball = npm(".", "pack", "--silent", "--ignore-scripts", "--pack-destination", folder)
    .trim()
    .split("\n")
    .at(-1)!;
  writeFileSync(join(folder, "package.json"), "{}");
  npm(folder, "install", "--silent", "--offline", `./${tarball}`);
  // Between them, these need every kind of font and every encoder that loads on demand.
  for (const example of ["shipping", "symbologies", "japanese-part-tag"]) {
    npm(folder, "exec", "--offline", "--", "sbpl", "render", resolve(`examples/${example}.sbpl`), "-o", "label.png");
    const installed = readFileSync(join(folder, "label.png"));
    execFileSync(process.execPath, [
      "dist/sbpl.js",
      "render",
      `examples/${example}.sbpl`,
      "-o",
      join(folder, "own.png"),
    ]);
    assert(PNG.sync.read(installed).data.includes(0), `${example} is blank`);
    assert(installed.equals(readFileSync(join(folder, "own.png"))), `${example} differs from the checkout's`);
  }
  console.log(`${tarball}: installed, and its sbpl draws text and barcodes`);
}

async function checkPackages(): Promise<void> {
  await checkVsix();
  const folder = mkdtempSync(join(tmpdir(), "sbpl-package-"));
  try {
    checkTarball(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

void checkPackages();
