// npm start: opens VS Code with the extension loaded, and an example beside its preview.
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { startBrowserBuild } from "./editor/browser-build";
import { desktopCommand } from "./editor/find-editor";
import { runProgram } from "./editor/programs";

const workspace = resolve("examples");
const extensionFolders = [resolve("."), resolve("scripts/editor/welcome")];

async function start(): Promise<void> {
  const code = desktopCommand();
  if (!code) return serveUntilStopped();
  runProgram(code, [...extensionFolders.map((folder) => `--extensionDevelopmentPath=${folder}`), workspace]);
}

async function serveUntilStopped(): Promise<void> {
  const profile = mkdtempSync(join(tmpdir(), "sbpl-start-"));
  try {
    const settings = { "workbench.startupEditor": "none", "files.autoSave": "off", "editor.minimap.enabled": false };
    const server = await startBrowserBuild({ profile, workspace, extensionFolders, settings });
    console.log(`VS Code is running. Open this in a browser, and press Ctrl+C here to stop it:\n\n  ${server.url}\n`);
    await Promise.race([once(process, "SIGINT"), once(process, "SIGTERM")]);
    await server.stop();
  } finally {
    rmSync(profile, { recursive: true, force: true, maxRetries: 10 });
  }
}

start().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
