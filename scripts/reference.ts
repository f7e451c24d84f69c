// Writes the reference pages from the tables. With --check it writes nothing, and fails if a page is stale.
import "../server/src/platform/node";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { commandsPage } from "./reference/commands";
import { diagnosticsPage } from "./reference/diagnostics";
import { modelsPage } from "./reference/models";

const NOTICE = "<!-- Written by `npm run docs`. Change the tables in server/src, not this page. -->";

const PAGES = {
  "docs/commands.md": commandsPage,
  "docs/models.md": modelsPage,
  "docs/diagnostics.md": diagnosticsPage,
};

for (const [path, page] of Object.entries(PAGES)) {
  const text = `${[NOTICE, ...page()].filter(Boolean).join("\n\n")}\n`;
  if (existsSync(path) && readFileSync(path, "utf8").replaceAll("\r\n", "\n") === text) continue;
  if (process.argv.includes("--check")) {
    console.error(`${path} does not match the tables. Run \`npm run docs\`.`);
    process.exitCode = 1;
  } else {
    writeFileSync(path, text);
    console.log(`Wrote ${path}`);
  }
}
