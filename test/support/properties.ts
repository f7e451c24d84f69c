import { setImmediate } from "node:timers/promises";
import fc from "fast-check";
import { test } from "vitest";

const seconds = Number(process.env.SBPL_FUZZ_SECONDS ?? 0);

/**
 * A test that `holds` for values of some arbitraries. Its seed is fixed, so that a change passes or fails on its own
 * account. With SBPL_FUZZ_SECONDS it runs for that long instead, with a new seed.
 */
export function propertyOver(numRuns) {
  const effort = seconds ? { numRuns: 1e9, interruptAfterTimeLimit: 1000 * seconds } : { seed: 20261221, numRuns };
  return (name, ...args) => {
    const holds = args.pop();
    // It pauses between runs, since the test runner gives up on a worker that is busy for a minute.
    const paused = fc.asyncProperty(...args, (...values) => setImmediate().then(() => holds(...values)));
    test(name, () => fc.assert(paused, effort), 1000 * seconds + 120_000);
  };
}
