import { resolveCliPathFromVSCodeExecutablePath } from "@vscode/test-electron";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { _electron, chromium } from "playwright-core";
import { startBrowserBuild, type EditorSetup } from "../../../scripts/editor/browser-build";
import { runProgram } from "../../../scripts/editor/programs";

const VIEWPORT = { width: 1400, height: 860 };

/** Opens a VS Code window that playwright drives. */
export function openWindow({ kind, executable }, pixelRatio, setup: EditorSetup) {
  return kind === "desktop" ? openDesktop(executable, setup) : openBrowser(executable, pixelRatio, setup);
}

async function openBrowser(executablePath, deviceScaleFactor, setup: EditorSetup) {
  const browser = await chromium.launch({
    executablePath,
    args: ["--host-resolver-rules=MAP * ~NOTFOUND , EXCLUDE 127.0.0.1"],
  });
  let server;
  const close = () => Promise.all([browser.close(), server?.stop()]);
  try {
    server = await startBrowserBuild(setup);
    const page = await browser.newPage({
      viewport: VIEWPORT,
      deviceScaleFactor,
      permissions: ["clipboard-read", "clipboard-write"],
    });
    await page.goto(server.url, { timeout: 0 });
    return { page, close };
  } catch (error) {
    await close();
    throw error;
  }
}

/** Not through `runTests`: a window opened that way refuses dialogs and forgets its state at a reload. */
async function openDesktop(executablePath, { profile, workspace, extensionFolders, vsix, settings, env }: EditorSetup) {
  mkdirSync(join(profile, "User"), { recursive: true });
  writeFileSync(join(profile, "User/settings.json"), JSON.stringify(settings));
  const folders = [`--user-data-dir=${profile}`, `--extensions-dir=${join(profile, "extensions")}`];
  if (vsix)
    runProgram(resolveCliPathFromVSCodeExecutablePath(executablePath), [...folders, "--install-extension", vsix]);
  // Set in VS Code's own child processes, where it would make the application start as plain Node.
  delete process.env.ELECTRON_RUN_AS_NODE;
  const application = await _electron.launch({
    executablePath,
    env: { ...process.env, ...env },
    args: [
      ...folders,
      ...extensionFolders.map((folder) => `--extensionDevelopmentPath=${folder}`),
      ...["--no-sandbox", "--disable-updates", "--disable-telemetry", "--disable-workspace-trust", "--skip-welcome"],
      workspace,
    ],
  });
  const page = await application.firstWindow();
  await page.setViewportSize(VIEWPORT);
  return { page, close: () => application.close() };
}
