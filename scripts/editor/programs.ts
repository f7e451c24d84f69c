import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** The path of the first of these programs that is on PATH. */
export function findProgram(...names: string[]): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const endings = process.platform === "win32" ? [".exe", ".cmd"] : [""];
  return names
    .flatMap((name) => folders.flatMap((folder) => endings.map((ending) => join(folder, name + ending))))
    .find((path) => existsSync(path));
}

/** Runs a program to its end. On Windows, `code` is a batch file, which only the command interpreter can run. */
export function runProgram(path: string, args: readonly string[]): void {
  if (path.endsWith(".cmd")) execFileSync("cmd.exe", ["/c", "call", path, ...args], { stdio: "inherit" });
  else execFileSync(path, args, { stdio: "inherit" });
}
