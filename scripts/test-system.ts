// npm run test:system -- [FILE…]
// Tests the connections that need the system's own programs: CUPS, its LPD server, and socat for a pseudo-terminal.
import { startCups } from "./system/cups";

async function testSystem(filters: string[]): Promise<void> {
  const cups = await startCups();
  try {
    const { startVitest } = await import("vitest/node");
    const vitest = await startVitest("test", filters, {
      config: false,
      watch: false,
      include: ["test/system/*.test.ts"],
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
