import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { contributes } from "../package.json";
import { DEFAULT_SETTINGS } from "../server/src/lsp/settings";

const sourcesIn = (folder) =>
  readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".ts"))
    .map((name) => readFileSync(join(folder, name), "utf8"))
    .join("\n");
const captured = (text, pattern) => [...new Set([...text.matchAll(pattern)].map((match) => match[1]))].sort();

const client = sourcesIn("client/src");
const settings = Object.entries(contributes.configuration.properties);
const declared = contributes.commands.map(({ command }) => command).sort();

test.each(settings)("%s has a description, a type and a scope", (_, setting) => {
  expect(setting.markdownDescription ?? setting.description).toMatch(/\w.*\.$/);
  expect(["resource", "window", "machine", "application"]).toContain(setting.scope);
  const type = Array.isArray(setting.default) ? "array" : typeof setting.default;
  expect(setting.type.replace("integer", "number")).toBe(type);
});

test("the settings are those that the code reads, with the same defaults", () => {
  const defaults = Object.fromEntries(settings.map(([name, setting]) => [name.replace("sbpl.", ""), setting.default]));
  const readByClient = captured(client, /\.(?:get|inspect)(?:<[^("]*>)?\(\s*"([\w.]+)"/g);
  expect(defaults).toMatchObject(DEFAULT_SETTINGS);
  expect(Object.keys(defaults).sort()).toEqual(
    [...new Set([...Object.keys(DEFAULT_SETTINGS), ...readByClient])].sort(),
  );
});

test("docs/settings.md gives each setting with its default", () => {
  const rows = [...readFileSync("docs/settings.md", "utf8").matchAll(/^\| `(sbpl\.[\w.]+)` *\| `(.*?)`/gm)];
  expect(Object.fromEntries(rows.map(([, name, usual]) => [name, JSON.parse(usual)]))).toEqual(
    Object.fromEntries(settings.map(([name, setting]) => [name, setting.default])),
  );
});

test("the commands are those that the code registers", () => {
  // Some are registered from a constant, or from a table whose rows start with the id.
  expect(captured(client, /(?:registerCommand\(\s*context,\s*|COMMAND = |^ +\[)"(sbpl\.\w+)"/gm)).toEqual(declared);
});

test("menus, keys and the walkthrough name only declared commands", () => {
  const { menus, keybindings, walkthroughs } = contributes;
  const named = captured(JSON.stringify([menus, keybindings, walkthroughs]), /command(?:":"|:toSide:|:)(sbpl\.\w+)/gi);
  expect(declared).toEqual(expect.arrayContaining(named));
});

test("every file that the manifest names is there", () => {
  const paths = captured(JSON.stringify(contributes), /"(?:path|configuration|markdown)":"([^"]+)"/g);
  expect(paths.length).toBeGreaterThan(0);
  expect(paths.filter((path) => !existsSync(path))).toEqual([]);
});
