import { execFile } from "node:child_process";
import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { saved, SBPL, scratchPath } from "../support/cli";
import { spelt } from "../support/jobs";

const [, SET_UP] = /```lua\n([^]*?)```/.exec(readFileSync("docs/other-editors.md", "utf8"));

/** Waits for the diagnostics, asks for a hover and the lenses, and applies the first fix. */
const SESSION = `
local ok, failure = pcall(function()
  assert(vim.wait(45000, function() return #vim.diagnostic.get(0) > 0 end), "no diagnostics came")
  local client = vim.lsp.get_clients()[1]
  local function ask(method, params)
    params.textDocument = vim.lsp.util.make_text_document_params()
    return client:request_sync("textDocument/" .. method, params, 30000).result
  end
  local messages = vim.tbl_map(function(each) return each.message end, vim.diagnostic.get(0))
  local at = { line = 2, character = 8 }
  local hover, lenses = ask("hover", { position = at }), ask("codeLens", {})
  local actions = ask("codeAction", { range = { start = at, ["end"] = at }, context = { diagnostics = {} } })
  vim.lsp.util.apply_workspace_edit(actions[1].edit, client.offset_encoding)
  io.write(vim.json.encode({ messages = messages, hover = hover.contents.value, lenses = lenses, line = vim.fn.getline(3) }))
end)
if not ok then io.stderr:write(failure) end
vim.cmd(ok and "qall!" or "cquit!")`;

test.each([
  ["as documented", SET_UP],
  ["with its settings as initialization options", SET_UP.replace("settings =", "init_options =")],
])("Neovim, %s, checks, explains and mends a job", async (_, setUp) => {
  const home = scratchPath("-home");
  mkdirSync(home);
  symlinkSync(SBPL, join(home, "sbpl"));
  const job = saved(spelt("␛A\n␛A1V0400H1300\n␛L202\n␛XMHello\n␛Q1\n␛Z\n"));
  const env = { ...process.env, HOME: home, PATH: home + delimiter + process.env.PATH };
  const args = ["--headless", "-i", "NONE", "-n", "-u", saved(setUp, ".lua"), job, "-S", saved(SESSION, ".lua")];
  const { messages, hover, lenses, line } = JSON.parse((await promisify(execFile)("nvim", args, { env })).stdout);
  expect(messages).toEqual([expect.stringContaining("CL4NX-305"), expect.stringContaining("L's")]);
  expect(hover).toContain("Character expansion");
  expect(lenses.map(({ command }) => command.command)).toEqual([""]);
  expect(line).toMatch(/^<ESC>L\d{4}$/);
});
