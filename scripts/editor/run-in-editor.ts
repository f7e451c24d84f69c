import { existsSync } from "node:fs";
import { findEditor } from "./find-editor";

interface Run {
  /** Patterns of the test files. */
  readonly include: string[];
  readonly testName?: string;
  /** A package to test in place of the working tree. */
  readonly vsix?: string;
}

/** Runs test files that drive a real VS Code, one at a time, and sets the exit code. */
export async function runInEditor({ include, testName, vsix }: Run): Promise<void> {
  try {
    if (vsix && !existsSync(vsix)) throw new Error(`${vsix} does not exist. \`npm run package\` makes it.`);
    const editor = await findEditor();
    const { startVitest } = await import("vitest/node");
    const vitest = await startVitest("test", [], {
      config: false,
      watch: false,
      include,
      testNamePattern: testName,
      setupFiles: ["server/src/platform/node.ts"],
      reporters: ["verbose"],
      fileParallelism: false,
      // Generous, as they are only ever used up by a failure.
      testTimeout: 180_000,
      hookTimeout: 300_000,
      expect: { poll: { timeout: 45_000, interval: 100 } },
      env: { SBPL_EDITOR_RUN: JSON.stringify({ ...editor, vsix }) },
    });
    await vitest.close();
  } catch (error) {
    console.error((error as Error).message);
    process.exitCode = 1;
  }
}
