import { spawn } from "node:child_process";
import { join } from "node:path";
import { tell } from "../terminal";

/** Hands an address to the system's browser, with no shell between. */
export function openBrowser(url: string): void {
  const [program, ...args] = opener();
  // Detached, so that Ctrl+C here does not close a browser that it has started.
  spawn(program, [...args, url], { stdio: "ignore", detached: true })
    .on("error", giveUp)
    .on("exit", (status) => status && giveUp())
    .unref();
}

function giveUp(): void {
  tell("No browser could be opened. Open the address in one yourself.");
}

function opener(): [string, ...string[]] {
  if (process.platform === "darwin") return ["/usr/bin/open"];
  if (process.platform !== "win32") return ["xdg-open"];
  // Windows would look for a bare name in the current folder first.
  return [join(process.env.SystemRoot ?? "C:\\Windows", "System32", "rundll32.exe"), "url.dll,FileProtocolHandler"];
}
