// npm start: opens VS Code with the extension loaded, and an example beside its preview.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { QUIET_SETTINGS, startBrowserBuild } from "./editor/browser-build";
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
    const server = await startBrowserBuild({ profile, workspace, extensionFolders, settings: QUIET_SETTINGS });
    console.log(`VS Code is running. Open this in a browser, and press Ctrl+C here to stop it:\n\n  ${server.url}\n`);
    // The listeners stay, since npm passes on a signal that the terminal has already sent.
    await new Promise((stop) => ["SIGINT", "SIGTERM", "SIGHUP"].forEach((signal) => process.on(signal, stop)));
    await server.stop();
  } finally {
    rmSync(profile, { recursive: true, force: true, maxRetries: 10 });
  }
}

start().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
