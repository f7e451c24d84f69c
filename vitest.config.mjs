import { availableParallelism } from "node:os";

/** These test what is loaded and when, so each needs a thread of its own. */
const ALONE = ["test/barcodes/changing-data.test.ts", "test/programs/scan.test.ts"];

/** Many tests wait on a printer or a child process, so there are more workers than cores. */
const workers = availableParallelism() + 1;

const common = { setupFiles: ["server/src/platform/node.ts"], testTimeout: 60_000 };

export default {
  test: {
    globalSetup: ["test/support/scratch-folder.ts"],
    minWorkers: workers,
    maxWorkers: workers,
    // Loading the core again for each file would take a third of the run.
    poolOptions: { forks: { isolate: false } },
    projects: [
      {
        test: {
          ...common,
          name: "shared",
          include: ["test/**/*.test.ts"],
          exclude: ["test/editor/**", "test/system/**", ...ALONE],
        },
      },
      { test: { ...common, name: "alone", include: ALONE, pool: "threads" } },
    ],
  },
};
