import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { mb, median, ms, type Row } from "./figures";
import { shippingLabel, shippingLabels } from "./labels";

const PEER = { name: "zpl-renderer-js", version: "3.4.0" };

/** Draws each ZPL label of a JSON file to a PNG file. Its arguments are the peer's folder, that file and the output. */
const PEER_PROGRAM = `
const fs = require("node:fs");
const [peer, input, output] = process.argv.slice(1);
require(peer).ready.then(async ({ api }) => {
  for (const [index, zpl] of JSON.parse(fs.readFileSync(input, "utf8")).entries()) {
    fs.writeFileSync(output + index + ".png", Buffer.from(await api.zplToBase64Async(zpl, 101.5, 152.25, 8), "base64"));
  }
  process.exit(0);
});`;

export function* measureCommandLine(folder: string): Iterable<Row> {
  const saved = (name: string, content: string): string => (
    writeFileSync(join(folder, name), content),
    join(folder, name)
  );
  const peer = installedPeer();
  const ours = (count: number): string[] => [
    "dist/sbpl.js",
    "render",
    saved(`${count}.sbpl`, shippingLabels(count)),
    "--all",
    "-o",
    join(folder, "ours.png"),
  ];
  const theirs = (count: number): string[] => {
    const labels = Array.from({ length: count }, (_, number) => shippingLabel("zpl", number));
    return ["-e", PEER_PROGRAM, peer, saved(`${count}.json`, JSON.stringify(labels)), join(folder, "peer")];
  };
  const beside = (own: number, other: number): string =>
    `**${(other / own).toFixed(1)} times**: ${ms(own)} against ${ms(other)}`;

  // The difference between a short and a long run leaves out starting and warming up.
  const [ourFew, ourMany, theirFew, theirMany] = medianTimes([ours(100), ours(900), theirs(5), theirs(45)], 5);
  yield [
    "source to PNG, a label, warm",
    "40 times the peer",
    beside((ourMany! - ourFew!) / 800, (theirMany! - theirFew!) / 40),
  ];

  const [ourFirst, theirFirst] = medianTimes([ours(1), theirs(1)], 15);
  yield ["one label from a new process", "3 times the peer", beside(ourFirst!, theirFirst!)];

  const checks = [1_000, 10_000].map((count) => [
    "dist/sbpl.js",
    "check",
    saved(`${count}.sbpl`, shippingLabels(count)),
  ]);
  const [[small, large], [smallPeak, largePeak]] = [medianTimes(checks, 3), checks.map(peakMemory)];
  yield [
    "`sbpl check` on 10,000 jobs against 1,000",
    "at most 12 times the time and the memory",
    `**${(large! / small!).toFixed(1)} times** the time (${ms(large!)}), **${(largePeak! / smallPeak!).toFixed(1)} times** the memory (${mb(largePeak!)})`,
  ];
}

/** Runs the commands in turn, so that a busy spell of the machine falls on all of them alike. */
function medianTimes(commands: readonly string[][], rounds: number): number[] {
  const times = commands.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    commands.forEach((args, index) => {
      const started = performance.now();
      execFileSync(process.execPath, args, { stdio: "ignore" });
      times[index]!.push(performance.now() - started);
    });
  }
  return times.map(median);
}

function peakMemory(args: readonly string[]): number {
  const report = "data:text/javascript,process.on('exit',()=>console.error(process.resourceUsage().maxRSS))";
  return 1024 * Number(spawnSync(process.execPath, ["--import", report, ...args], { encoding: "utf8" }).stderr);
}

/** The peer lives in a cache outside the project, so that it is in no package. */
function installedPeer(): string {
  const cache = join(homedir(), ".cache", "sbpl", `${PEER.name}-${PEER.version}`);
  const folder = join(cache, "node_modules", PEER.name);
  if (!existsSync(folder)) {
    mkdirSync(cache, { recursive: true });
    const install = ["install", "--silent", "--ignore-scripts", "--prefix", cache, `${PEER.name}@${PEER.version}`];
    execFileSync(process.execPath, [process.env.npm_execpath!, ...install]);
  }
  return join(folder, "dist", "index.cjs.js");
}
