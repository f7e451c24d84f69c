import { spawn } from "node:child_process";
import { expect, onTestFinished } from "vitest";
import { SBPL } from "./cli";

/** Runs a command that serves the preview page, until the test ends. */
export async function serving(args, { env = {}, input = "" } = {}) {
  const child = spawn(process.execPath, [SBPL, ...args], { env: { ...process.env, ...env } });
  onTestFinished(() => void child.kill());
  child.stdin.end(input);
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (output += text));
  await expect.poll(() => output, { timeout: 30_000 }).toMatch(/http:\S+\n/);
  const url = /http:\S+/.exec(output)[0];
  const get = (name, query = {}) => fetch(`${url}${name}?q=${encodeURIComponent(JSON.stringify(query))}`);
  return {
    child,
    url,
    printer: /tcp:\/\/[\d.]+:\d+/.exec(output)?.[0],
    output: () => output,
    get,
    ask: async (name, query?) => (await get(name, query)).json(),
    download: async (query) => Buffer.from(await (await get("download", query)).arrayBuffer()),
  };
}
