import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";

const PEER = { name: "zpl-renderer-js", version: "3.4.0" };

/** Draws each ZPL label of a JSON file to a PNG file. Its arguments are the peer's folder, that file and the output. */
export const PEER_PROGRAM = `
const fs = require("node:fs");
const [peer, input, output] = process.argv.slice(1);
require(peer).ready.then(async ({ api }) => {
  for (const [index, zpl] of JSON.parse(fs.readFileSync(input, "utf8")).entries()) {
    fs.writeFileSync(output + index + ".png", Buffer.from(await api.zplToBase64Async(zpl, 101.5, 152.25, 8), "base64"));
  }
  process.exit(0);
});`;

/** The peer lives in a cache outside the project, so that it is in no package. */
export function installedPeer(): string {
  const cache = join(homedir(), ".cache", "sbpl", `${PEER.name}-${PEER.version}`);
  const folder = join(cache, "node_modules", PEER.name);
  if (!existsSync(folder)) {
    mkdirSync(cache, { recursive: true });
    const install = ["install", "--silent", "--ignore-scripts", "--prefix", cache, `${PEER.name}@${PEER.version}`];
    execFileSync(process.execPath, [process.env.npm_execpath!, ...install]);
  }
  return join(folder, "dist", "index.cjs.js");
}
