import { execFileSync, spawnSync } from "node:child_process";
import { median } from "./figures";

/** A program and its arguments. */
export type Command = readonly [string, ...string[]];

export const sbpl = (...args: string[]): Command => [process.execPath, "dist/sbpl.js", ...args];

/** This needs Linux's `taskset`. */
export function onCores(count: number, command: Command): Command {
  return ["taskset", "--cpu-list", `0-${count - 1}`, ...command];
}

/** Runs the commands in turn, so that a busy spell of the machine falls on all of them alike. */
export function medianTimes(commands: readonly Command[], rounds: number, before?: () => void): number[] {
  const times = commands.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    before?.();
    commands.forEach(([program, ...args], index) => {
      const started = performance.now();
      execFileSync(program, args, { stdio: "ignore" });
      times[index]!.push(performance.now() - started);
    });
  }
  return times.map(median);
}

/** One run of a Node program: its time, and its peak resident size in bytes. */
export function cost([program, ...args]: Command): { time: number; memory: number } {
  const report = "data:text/javascript,process.on('exit',()=>console.error(process.resourceUsage().maxRSS))";
  const started = performance.now();
  const { status, stderr } = spawnSync(program, ["--import", report, ...args], { encoding: "utf8" });
  if (status !== 0) throw new Error(`${args.join(" ")} failed: ${stderr}`);
  return { time: performance.now() - started, memory: 1024 * Number(stderr.trim().split("\n").at(-1)) };
}
