// npm run bench -- [PART…] measures the built command and server. docs/performance.md gives the method.
import { mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { measureBatches } from "./bench/batches";
import { measureCommandLine } from "./bench/command-line";
import { measurePrograms } from "./bench/programs";
import { measureServer } from "./bench/server";

const PARTS = { cli: measureCommandLine, batches: measureBatches, server: measureServer, programs: measurePrograms };

async function bench(folder: string): Promise<void> {
  const chosen = process.argv.slice(2);
  console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.version}\n`);
  console.log("| what | goal | measured |\n| --- | --- | --- |");
  for (const [name, measure] of Object.entries(PARTS)) {
    if (chosen.length > 0 && !chosen.includes(name)) continue;
    for await (const row of measure(folder)) console.log(`| ${row.join(" | ")} |`);
  }
}

// With this set, every Node process reads a certificate bundle before it starts. That is the machine's cost.
delete process.env["NODE_EXTRA_CA_CERTS"];

const folder = mkdtempSync(join(tmpdir(), "sbpl-bench-"));
void bench(folder).finally(() => rmSync(folder, { recursive: true, force: true }));
