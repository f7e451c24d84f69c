import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { installBrowserBuild } from "./install-browser-build";

export interface EditorSetup {
  /** An empty folder for the editor's own state. */
  readonly profile: string;
  /** The folder to open. */
  readonly workspace: string;
  /** Extensions to load from their folders. */
  readonly extensionFolders: readonly string[];
  /** A package to install. */
  readonly vsix?: string;
  readonly settings: object;
  readonly env?: Readonly<Record<string, string>>;
}

export interface BrowserBuild {
  /** Opens the workspace. It holds the connection token. */
  readonly url: string;
  stop(): Promise<void>;
}

/** With these, nothing opens or asks a question as the window loads, and no file is saved unasked. */
export const QUIET_SETTINGS = {
  "workbench.startupEditor": "none",
  "files.autoSave": "off",
  "editor.minimap.enabled": false,
  "git.enabled": false,
  "remote.autoForwardPorts": false,
};

/** Serves VS Code's browser build on a free loopback port. */
export async function startBrowserBuild(setup: EditorSetup): Promise<BrowserBuild> {
  const command = [installBrowserBuild(), ...prepareProfile(setup), "--accept-server-license-terms"];
  // An empty gallery keeps the editor from looking up a marketplace.
  const env = { ...process.env, ...setup.env, EXTENSIONS_GALLERY: "{}" };
  if (setup.vsix)
    execFileSync(process.execPath, [...command, "--install-extension", setup.vsix], { env, stdio: "pipe" });

  const flags = ["--host", "127.0.0.1", "--port", "0", "--telemetry-level", "off", "--disable-workspace-trust"];
  const server = spawn(process.execPath, [...command, ...flags], { env, stdio: ["ignore", "pipe", "pipe"] });
  const exited = once(server, "exit");
  const address = await new Promise<URL>((resolve, reject) => {
    let output = "";
    server.stderr.on("data", (chunk: Buffer) => (output += chunk));
    server.stdout.on("data", (chunk: Buffer) => {
      output += chunk;
      const printed = /Web UI available at (\S+)\s/.exec(output)?.[1];
      if (printed) resolve(new URL(printed));
    });
    exited.then(() => reject(new Error(`VS Code's browser build did not start:\n${output}`)), reject);
  });
  address.hostname = "127.0.0.1";
  address.searchParams.set("folder", decodeURIComponent(pathToFileURL(setup.workspace).pathname));
  return {
    url: address.href,
    async stop() {
      server.kill();
      await exited;
    },
  };
}

/** Fills the profile, and gives the flags that name it. */
function prepareProfile({ profile, extensionFolders, settings }: EditorSetup): string[] {
  const extensions = join(profile, "extensions");
  const machine = join(profile, "data/Machine");
  for (const folder of [extensions, machine]) mkdirSync(folder, { recursive: true });
  extensionFolders.forEach((folder, index) => symlinkSync(folder, join(extensions, `linked-${index}`), "junction"));
  writeFileSync(join(machine, "settings.json"), JSON.stringify(settings));
  return ["--server-data-dir", profile, "--extensions-dir", extensions];
}
