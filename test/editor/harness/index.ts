import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import type { Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, expect, vi } from "vitest";
import { QUIET_SETTINGS } from "../../../scripts/editor/browser-build";
import { listenForHost } from "./host";
import { webOnly } from "./web-only";
import { openWindow } from "./window";

const THEMES = {
  light: { name: "Default Light Modern", className: "vs" },
  dark: { name: "Default Dark Modern", className: "vs-dark" },
  "high-contrast": { name: "Default High Contrast", className: "hc-black" },
};

const SETTINGS = {
  ...QUIET_SETTINGS,
  "workbench.tips.enabled": false,
  "window.dialogStyle": "custom",
  "window.titleBarStyle": "custom",
  "window.menuStyle": "custom",
  "files.simpleDialog.enable": true,
  "chat.commandCenter.enabled": false,
};

/**
 * Starts a real VS Code, with an empty workspace, for the tests of one file. Editors are closed between tests.
 * With `web`, the extension runs as it does in VS Code for the web.
 */
export function useEditor({ pixelRatio = 1, web = false } = {}) {
  const run = JSON.parse(process.env.SBPL_EDITOR_RUN);
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "sbpl-editor-")));
  const workspace = join(folder, "labels");
  let host, window;

  const editor = {
    /** The workspace's folder. */
    workspace,
    /** The window, for real mouse and key events. */
    get page(): Page {
      return window.page;
    },
    /** Runs `(vscode, ...args) => …` in the extension host. It sees no outer variables; values cross as JSON. */
    evaluate: (action, ...args) => host.evaluate(action, ...args),
    /** Runs a command to its end. Await one that asks a question only after answering it. */
    command: (id, ...args) =>
      editor.evaluate(async (vscode, id, args) => void (await vscode.commands.executeCommand(id, ...args)), id, args),

    /** Writes a file into the workspace and gives its path. In text, ␛ stands for <ESC>. */
    write(name, content) {
      const path = join(workspace, name);
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, typeof content === "string" ? content.replaceAll("␛", "<ESC>") : content);
      return path;
    },
    /** Writes a file, shows it in the first column and gives its URI. Use a new name in each test. */
    open: (name, content) =>
      editor.evaluate(
        async (vscode, path) => {
          const { document } = await vscode.window.showTextDocument(vscode.Uri.file(path), {
            viewColumn: 1,
            preview: false,
          });
          if (document.languageId === "sbpl") await vscode.extensions.getExtension("sbpl.sbpl")?.activate();
          return document.uri.toString();
        },
        editor.write(name, content),
      ),
    /** The text of an open document, or of the active one. */
    text: (uri?) =>
      editor.evaluate(async (vscode, uri) => {
        if (!uri) return vscode.window.activeTextEditor?.document.getText();
        return (await vscode.workspace.openTextDocument(vscode.Uri.parse(uri))).getText();
      }, uri),
    /** Focuses the document, selects the first `text` in it, and with `caret` "start" or "end" collapses to there. */
    select: (uri, text, caret?) =>
      editor.evaluate(
        async (vscode, uri, text, caret) => {
          const document = await vscode.workspace.openTextDocument(vscode.Uri.parse(uri));
          const at = document.getText().indexOf(text);
          if (at < 0) throw new Error(`The document has no ${text}`);
          const [start, end] = [at, at + text.length].map((offset) => document.positionAt(offset));
          const selection = new vscode.Range(caret === "end" ? end : start, caret === "start" ? start : end);
          await vscode.window.showTextDocument(document, { viewColumn: 1, selection });
        },
        uri,
        text.replaceAll("␛", "<ESC>"),
        caret,
      ),
    diagnosticCodes: (uri) =>
      editor.evaluate(
        (vscode, uri) => vscode.languages.getDiagnostics(vscode.Uri.parse(uri)).map(({ code }) => code?.value ?? code),
        uri,
      ),
    /** Changes a user setting for the rest of the file's tests. `undefined` resets it. */
    configure: (key, value) =>
      editor.evaluate((vscode, { key, value }) => vscode.workspace.getConfiguration().update(key, value, true), {
        key,
        value,
      }),

    /** The frame of the visible webview that holds `selector`. */
    async webview(selector) {
      let found;
      const holdsIt = async (frame) =>
        frame.parentFrame() &&
        (await frame.locator(selector).count()) > 0 &&
        (await (await frame.parentFrame().frameElement()).isVisible());
      const search = async () => {
        for (const frame of editor.page.frames()) if (await holdsIt(frame).catch(() => false)) return (found = frame);
      };
      await expect.poll(async () => Boolean(await search()), { message: `a webview with ${selector}` }).toBe(true);
      return found;
    },
    async setTheme(theme: keyof typeof THEMES) {
      await editor.configure("workbench.colorTheme", THEMES[theme].name);
      await editor.page.locator(`.monaco-workbench.${THEMES[theme].className}`).waitFor();
    },
    async screenshot(path, theme?: keyof typeof THEMES) {
      if (theme) await editor.setTheme(theme);
      await editor.page.screenshot({ path });
    },
    async reload() {
      const connected = host.nextConnection();
      void editor.command("workbench.action.reloadWindow").catch(() => {});
      await connected;
    },
  };

  beforeAll(async () => {
    mkdirSync(workspace);
    host = await listenForHost(folder);
    const connected = host.nextConnection();
    const unpacked = web ? [webOnly(join(folder, "extension"), run.vsix)] : run.vsix ? [] : [resolve(".")];
    window = await openWindow(run, pixelRatio, {
      profile: join(folder, "profile"),
      workspace,
      extensionFolders: [resolve("test/editor/harness/bridge"), ...unpacked],
      vsix: web ? undefined : run.vsix,
      settings: SETTINGS,
      env: { SBPL_BRIDGE: host.address },
    });
    editor.page.setDefaultTimeout(60_000);
    await connected;
    await editor.page.locator(".monaco-workbench .statusbar").waitFor();
  });

  afterEach(async ({ task }) => {
    if (task.result?.state === "fail") {
      const path = resolve(".vscode-test", `${task.name.replace(/\W+/g, "-")}.png`);
      await editor.screenshot(path);
      console.log(`The window at the failure: ${path}`);
    }
    await editor.page.keyboard.press("Escape");
    await closeEverything(editor);
  });

  afterAll(async () => {
    await window?.close();
    host?.close();
    rmSync(folder, { recursive: true, force: true, maxRetries: 10 });
  });

  return editor;
}

/**
 * Closes every editor and answers the question about unsaved text. Reverting first would not be enough: that acts on
 * the active editor, and a webview can take the focus, or an edit arrive, at any moment.
 */
async function closeEverything({ page, command }) {
  const dontSave = page.getByRole("button", { name: "Don't Save" });
  let isClosed = false;
  const closing = command("workbench.action.closeAllEditors").finally(() => (isClosed = true));
  const answering = vi.waitUntil(
    async () => {
      if (await dontSave.isVisible()) await dontSave.press("Enter");
      return isClosed;
    },
    { timeout: 60_000 },
  );
  await Promise.all([closing, answering]);
  await command("notifications.clearAll");
}
