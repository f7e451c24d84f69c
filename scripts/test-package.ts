// Checks the two packages as users get them: the .vsix's content, and the npm package installed outside the checkout.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { listFiles, PackageManager } from "@vscode/vsce";
import { PNG } from "pngjs";
import { brokenLinksIn } from "./package-links";

const MOST_PACKAGE_BYTES = 12_000_000;
/** What VS Code loads in every window. */
const MOST_ENTRY_BYTES = 10_000;
const SHIPPED =
  /^(?:dist\/(?!.*\.map$)|syntaxes\/|snippets\/|media\/|docs\/|examples\/|package\.json$|README\.md$|LICENSE$)/;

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
  assert.deepEqual([...brokenLinksIn(readFileSync("sbpl.vsix"))], [], "the .vsix has broken links");
  const { size } = statSync("sbpl.vsix");
  assert(size < MOST_PACKAGE_BYTES, `the .vsix is ${size} bytes`);
  for (const entry of ["dist/extension.js", "dist/web/extension.js"]) {
    assert(files.includes(entry) && statSync(entry).size < MOST_ENTRY_BYTES, `${entry} is missing or too large`);
  }
  console.log(`sbpl.vsix: ${files.length} files, ${(size / 1e6).toFixed(1)} MB`);
}

function checkTarball(folder: string): void {
  const tarball = npm(".", "pack", "--silent", "--ignore-scripts", "--pack-destination", folder)
    .trim()
    .split("\n")
    .at(-1)!;
  const { size } = statSync(join(folder, tarball));
  assert(size < MOST_PACKAGE_BYTES, `the tarball is ${size} bytes`);
  checkInstalled(folder, `./${tarball}`, "--offline");
  console.log(`${tarball}: ${(size / 1e6).toFixed(1)} MB, installed, and it draws text and barcodes`);
}

/** npm clones the repository, installs its tools and builds it. The commit is of the checkout as it is now. */
function checkGitUrl(folder: string): void {
  const repository = join(folder, "repository.git");
  const git = (...args: string[]): unknown => execFileSync("git", args);
  git("init", "--quiet", "--bare", repository);
  const ofCheckout = [
    `--git-dir=${repository}`,
    "--work-tree=.",
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@localhost",
  ];
  git(...ofCheckout, "add", "--all");
  git(...ofCheckout, "commit", "--quiet", "--no-gpg-sign", "--message", "The checkout");
  checkInstalled(folder, `git+${pathToFileURL(repository).href}`, "--prefer-offline");
  console.log("from a git URL: installed, and it draws text and barcodes");
}

function checkInstalled(folder: string, ...what: string[]): void {
  writeFileSync(join(folder, "package.json"), "{}");
  npm(folder, "install", "--silent", ...what);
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
  assert(existsSync(join(folder, "node_modules/sbpl/dist/page/index.html")), "the package lacks the preview page");
  const run = (...args: string[]): string => execFileSync(process.execPath, args, { cwd: folder, encoding: "utf8" });
  const count = 'process.stdout.write(`${(await open("<ESC>A<ESC>XMOne<ESC>Q3<ESC>Z")).labelCount}`)';
  assert.equal(run("--input-type=module", "-e", `import { open } from "sbpl"; ${count}`), "3");
  writeFileSync(join(folder, "job.py"), String.raw`job = "\x1bA\x1bH0010\x1bV0010\x1bXMOne\x1bQ1\x1bZ"`);
  run("node_modules/sbpl/dist/sbpl.js", "render", "job.py", "-o", "program.png");
}

async function checkPackages(): Promise<void> {
  await checkVsix();
  for (const check of [checkTarball, checkGitUrl]) {
    const folder = mkdtempSync(join(tmpdir(), "sbpl-package-"));
    try {
      check(folder);
    } finally {
      rmSync(folder, { recursive: true, force: true });
    }
  }
}

void checkPackages();
