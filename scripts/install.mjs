// Installs the dependencies if they are missing or older than the lock file. Plain JavaScript, as it runs before them.
import { spawnSync } from "node:child_process";
import { statSync } from "node:fs";

const modifiedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

if (!process.env.SBPL_SKIP_INSTALL && modifiedAt("node_modules/.package-lock.json") < modifiedAt("package-lock.json")) {
  const npm = [process.env.npm_execpath, "ci", "--include=dev", "--ignore-scripts"];
  process.exit(spawnSync(process.execPath, npm, { stdio: "inherit" }).status ?? 1);
}
