// npm run test:system -- [FILE…]
// Tests what needs the system's own programs: CUPS, its LPD server, socat for a pseudo-terminal, the zint encoder,
// and PowerShell with a C compiler for the Windows spooler's script.
import { startCups } from "./system/cups";

async function testSystem(filters: string[]): Promise<void> {
  const cups = await startCups();
  try {
    const { startVitest } = await import("vitest/node");
    const vitest = await startVitest("test", filters, {
      config: false,
      watch: false,
      include: ["test/system/*.test.ts"],
      setupFiles: ["server/src/platform/node.ts"],
      globalSetup: ["test/support/scratch-folder.ts"],
      reporters: ["verbose"],
      testTimeout: 60_000,
      expect: { poll: { timeout: 30_000 } },
      env: cups.env,
    });
    await vitest.close();
  } finally {
    await cups.stop();
  }
}

testSystem(process.argv.slice(2)).catch(({ message }: Error) => {
  console.error(message);
  process.exitCode = 1;
});
