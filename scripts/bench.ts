// Measures the built command and server. docs/performance.md gives the method.
import { mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { measureCommandLine } from "./bench/command-line";
import { measureServer } from "./bench/server";

async function bench(folder: string): Promise<void> {
  const only = process.argv[2];
  console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.version}\n`);
  console.log("| what | goal | measured |\n| --- | --- | --- |");
  if (only !== "server") for (const row of measureCommandLine(folder)) console.log(`| ${row.join(" | ")} |`);
  if (only !== "cli") for await (const row of measureServer()) console.log(`| ${row.join(" | ")} |`);
}

const folder = mkdtempSync(join(tmpdir(), "sbpl-bench-"));
void bench(folder).finally(() => rmSync(folder, { recursive: true, force: true }));
