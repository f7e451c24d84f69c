import { existsSync, realpathSync } from "node:fs";
import { dirname, join } from "node:path";
import { downloadAndUnzipVSCode } from "@vscode/test-electron";
import { chromium } from "playwright-core";
import { CACHE, installBrowserBuild } from "./install-browser-build";
import { findProgram } from "./programs";

/** Desktop VS Code, or a Chromium to show the browser build in. */
export interface EditorChoice {
  readonly kind: "desktop" | "browser";
  readonly executable: string;
}

const DOWNLOAD_PATIENCE_MS = 5000;

/** Prefers desktop VS Code. `SBPL_EDITOR=browser` or `desktop` allows only that one. */
export async function findEditor(): Promise<EditorChoice> {
  const wanted = process.env.SBPL_EDITOR;
  if (wanted && wanted !== "browser" && wanted !== "desktop") {
    throw new Error(`SBPL_EDITOR is "${wanted}". It can be "browser" or "desktop".`);
  }
  if (wanted !== "browser") {
    try {
      return { kind: "desktop", executable: await findDesktop() };
    } catch (error) {
      if (wanted) throw error;
      console.log(`Desktop VS Code is not to be had (${(error as Error).message}). Using the browser build.`);
    }
  }
  const executable = findChromium();
  installBrowserBuild();
  return { kind: "browser", executable };
}

/** The `code` command, if this machine has one and can show a window. */
export function desktopCommand(): string | undefined {
  return process.env.SBPL_EDITOR !== "browser" && hasDisplay() ? findProgram("code") : undefined;
}

function hasDisplay(): boolean {
  return process.platform !== "linux" || Boolean(process.env.DISPLAY ?? process.env.WAYLAND_DISPLAY);
}

async function findDesktop(): Promise<string> {
  if (!hasDisplay()) throw new Error("there is no display");
  const command = desktopCommand();
  const installed = command && applicationOf(command);
  return installed ?? downloadAndUnzipVSCode({ cachePath: join(CACHE, "desktop"), timeout: DOWNLOAD_PATIENCE_MS });
}

/** `code` is a script in the installation's bin folder, on Linux, Windows and macOS alike. */
function applicationOf(command: string): string | undefined {
  return ["../code", "../Code.exe", "../../../MacOS/Code", "../../../MacOS/Electron"]
    .map((path) => join(dirname(realpathSync(command)), path))
    .find((path) => existsSync(path));
}

export function findChromium(): string {
  const found = [
    process.env.SBPL_CHROMIUM,
    findProgram("chromium", "chromium-browser", "google-chrome", "chrome", "msedge"),
    chromium.executablePath(),
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    "C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe",
  ].find((path) => path && existsSync(path));
  if (!found) throw new Error("The browser build of VS Code needs Chromium. Install it, or name it in SBPL_CHROMIUM.");
  return found;
}
